#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace triptych {

/// A colour as 0xRRGGBB.
using Rgb = std::uint32_t;

struct Size {
  int width = 0;
  int height = 0;

  std::size_t area() const { return static_cast<std::size_t>(width) * height; }
  bool operator==(const Size&) const = default;
};

struct Rect {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  int right() const { return x + width; }
  int bottom() const { return y + height; }
  Size size() const { return {width, height}; }
  bool empty() const { return width <= 0 || height <= 0; }
  bool operator==(const Rect&) const = default;
};

/// All of a picture of this size.
inline Rect whole(Size size) { return {0, 0, size.width, size.height}; }

/// The area that both cover.
inline Rect intersection(const Rect& a, const Rect& b) {
  const int x = std::max(a.x, b.x);
  const int y = std::max(a.y, b.y);
  const Rect common{x, y, std::min(a.right(), b.right()) - x, std::min(a.bottom(), b.bottom()) - y};
  return common.empty() ? Rect{} : common;
}

/// The smallest rectangle around both.
inline Rect bounding_box(const Rect& a, const Rect& b) {
  if (a.empty() || b.empty())
    return a.empty() ? b : a;
  const int x = std::min(a.x, b.x);
  const int y = std::min(a.y, b.y);
  return {x, y, std::max(a.right(), b.right()) - x, std::max(a.bottom(), b.bottom()) - y};
}

/// Centres as every stage does: the shift rounds down for a picture larger than the screen too.
inline Rect centered(Size picture, Size screen) {
  return {(screen.width - picture.width) >> 1, (screen.height - picture.height) >> 1, picture.width,
          picture.height};
}

/// The size after a turn by 0, 90, 180 or 270 degrees.
inline Size turned(Size size, int degrees) {
  return degrees % 180 == 0 ? size : Size{size.height, size.width};
}

/// How a picture meets a screen of another size. `kShrink` is `kContain` that never enlarges.
enum class Fit { kCenter, kContain, kCover, kStretch, kShrink };

/// Where a picture lands on a screen. It may reach outside.
Rect fitted(Size picture, Size screen, Fit fit);

}  // namespace triptych
