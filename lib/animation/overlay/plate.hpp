#pragma once

#include "pixels/image.hpp"

namespace triptych {

/// A picture with alpha, and its place on the upright screen.
struct Sprite {
  Rect area;
  Image picture;

  bool operator==(const Sprite&) const = default;
};

/// A patch of the background's colour with round corners, on which text and shapes can be read over
/// any artwork. On the plain background it cannot be seen. All places are the screen's.
class Plate {
 public:
  Plate(const Rect& area, Rgb background)
      : sprite_{area, Image(area.size(), kOpaque | background)} {}

  /// Fills a rectangle with round corners and smooth edges. A large radius gives a pill or a disc.
  void fill(const Rect& area, int radius, Pixel color);
  /// Blends a picture with alpha in.
  void paste(const Image& picture, int x, int y);

  Sprite finish(int radius) &&;

 private:
  Sprite sprite_;
};

/// The rectangle with a margin all round, which may be negative.
inline Rect grown(const Rect& area, int across, int down) {
  return {area.x - across, area.y - down, area.width + 2 * across, area.height + 2 * down};
}

}  // namespace triptych
