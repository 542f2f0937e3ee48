#pragma once

#include <chrono>
#include <functional>

#include "qemu/rig/film.hpp"
#include "qemu/rig/machine.hpp"

namespace triptych::qemu {

/// Films the first GPU until `is_done`, which is asked before each frame, and for one frame more.
Film record(Machine& machine, const std::function<bool(const Film&)>& is_done);

/// Films until the guest says "triptych: ready", powers off or runs out of time.
Film record_boot(Machine& machine, std::chrono::seconds limit,
                 const std::function<void(const Mark&)>& on_mark = {});

}  // namespace triptych::qemu
