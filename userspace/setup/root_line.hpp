#pragma once

// The command line that starts a system, for a loader that has none yet.

#include "setup/system.hpp"

namespace triptych::setup {

/// That of /etc/kernel/cmdline, or nothing.
std::string configured_line(const System& system);
/// That of this boot, or else one made from /etc/fstab. Throws if there is neither.
std::string inferred_line(const System& system);

}  // namespace triptych::setup
