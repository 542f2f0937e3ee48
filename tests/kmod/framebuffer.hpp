#pragma once

#include <string>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych::test {

/// A pixel format as the simple-framebuffer binding defines it. Nothing here uses the core.
struct Format {
  struct Channel {
    int offset = 0;
    int length = 0;
  };
  const char* name = "";
  int bytes = 0;
  Channel red, green, blue;
};

inline constexpr Format kXrgb{"x8r8g8b8", 4, {16, 8}, {8, 8}, {0, 8}};
inline constexpr Format kFormats[] = {
    {"r5g6b5", 2, {11, 5}, {5, 6}, {0, 5}},
    {"r5g5b5a1", 2, {11, 5}, {6, 5}, {1, 5}},
    {"x1r5g5b5", 2, {10, 5}, {5, 5}, {0, 5}},
    {"a1r5g5b5", 2, {10, 5}, {5, 5}, {0, 5}},
    {"r8g8b8", 3, {16, 8}, {8, 8}, {0, 8}},
    kXrgb,
    {"a8r8g8b8", 4, {16, 8}, {8, 8}, {0, 8}},
    {"x8b8g8r8", 4, {0, 8}, {8, 8}, {16, 8}},
    {"a8b8g8r8", 4, {0, 8}, {8, 8}, {16, 8}},
    {"x2r10g10b10", 4, {20, 10}, {10, 10}, {0, 10}},
    {"a2r10g10b10", 4, {20, 10}, {10, 10}, {0, 10}},
};

/// The shape of a framebuffer's memory.
struct Framebuffer {
  Size size;
  Format format = kXrgb;
  int padding = 0;

  int stride() const { return size.width * format.bytes + padding; }
  /// splashfb's parameters for one of this shape in RAM.
  std::string arguments() const;
  /// The picture in a copy of its memory. Throws if anything has written to the padding.
  Image decode(ByteView memory) const;
  /// What `decode` must give once `picture` has been drawn: each channel at its nearest value.
  Image reduced(Image picture) const;
};

/// A whole screen with `picture` in the centre.
Image splash(const Image& picture, Size screen, int rotation = 0, Rgb background = 0);
/// An upright screen, or the top of one, with a row of logos 8 pixels apart.
Image logo_row(const Image& picture, int logos, Size size, Rgb background = 0);
Image top_of(const Image& picture, int height);

}  // namespace triptych::test
