#pragma once

#include <vector>

namespace triptych {

/// Takes `argv`, and returns the exit status.
int run_splashctl(const std::vector<char*>& words);
int run_psplash_write(const std::vector<char*>& words);

}  // namespace triptych
