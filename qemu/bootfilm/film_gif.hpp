#pragma once

#include <string>

#include "qemu/bootfilm/judge.hpp"

namespace triptych::qemu {

/// Writes the film from the first logo on, at its true speed, scaled to `size`.
void write_gif(const std::string& path, const Film& film, const Verdict& verdict, Size size);

}  // namespace triptych::qemu
