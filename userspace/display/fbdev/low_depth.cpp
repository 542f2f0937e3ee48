#include "display/fbdev/low_depth.hpp"

#include <algorithm>
#include <cstdlib>

namespace triptych {
namespace {

unsigned top_level(unsigned bits) { return (1U << bits) - 1; }

unsigned nearest_level(unsigned value, unsigned bits) {
  return (value * top_level(bits) + 127) / 255;
}

std::uint16_t intensity(unsigned level, unsigned bits) {
  return static_cast<std::uint16_t>(std::min(level, top_level(bits)) * 0xffff / top_level(bits));
}

ColorMap palette_332() {
  ColorMap map;
  for (unsigned value = 0; value < 256; ++value)
    map.add(intensity(value >> 5, 3), intensity(value >> 2 & 7, 3), intensity(value & 3, 2));
  return map;
}

unsigned low_depth_value(Pixel pixel, const FbdevLayout& layout, const NearestValues& nearest) {
  using enum FbdevLayout::Colors;
  const unsigned red = pixel >> 16 & 0xff;
  const unsigned green = pixel >> 8 & 0xff;
  const unsigned blue = pixel & 0xff;
  if (layout.colors == kPalette332 || layout.colors == kFixedPalette) {
    const unsigned value =
        nearest_level(red, 3) << 5 | nearest_level(green, 3) << 2 | nearest_level(blue, 2);
    return layout.colors == kPalette332 ? value : nearest[value];
  }
  const unsigned luma = (299 * red + 587 * green + 114 * blue + 500) / 1000;
  return nearest_level(layout.colors == kInvertedGray ? 255 - luma : luma, layout.bits);
}

}  // namespace

void ColorMap::add(std::uint16_t new_red, std::uint16_t new_green, std::uint16_t new_blue) {
  red.push_back(new_red);
  green.push_back(new_green);
  blue.push_back(new_blue);
}

ColorMap color_map_for(const FbdevLayout& layout, const fb_var_screeninfo& mode) {
  ColorMap map;
  if (layout.colors == FbdevLayout::Colors::kDirect) {
    const unsigned bits = std::max({mode.red.length, mode.green.length, mode.blue.length});
    for (unsigned level = 0; level <= top_level(bits); ++level) {
      map.add(intensity(level, mode.red.length), intensity(level, mode.green.length),
              intensity(level, mode.blue.length));
    }
  } else if (layout.colors == FbdevLayout::Colors::kPalette332) {
    map = palette_332();
  } else if (layout.colors == FbdevLayout::Colors::kGrayPalette) {
    for (unsigned level = 0; level <= top_level(layout.bits); ++level) {
      const std::uint16_t gray = intensity(level, layout.bits);
      map.add(gray, gray, gray);
    }
  }
  return map;
}

ColorMap colors_of_bit_fields(const fb_var_screeninfo& mode) {
  ColorMap map;
  for (unsigned value = 0; value <= top_level(mode.bits_per_pixel); ++value) {
    const auto channel = [value](const fb_bitfield& field) -> std::uint16_t {
      if (field.length == 0 || field.length > 8 || field.offset > 8)
        return 0;
      return intensity(value >> field.offset & top_level(field.length), field.length);
    };
    map.add(channel(mode.red), channel(mode.green), channel(mode.blue));
  }
  return map;
}

NearestValues nearest_values(const ColorMap& palette) {
  const ColorMap wanted = palette_332();
  NearestValues nearest{};
  for (std::size_t color = 0; color < nearest.size(); ++color) {
    const auto distance = [&](std::size_t value) {
      return std::abs(palette.red[value] - wanted.red[color]) +
             std::abs(palette.green[value] - wanted.green[color]) +
             std::abs(palette.blue[value] - wanted.blue[color]);
    };
    for (std::size_t value = 1; value < palette.red.size(); ++value) {
      if (distance(value) < distance(nearest[color]))
        nearest[color] = static_cast<std::uint8_t>(value);
    }
  }
  return nearest;
}

void pack_low_depth(std::span<const Pixel> row, const FbdevLayout& layout,
                    const NearestValues& nearest, std::uint8_t* packed) {
  std::fill_n(packed, layout.row_bytes(), 0);
  std::size_t bit = 0;
  for (const Pixel pixel : row) {
    packed[bit / 8] |= low_depth_value(pixel, layout, nearest) << bit % 8;
    bit += layout.bits;
  }
}

}  // namespace triptych
