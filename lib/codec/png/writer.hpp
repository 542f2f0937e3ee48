#pragma once

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// `kFast` suits frame dumps. `kCompact` packs harder, and uses a palette if that is lossless.
enum class PngEffort { kFast, kCompact };

/// A PNG file, with alpha only if the picture has some. The same picture gives the same bytes.
Bytes encode_png(const Image& picture, PngEffort effort = PngEffort::kCompact);

}  // namespace triptych
