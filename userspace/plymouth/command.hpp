#pragma once

#include <vector>

namespace triptych {

/// Stands in for Plymouth's client. Takes `argv`, and returns the exit status.
int run_plymouth(const std::vector<char*>& words);

}  // namespace triptych
