#pragma once

#include <string>
#include <string_view>

#include "base/bytes.hpp"
#include "image/image.hpp"

namespace triptych {

/// Decodes artwork, known by content, with its alpha: PNG, JPEG (turned upright by its EXIF
/// orientation), BMP, GIF (the first frame), TGA, PSD or PNM, with or without gzip around it.
Image decode_picture(ByteView file, std::string_view name);

/// `decode_picture` of a file, or of standard input for "-".
Image load_picture(const std::string& path);

}  // namespace triptych
