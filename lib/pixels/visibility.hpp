#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "pixels/image.hpp"

namespace triptych {

/// Finds the parts of a logo with transparency that cannot be seen on a background, such as black
/// lettering on black. A part is a patch of touching pixels, so a dark outline or a dark detail of
/// a bright shape does not count. It takes rows, and keeps none.
class VisibilityCheck {
 public:
  explicit VisibilityCheck(Rgb background);

  void add_row(std::span<const Pixel> row);
  /// Warns if parts vanish, and names a background on which none do.
  void warn_if_hidden(std::string_view name) const;

 private:
  /// The one in use, then those to suggest.
  static constexpr std::size_t kBackgrounds = 6;

  struct Patch {
    std::size_t joined_to = 0;
    std::uint64_t pixels = 0;
    std::array<std::uint64_t, kBackgrounds> visible{};
  };
  struct Run {
    std::size_t start = 0;
    std::size_t end = 0;
    std::size_t patch = 0;
  };

  Patch measured(std::span<const Pixel> run) const;
  std::size_t root_of(std::size_t patch);
  void keep_open_patches();
  static void tally(const Patch& patch, std::array<std::uint64_t, kBackgrounds>& hidden);

  std::array<Rgb, kBackgrounds> backgrounds_;
  std::vector<Run> above_;
  std::vector<Patch> patches_;
  std::uint64_t ink_ = 0;
  /// The pixels of the patches that have ended, and that vanish on each background.
  std::array<std::uint64_t, kBackgrounds> hidden_{};
};

/// The check of a whole picture.
void warn_if_hidden(const Image& picture, Rgb background, std::string_view name);

/// Whether white stands out from it better than black does.
bool is_dark(Rgb color);

}  // namespace triptych
