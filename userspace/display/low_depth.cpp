#include "display/low_depth.hpp"

#include <algorithm>

namespace triptych {
namespace {

unsigned top_level(unsigned bits) { return (1U << bits) - 1; }

unsigned nearest_level(unsigned value, unsigned bits) {
  return (value * top_level(bits) + 127) / 255;
}

std::uint16_t intensity(unsigned level, unsigned bits) {
  return static_cast<std::uint16_t>(std::min(level, top_level(bits)) * 0xffff / top_level(bits));
}

unsigned low_depth_value(Pixel pixel, const FbdevLayout& layout) {
  const unsigned red = pixel >> 16 & 0xff;
  const unsigned green = pixel >> 8 & 0xff;
  const unsigned blue = pixel & 0xff;
  if (layout.colors == FbdevLayout::Colors::kPalette332)
    return nearest_level(red, 3) << 5 | nearest_level(green, 3) << 2 | nearest_level(blue, 2);
  const unsigned luma = (299 * red + 587 * green + 114 * blue + 500) / 1000;
  const bool is_inverted = layout.colors == FbdevLayout::Colors::kInvertedGray;
  return nearest_level(is_inverted ? 255 - luma : luma, layout.bits);
}

}  // namespace

void pack_low_depth(std::span<const Pixel> row, const FbdevLayout& layout, std::uint8_t* packed) {
  std::fill_n(packed, layout.row_bytes(), 0);
  std::size_t bit = 0;
  for (const Pixel pixel : row) {
    packed[bit / 8] |= low_depth_value(pixel, layout) << bit % 8;
    bit += layout.bits;
  }
}

ColorMap color_map_for(const FbdevLayout& layout, const fb_var_screeninfo& mode) {
  ColorMap map;
  const auto add = [&map](std::uint16_t red, std::uint16_t green, std::uint16_t blue) {
    map.red.push_back(red);
    map.green.push_back(green);
    map.blue.push_back(blue);
  };
  if (layout.colors == FbdevLayout::Colors::kDirect) {
    const unsigned bits = std::max({mode.red.length, mode.green.length, mode.blue.length});
    for (unsigned level = 0; level <= top_level(bits); ++level) {
      add(intensity(level, mode.red.length), intensity(level, mode.green.length),
          intensity(level, mode.blue.length));
    }
  } else if (layout.colors == FbdevLayout::Colors::kPalette332) {
    for (unsigned value = 0; value < 256; ++value)
      add(intensity(value >> 5, 3), intensity(value >> 2 & 7, 3), intensity(value & 3, 2));
  } else if (layout.colors == FbdevLayout::Colors::kGrayPalette) {
    for (unsigned level = 0; level <= top_level(layout.bits); ++level) {
      const std::uint16_t gray = intensity(level, layout.bits);
      add(gray, gray, gray);
    }
  }
  return map;
}

}  // namespace triptych
