#pragma once

#include "booting_system.hpp"
#include "qemu/bootfilm/judge.hpp"

namespace triptych::test {

inline constexpr Size kScreen{1280, 800};
/// Where prompts, messages and the bar go.
inline constexpr Rect kOverlay{160, 520, 960, 280};

/// The stages of a kit that tests/system/prepare/kit has made.
std::vector<qemu::Expected> stages_of(const std::string& kit);

/// Prints the timeline, and keeps the film. What lies in `ignored` is not judged.
qemu::Verdict judged(const BootingSystem& system, const qemu::Film& film,
                     std::vector<qemu::Expected> stages, Rect ignored = {});

/// The outro plays only once init has said quit, so it marks the animation's end.
void expect_unbroken_to_the_outro(BootingSystem& system);

}  // namespace triptych::test
