#pragma once

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// `kFast` suits frame dumps. `kCompact` packs harder, and uses a palette if that is lossless.
/// `kFrame` is for animations: it is a little larger, and decodes in half the time.
enum class PngEffort { kFast, kCompact, kFrame };

/// A PNG file, with alpha only if the picture has some. The same picture gives the same bytes.
Bytes encode_png(const Image& picture, PngEffort effort = PngEffort::kCompact);

}  // namespace triptych
