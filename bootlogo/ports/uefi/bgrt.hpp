#pragma once

#include <bootlogo/bootlogo.h>

namespace triptych::uefi {

/// Makes what this frame shows the firmware's boot logo, in ACPI's BGRT. Linux, and any splash that
/// keeps the vendor's logo up, then draw this one again instead. It logs what goes wrong.
void publish_bgrt(const bootlogo_surface& frame);

}  // namespace triptych::uefi
