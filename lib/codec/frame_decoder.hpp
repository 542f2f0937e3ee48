#pragma once

#include <string_view>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Decodes a PNG, a JPEG or a still WebP, known by content, into `image`, whose memory is reused.
/// It gives the stored samples: gamma and EXIF orientation are ignored, as Android ignores them in
/// a frame. `name` is for errors.
void decode_frame(ByteView file, std::string_view name, Image& image);

/// The size of such a picture, from its header alone.
Size frame_size(ByteView file, std::string_view name);

}  // namespace triptych
