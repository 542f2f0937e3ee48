#pragma once

// Screens of 8 bits and fewer, and colour maps, which the core leaves to its caller.

#include <linux/fb.h>

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "display/fbdev/layout.hpp"
#include "pixels/image.hpp"

namespace triptych {

struct ColorMap {
  void add(std::uint16_t new_red, std::uint16_t new_green, std::uint16_t new_blue);

  std::vector<std::uint16_t> red;
  std::vector<std::uint16_t> green;
  std::vector<std::uint16_t> blue;
};

/// The colour map that gives our pixel values their meaning. It is empty where none is needed.
ColorMap color_map_for(const FbdevLayout& layout, const fb_var_screeninfo& mode);
/// What each value shows on a true-colour screen of up to 8 bits.
ColorMap colors_of_bit_fields(const fb_var_screeninfo& mode);

/// For each 3-3-2 colour, the value that comes nearest to it in a palette that we cannot change.
using NearestValues = std::array<std::uint8_t, 256>;
NearestValues nearest_values(const ColorMap& palette);

/// Packs one row to the nearest values. The leftmost pixel of a byte is in its lowest bits, as the
/// kernel's own drawing puts it on a little-endian machine. Only a fixed palette needs `nearest`.
void pack_low_depth(std::span<const Pixel> row, const FbdevLayout& layout,
                    const NearestValues& nearest, std::uint8_t* packed);

}  // namespace triptych
