#pragma once

#include "animation/zip/animation.hpp"

namespace triptych {

/// What plays when there is no zip: a shine that passes over the project's logo until exit.
Animation builtin_animation(Rgb background = 0);

}  // namespace triptych
