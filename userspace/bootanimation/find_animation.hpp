#pragma once

#include "animation/zip/animation.hpp"
#include "bootanimation/options.hpp"

namespace triptych {

/// Loads the zip that was named, else the first that a search finds. With none, it is the built-in
/// animation, over `background`.
Animation find_animation(const AnimationChoice& choice, Rgb background);

}  // namespace triptych
