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

// The columns between the corners, which are covered wholly.
Rect middle_columns(const Rect& area, int radius) {
  return grown(area, -std::min({2 * radius, area.width, area.height}) / 2, 0);
}

}  // namespace

void Plate::fill(const Rect& area, int radius, Pixel color) {
  const Rect part = intersection(area, sprite_.area);
  const Rect middle = intersection(middle_columns(area, radius), part);
  for (int y = part.y; y < part.bottom(); ++y) {
    for (int x = part.x; x < part.right(); ++x) {
      Pixel& pixel = sprite_.picture.at(x - sprite_.area.x, y - sprite_.area.y);
      if (x == middle.x && !middle.empty()) {
        row_kernels().fill(&pixel, middle.width, kOpaque | color);
        x = middle.right() - 1;
      } else {
        pixel = mixed(pixel, color, coverage_at(area, radius, x, y));
      }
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
  const int corner = middle_columns(all, radius).x;
  for (int y = 0; y < all.height; ++y) {
    for (int x = 0; x < corner; ++x) {
      const Pixel mask = static_cast<Pixel>(coverage_at(all, radius, x, y)) << 24 | ~kOpaque;
      sprite_.picture.at(x, y) &= mask;
      sprite_.picture.at(all.width - 1 - x, y) &= mask;
    }
  }
  return std::move(sprite_);
}

}  // namespace triptych
