#pragma once

#include "display.hpp"
#include "settings.hpp"

namespace triptych::uefi {

/// The loader's logos on every display, each laid out for its own size. It logs what goes wrong.
class Splash : Pinned {
 public:
  Splash(EFI_HANDLE volume, const Settings& settings);

  void show_first_logo();
  /// Returns whether there is a second logo, and it is now showing.
  bool show_second_logo();
  /// What the first display shows of ours, or null.
  const bootlogo_surface* picture() const { return picture_; }

 private:
  static constexpr std::size_t kMaxDisplays = 4;
  static const bootlogo_board kBoard;

  Path path_of(std::uint32_t logo) const;
  int read(std::uint32_t logo, bootlogo_area& file);
  void present(std::size_t display);
  void report(int error, std::uint32_t logo) const;

  EFI_HANDLE volume_;
  const Settings& settings_;
  Display displays_[kMaxDisplays];
  bootlogo_sequence sequences_[kMaxDisplays] = {};
  std::size_t count_;
  const bootlogo_surface* picture_ = nullptr;
  Pool<char> file_;
  EFI_STATUS read_status_ = EFI_SUCCESS;
  bool has_mode_logo_ = false;
};

}  // namespace triptych::uefi
