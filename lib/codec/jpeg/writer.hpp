#pragma once

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// A baseline JPEG of high quality, with colour at full resolution. Alpha is ignored.
Bytes encode_jpeg(Image picture);

}  // namespace triptych
