#pragma once

// Arithmetic on one pixel.

#include <array>

#include "pixels/image.hpp"

namespace triptych {

inline constexpr std::array<int, 3> kColorShifts{16, 8, 0};

inline int channel(Pixel pixel, int shift) { return static_cast<int>(pixel >> shift & 0xff); }
inline int alpha_of(Pixel pixel) { return channel(pixel, 24); }

/// The nearest opaque colour to `share` / 255 of the way from one colour to another.
inline Pixel mixed(Pixel from, Pixel to, int share) {
  Pixel result = kOpaque;
  for (const int shift : kColorShifts) {
    const int sum = channel(from, shift) * (255 - share) + channel(to, shift) * share;
    result |= static_cast<Pixel>((sum + 127) / 255) << shift;
  }
  return result;
}

}  // namespace triptych
