#pragma once

#include "pixels/image.hpp"

namespace triptych {

/// `logo` with a soft diagonal band of light on it. From `phase` 0 to 1 the band crosses from left
/// to right; at both ends the result is exactly `logo`. Transparent pixels and those of the
/// `background` colour never change, so the logo may be a whole screen. Alpha is kept.
Image shine_frame(const Image& logo, Rgb background, double phase);

}  // namespace triptych
