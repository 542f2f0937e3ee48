#pragma once

#include <bootlogo/bootlogo.h>

#include <cstdint>
#include <span>
#include <vector>

#include "base/frame_allocator.hpp"
#include "base/geometry.hpp"

namespace triptych {

/// 0xAARRGGBB with straight alpha. In memory that is B, G, R, A, as on a BOOTLOGO_XRGB8888 screen.
using Pixel = std::uint32_t;
inline constexpr Pixel kOpaque = 0xff000000;

/// A picture in memory: top row first, with no padding.
class Image {
 public:
  Image() = default;
  explicit Image(Size size, Pixel fill = kOpaque) : size_(size), pixels_(size.area(), fill) {}

  Size size() const { return size_; }
  int width() const { return size_.width; }
  int height() const { return size_.height; }

  /// Changes the size and keeps the allocation where it can. The pixels are then undefined.
  void reshape(Size size) {
    size_ = size;
    pixels_.resize(size.area());
  }

  std::span<Pixel> pixels() { return pixels_; }
  std::span<const Pixel> pixels() const { return pixels_; }
  std::span<Pixel> row(int y) { return pixels().subspan(offset(y), size_.width); }
  std::span<const Pixel> row(int y) const { return pixels().subspan(offset(y), size_.width); }
  Pixel& at(int x, int y) { return pixels_[offset(y) + x]; }
  Pixel at(int x, int y) const { return pixels_[offset(y) + x]; }

  /// This picture as the core sees it, to draw on or to pass to `bootlogo_open_pixels`.
  bootlogo_surface surface() const {
    const auto width = static_cast<std::uint32_t>(size_.width);
    return {const_cast<Pixel*>(pixels_.data()), width, static_cast<std::uint32_t>(size_.height),
            width * 4, BOOTLOGO_XRGB8888};
  }

  bool operator==(const Image&) const = default;

 private:
  std::size_t offset(int y) const { return static_cast<std::size_t>(y) * size_.width; }

  Size size_;
  std::vector<Pixel, FrameAllocator<Pixel>> pixels_;
};

}  // namespace triptych
