#pragma once

// Test pictures, and reference arithmetic that shares no code with the product.

#include <gtest/gtest.h>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych::test {

/// Opaque noise, so that any shift, turn or swap of channels shows.
Image noise(Size size, unsigned seed);

/// Every colour rounded to the nearest 565 value, and widened by repeating its top bits.
Image rounded_to_565(const Image& picture);
/// `picture` copied onto `screen` with its corner at (x, y), clipped.
Image pasted(Image screen, const Image& picture, int x, int y);
/// A screen of one colour with `picture` in its centre.
Image on_screen(const Image& picture, Size screen, Rgb background = 0);
Image turned_clockwise(const Image& picture, int degrees);

/// A plain 24-bit BMP file, and a 565RLE file of the nearest colours.
Bytes bmp_file(const Image& picture);
Bytes rle_file(const Image& picture);

/// Whether the sizes match and each channel, alpha too, is within `tolerance`.
testing::AssertionResult same_picture(const Image& actual, const Image& expected,
                                      int tolerance = 0);

}  // namespace triptych::test
