#include "pixels/transform.hpp"

#include <stb_image_resize.h>

#include <algorithm>
#include <new>

namespace triptych {
namespace {

/// Mitchell's filter rings least when shrinking; Catmull-Rom's leaves an unscaled axis untouched.
stbir_filter filter_for(int from, int to) {
  return to < from ? STBIR_FILTER_MITCHELL : STBIR_FILTER_CATMULLROM;
}

void copy_area(const Image& from, const Rect& area, Image& to, int x, int y) {
  for (int row = 0; row < area.height; ++row)
    std::copy_n(from.row(area.y + row).begin() + area.x, area.width, &to.at(x, y + row));
}

Pixel blended(Pixel above, Pixel below) {
  if (above >= kOpaque || above >> 24 == 0)
    return above >= kOpaque ? above : below;
  const Pixel upper = (above >> 24) * 255;
  const Pixel lower = (below >> 24) * (255 - (above >> 24));
  const Pixel both = upper + lower;
  const auto mixed = [&](int shift) {
    return ((above >> shift & 0xff) * upper + (below >> shift & 0xff) * lower + both / 2) / both
           << shift;
  };
  return (both + 127) / 255 << 24 | mixed(16) | mixed(8) | mixed(0);
}

}  // namespace

Image scaled(const Image& picture, Size size) {
  constexpr int kChannels = 4;
  constexpr int kAlphaChannel = 3;
  if (size == picture.size())
    return picture;
  Image result(size);
  if (stbir_resize(
          picture.pixels().data(), picture.width(), picture.height(), 0, result.pixels().data(),
          size.width, size.height, 0, STBIR_TYPE_UINT8, kChannels, kAlphaChannel, 0,
          STBIR_EDGE_CLAMP, STBIR_EDGE_CLAMP, filter_for(picture.width(), size.width),
          filter_for(picture.height(), size.height), STBIR_COLORSPACE_LINEAR, nullptr) == 0)
    throw std::bad_alloc();
  return result;
}

Image placed(const Image& picture, Size canvas, Fit fit) {
  const Rect target = fitted(picture.size(), canvas, fit);
  if (fit == Fit::kCover && target.size().area() / 4 > canvas.area()) {
    // Most of it would be cut off, and the whole could be huge: cut first.
    return scaled(cropped(picture, fitted(canvas, picture.size(), Fit::kContain)), canvas);
  }
  const Image resized = target.size() == picture.size() ? Image() : scaled(picture, target.size());
  const Rect shown = intersection(target, whole(canvas));
  Image result(canvas, 0);
  copy_area(target.size() == picture.size() ? picture : resized,
            {shown.x - target.x, shown.y - target.y, shown.width, shown.height}, result, shown.x,
            shown.y);
  return result;
}

bool is_opaque(std::span<const Pixel> pixels) {
  Pixel common = kOpaque;
  for (const Pixel pixel : pixels)
    common &= pixel;
  return common == kOpaque;
}

void flatten(std::span<Pixel> pixels, Rgb background) {
  if (is_opaque(pixels))
    return;
  for (Pixel& pixel : pixels) {
    const Pixel alpha = pixel >> 24;
    const auto blend = [&](int shift) {
      const Pixel sum =
          (pixel >> shift & 0xff) * alpha + (background >> shift & 0xff) * (255 - alpha);
      return (sum + 127) / 255 << shift;
    };
    pixel = kOpaque | blend(16) | blend(8) | blend(0);
  }
}

Image flattened(Image picture, Rgb background) {
  for (int y = 0; y < picture.height(); ++y)
    flatten(picture.row(y), background);
  return picture;
}

void draw_over(Image& canvas, const Image& picture, int x, int y) {
  const Rect area = intersection({x, y, picture.width(), picture.height()}, whole(canvas.size()));
  for (int row = area.y; row < area.bottom(); ++row) {
    for (int column = area.x; column < area.right(); ++column) {
      Pixel& below = canvas.at(column, row);
      below = blended(picture.at(column - x, row - y), below);
    }
  }
}

void unpremultiply(std::span<Pixel> pixels) {
  for (Pixel& pixel : pixels) {
    const Pixel alpha = pixel >> 24;
    const auto straight = [&](int shift) {
      return std::min(((pixel >> shift & 0xff) * 255 + alpha / 2) / alpha, 255U) << shift;
    };
    if (alpha != 0xff)
      pixel = alpha == 0 ? 0 : alpha << 24 | straight(16) | straight(8) | straight(0);
  }
}

Image on_canvas(const Image& picture, Size canvas, Fit fit, Rgb background) {
  return flattened(placed(picture, canvas, fit), background);
}

Image rotated(Image picture, int degrees) {
  if (degrees >= 180)
    std::ranges::reverse(picture.pixels());
  if (degrees % 180 == 0)
    return picture;
  // Strips keep both the rows read and the rows written in the cache.
  constexpr int kStrip = 16;
  Image result(turned(picture.size(), 90));
  for (int top = 0; top < picture.height(); top += kStrip) {
    for (int x = 0; x < picture.width(); ++x) {
      for (int y = top; y < std::min(top + kStrip, picture.height()); ++y)
        result.at(picture.height() - 1 - y, x) = picture.at(x, y);
    }
  }
  return result;
}

Image mirrored(Image picture) {
  for (int y = 0; y < picture.height(); ++y)
    std::ranges::reverse(picture.row(y));
  return picture;
}

Image cropped(const Image& picture, const Rect& area) {
  Image result(area.size());
  copy_area(picture, area, result, 0, 0);
  return result;
}

}  // namespace triptych
