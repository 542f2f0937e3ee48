#pragma once

#include "bootanimation/options.hpp"

namespace triptych {

/// Draws every tick on a screen of this size in memory, as fast as it can. It touches no device.
void render_offline(const PlayOptions& options, Size screen);

}  // namespace triptych
