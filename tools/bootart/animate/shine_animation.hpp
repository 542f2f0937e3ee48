#pragma once

#include <string>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych::bootart {

/// The default bootanimation.zip: exactly `screen`, then a shine that passes over the logo again
/// and again, and exactly `screen` once more as soon as exit is asked for. `name` is for errors.
Bytes shine_animation(const Image& screen, Rgb behind_art, const std::string& name);

}  // namespace triptych::bootart
