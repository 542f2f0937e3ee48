#pragma once

#include "animation/zip/animation.hpp"

namespace triptych::bootart {

/// The same animation for a screen of another upright size, with its files turned by `rotation`.
/// The parts, their timing, the sound and the fonts stay as they are.
Bytes resized_animation(const Animation& animation, Size size, Fit fit, int rotation);

}  // namespace triptych::bootart
