#pragma once

#include <string>
#include <string_view>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych::bootart {

enum class Motion { kShine, kSpinner, kPulse, kNone };

/// Throws UsageError.
Motion parse_motion(std::string_view text);

/// A bootanimation.zip made from a still: exactly `screen`, then the motion again and again, and
/// exactly `screen` once more as soon as exit is asked for. `name` is for errors.
Bytes moving_logo(const Image& screen, Rgb behind_art, Motion motion, int rotation,
                  const std::string& name);

}  // namespace triptych::bootart
