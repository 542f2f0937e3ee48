#pragma once

#include <chrono>
#include <functional>

#include "qemu/rig/film.hpp"
#include "qemu/rig/machine.hpp"

namespace triptych::qemu {

/// As often as a monitor refreshes: what falls between two such frames, nobody sees.
inline constexpr std::chrono::microseconds kRefreshTime(16'667);
/// For a long boot, which each picture holds up while QEMU writes it.
inline constexpr std::chrono::microseconds kSlowFrameTime = 3 * kRefreshTime;

/// Films the first GPU until `is_done`, which is asked before each frame, and for one frame more.
Film record(Machine& machine, const std::function<bool(const Film&)>& is_done,
            std::chrono::microseconds frame_time = kRefreshTime);

/// Films until the guest says "triptych: ready", powers off or runs out of time.
Film record_boot(Machine& machine, std::chrono::seconds limit,
                 const std::function<void(const Mark&)>& on_mark = {});

}  // namespace triptych::qemu
