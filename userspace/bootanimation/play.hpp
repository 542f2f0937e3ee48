#pragma once

#include "bootanimation/options.hpp"

namespace triptych {

/// Plays in real time, on the machine's screens or in memory, and takes requests meanwhile.
void play(const PlayOptions& options);

}  // namespace triptych
