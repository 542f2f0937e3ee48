#pragma once

#include <vector>

namespace triptych {

/// Takes `argv`, and returns the exit status.
int run_bootanimation(const std::vector<char*>& words);

}  // namespace triptych
