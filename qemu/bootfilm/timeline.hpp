#pragma once

#include <string>

#include "qemu/bootfilm/judge.hpp"

namespace triptych::qemu {

/// A table of when each stage appeared and of each break in the picture, then the frame counts.
std::string timeline_text(const Film& film, const Verdict& verdict);

}  // namespace triptych::qemu
