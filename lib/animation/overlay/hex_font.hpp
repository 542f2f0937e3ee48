#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "animation/overlay/typeface.hpp"

namespace triptych {

/// A font in GNU Unifont's .hex format, enlarged by whole steps. What it lacks is a box.
class HexFont final : public Typeface {
 public:
  /// Throws if a line is not a glyph, or if there is none. `name` is for errors.
  HexFont(ByteView file, std::string_view name);

  LineMetrics metrics(int size) const override;
  std::optional<Glyph> glyph(char32_t code, int size, int phase) const override;

 private:
  static constexpr int kHeight = 16;
  static constexpr int kBaseline = 14;

  struct Bitmap {
    char32_t code = 0;
    int width = 0;
    std::array<std::uint16_t, kHeight> rows{};  // the highest of `width` bits is on the left
  };

  static int scale_for(int size) { return std::max((size + kHeight / 2) / kHeight, 1); }
  static bool parse_bitmap(std::string_view text, Bitmap& bitmap);
  const Bitmap& bitmap_for(char32_t code) const;

  std::vector<Bitmap> bitmaps_;  // by code
};

}  // namespace triptych
