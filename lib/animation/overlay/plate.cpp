#include "animation/overlay/plate.hpp"

#include <cmath>

#include "animation/draw/channels.hpp"
#include "animation/draw/row_kernels.hpp"

namespace triptych {
namespace {

// How much of one of its pixels a rectangle with round corners covers, from 0 to 255.
int coverage_at(const Rect& area, int radius, int x, int y) {
  // In half pixels, the distances from the centre of the nearest corner's circle.
  const int diameter = std::min({2 * radius, area.width, area.height});
  const int across = diameter - 1 - 2 * std::min(x - area.x, area.right() - 1 - x);
  const int down = diameter - 1 - 2 * std::min(y - area.y, area.bottom() - 1 - y);
  if (across <= 0 || down <= 0)
    return 255;
  const double inside = (diameter + 1 - std::sqrt(across * across + down * down)) / 2;
  return static_cast<int>(std::clamp(inside, 0.0, 1.0) * 255);
}

}  // namespace

void Plate::fill(const Rect& area, int radius, Pixel color) {
  const Rect part = intersection(area, sprite_.area);
  for (int y = part.y; y < part.bottom(); ++y) {
    for (int x = part.x; x < part.right(); ++x) {
      Pixel& pixel = sprite_.picture.at(x - sprite_.area.x, y - sprite_.area.y);
      const int coverage = coverage_at(area, radius, x, y);
      pixel = coverage == 255 ? kOpaque | color : mixed(pixel, color, coverage);
    }
  }
}

void Plate::paste(const Image& picture, int x, int y) {
  const Rect part = intersection({x, y, picture.width(), picture.height()}, sprite_.area);
  for (int row = part.y; row < part.bottom(); ++row)
    row_kernels().overlay(&sprite_.picture.at(part.x - sprite_.area.x, row - sprite_.area.y),
                          &picture.row(row - y)[part.x - x], part.width);
}

Sprite Plate::finish(int radius) && {
  const Rect all = whole(sprite_.area.size());
  for (int y = 0; y < all.height; ++y) {
    for (int x = 0; x < all.width; ++x)
      sprite_.picture.at(x, y) &=
          static_cast<Pixel>(coverage_at(all, radius, x, y)) << 24 | ~kOpaque;
  }
  return std::move(sprite_);
}

}  // namespace triptych
