#pragma once

// A framebuffer to draw on, judged by arithmetic that shares no code with the core.

#include <bootlogo/bootlogo.h>

#include <array>
#include <span>
#include <string>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych::test {

/// A pixel format, and what it must mean.
struct Layout {
  const char* name;
  std::uint32_t format;
  int bytes;
  std::array<std::uint32_t, 3> masks;  ///< Red, green and blue.
};

/// Every format that has a name in the header, and some that only fbdev drivers report.
std::span<const Layout> layouts();
const Layout& layout_of(std::uint32_t format);

inline constexpr std::array<int, 4> kRotations{0, 90, 180, 270};

/// In an expected picture, a pixel that must not have been written.
inline constexpr Pixel kUntouched = 0;

/// `picture` blended over `background`, to the nearest value.
Image blended(const Image& picture, Rgb background);

class Screen {
 public:
  /// Rows end in `padding` spare bytes, and the first starts `offset` bytes past an aligned
  /// address. The last pixel ends its allocation, so that AddressSanitizer guards it.
  Screen(Size size, const Layout& layout, int padding = 0, int offset = 0);
  Screen(const Screen&) = delete;
  Screen& operator=(const Screen&) = delete;

  const bootlogo_surface* surface() const { return &surface_; }
  bool is_untouched() const;
  /// The pixels as scanned, widened to 8 bits a channel.
  Image picture() const;

  /// Empty if each channel is the nearest to a value within `tolerance` of `expected`'s, spare
  /// bits are ones, and nothing else was written. Otherwise it describes the first fault.
  std::string difference(const Image& expected, int tolerance = 0) const;

 private:
  std::uint32_t pixel_at(int x, int y) const;

  Size size_;
  Layout layout_;
  int offset_;
  Bytes memory_;
  bootlogo_surface surface_;
};

}  // namespace triptych::test
