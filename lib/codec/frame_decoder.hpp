#pragma once

#include <string_view>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Whether a file's format alone rules transparency out.
enum class Opacity { kUnknown, kOpaque };

/// Decodes a PNG, a JPEG or a still WebP, known by content, into `image`, whose memory is reused.
/// It gives the stored samples: gamma and EXIF orientation are ignored, as Android ignores them in
/// a frame. `name` is for errors.
Opacity decode_frame(ByteView file, std::string_view name, Image& image);

/// The size of such a picture, from its header alone.
Size frame_size(ByteView file, std::string_view name);

}  // namespace triptych
