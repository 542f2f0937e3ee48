#pragma once

namespace triptych::uefi {

enum class Choice { kAsUsual, kNoSplash, kOldKernel };

/// Asks how to boot if the space bar has been pressed, and else leaves the screen alone.
Choice ask_on_request(bool has_old_kernel);

}  // namespace triptych::uefi
