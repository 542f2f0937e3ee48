#pragma once

#include <string_view>

namespace triptych {

/// `kAuto` is every DRM card, and every framebuffer device that is not a view of one of them.
enum class Backend { kAuto, kDrm, kFbdev };

/// auto, drm or fbdev. Throws UsageError.
Backend parse_backend(std::string_view text);

}  // namespace triptych
