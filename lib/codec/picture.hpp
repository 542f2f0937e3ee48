#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "base/bytes.hpp"
#include "codec/row_reader.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Decodes artwork, known by content, with its alpha: PNG, JPEG (turned upright by its EXIF
/// orientation), BMP, GIF (the first frame), TGA, PSD or PNM, with or without gzip around it.
Image decode_picture(ByteView file, std::string_view name);

/// `decode_picture` of a file, or of standard input for "-".
Image load_picture(const std::string& path);

/// `load_picture` by rows. A PNG that is not interlaced, or an upright JPEG, is never whole in
/// memory.
std::unique_ptr<RowReader> open_picture(const std::string& path);

/// The rows of a picture in memory.
std::unique_ptr<RowReader> rows_of(Image picture);

}  // namespace triptych
