#pragma once

// Screens of 8 bits and fewer, and colour maps, which the core leaves to its caller.

#include <linux/fb.h>

#include <cstdint>
#include <span>
#include <vector>

#include "display/fbdev_layout.hpp"
#include "image/image.hpp"

namespace triptych {

/// Packs one row to the nearest values. The leftmost pixel of a byte is in its lowest bits, as the
/// kernel's own drawing puts it on a little-endian machine.
void pack_low_depth(std::span<const Pixel> row, const FbdevLayout& layout, std::uint8_t* packed);

struct ColorMap {
  std::vector<std::uint16_t> red;
  std::vector<std::uint16_t> green;
  std::vector<std::uint16_t> blue;
};

/// The colour map that gives our pixel values their meaning. It is empty where none is needed.
ColorMap color_map_for(const FbdevLayout& layout, const fb_var_screeninfo& mode);

}  // namespace triptych
