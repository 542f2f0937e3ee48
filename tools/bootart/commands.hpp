#pragma once

#include "base/command.hpp"

namespace triptych::bootart {

/// Adds build, animate, preview, check, unpack and pack.
void define_commands(Command& program);

}  // namespace triptych::bootart
