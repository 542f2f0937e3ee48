#include "base/geometry.hpp"

namespace triptych {
namespace {

int scaled(int length, int numerator, int denominator) {
  const std::int64_t nearest = (std::int64_t{length} * numerator + denominator / 2) / denominator;
  return static_cast<int>(std::max<std::int64_t>(nearest, 1));
}

}  // namespace

Rect fitted(Size picture, Size screen, Fit fit) {
  const bool fits_as_it_is = picture.width <= screen.width && picture.height <= screen.height;
  if (fit == Fit::kCenter || (fit == Fit::kShrink && fits_as_it_is))
    return centered(picture, screen);
  if (fit == Fit::kStretch)
    return whole(screen);

  const bool is_wider =
      std::int64_t{picture.width} * screen.height > std::int64_t{screen.width} * picture.height;
  if (is_wider != (fit == Fit::kCover))
    return centered({screen.width, scaled(picture.height, screen.width, picture.width)}, screen);
  return centered({scaled(picture.width, screen.height, picture.height), screen.height}, screen);
}

}  // namespace triptych
