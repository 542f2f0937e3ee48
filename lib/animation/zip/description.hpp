#pragma once

// desc.txt and trim.txt.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "animation/zip/quirk.hpp"
#include "base/bytes.hpp"
#include "base/geometry.hpp"

namespace triptych {

inline constexpr std::size_t kMaxDescriptionBytes = std::size_t{1} << 20;
/// A higher rate is played at this one, so that no file keeps the player busy.
inline constexpr int kMaxFps = 1000;

/// What a part does once exit is asked for. The value is its letter in desc.txt.
enum class PartType : char { kInterruptible = 'p', kComplete = 'c', kFading = 'f' };

/// Where a line of text goes: n from the left or bottom, -n from the right or top, else centred.
struct TextPosition {
  std::optional<int> x;
  std::optional<int> y;

  bool operator==(const TextPosition&) const = default;
};

/// One p, c, f or $SYSTEM line.
struct PartLine {
  PartType type = PartType::kInterruptible;
  int count = 0;  ///< 0 repeats until exit
  int pause = 0;
  std::string path;
  int fade = 0;
  Rgb background = 0;
  std::optional<TextPosition> clock;
  bool is_system = false;
  int line = 0;

  bool operator==(const PartLine&) const = default;
};

/// The colours that a pixel's R, G, B and A are weights of.
using Palette = std::array<Rgb, 4>;

struct DynamicColors {
  std::string path;
  Palette colors{};
  int start = 0;
  int end = 0;

  bool operator==(const DynamicColors&) const = default;
};

struct Description {
  Size size;
  int fps = 0;
  bool shows_progress = false;
  std::optional<DynamicColors> dynamic_colors;
  std::vector<PartLine> parts;
  /// Where a "g" header puts the box on the screen, unless it says 0 0.
  std::optional<Rect> place;

  bool operator==(const Description&) const = default;
};

/// Where a box lands on the upright screen: as `fit` says, but at `place` if there is one, the box
/// keeps its size, and all of it is then on the screen.
Rect box_on_screen(Size box, const std::optional<Rect>& place, Size screen, Fit fit);

/// Whether a line of desc.txt gives the size and the rate.
bool is_header_line(std::string_view line);

/// Throws if desc.txt is past its limit, which can be known before it is read.
void check_description_size(std::size_t bytes, const std::string& name);

/// Throws if the size, the rate or every part is missing. `name` is for errors and quirks.
Description parse_description(ByteView file, const std::string& name, Quirks& quirks);

/// The areas of the first `frames` frames, up to the first bad or missing line.
std::vector<Rect> parse_trim(ByteView file, std::size_t frames, const std::string& name,
                             Quirks& quirks);

/// desc.txt or trim.txt as Android wants it: UTF-8, no mark, no leading space, LF after each line.
std::string mended_text(ByteView file);

}  // namespace triptych
