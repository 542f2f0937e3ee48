#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "pixels/image.hpp"

namespace triptych {

/// Between a `Pixel` and the bytes R, G, B, A, either way.
constexpr Pixel with_red_and_blue_swapped(Pixel pixel) {
  return (pixel & 0xff00ff00) | (pixel >> 16 & 0xff) | (pixel & 0xff) << 16;
}

// Each of these fills `row` from samples in a file's order, which lie elsewhere.

void pixels_from_rgb(const std::uint8_t* samples, std::span<Pixel> row);
void pixels_from_rgba(const std::uint8_t* samples, std::span<Pixel> row);
void pixels_from_indices(const std::uint8_t* indices, const std::array<Pixel, 256>& palette,
                         std::span<Pixel> row);

}  // namespace triptych
