#pragma once

#include "image/image.hpp"

namespace triptych {

/// Between a `Pixel` and the bytes R, G, B, A, either way.
constexpr Pixel with_red_and_blue_swapped(Pixel pixel) {
  return (pixel & 0xff00ff00) | (pixel >> 16 & 0xff) | (pixel & 0xff) << 16;
}

}  // namespace triptych
