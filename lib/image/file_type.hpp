#pragma once

#include <string_view>

#include "base/bytes.hpp"

namespace triptych {

enum class FileType { kUnknown, kPng, kJpeg, kBmp, kGif, kPsd, kPnm, kGzip };

/// What a file's signature says that it is. The first 32 bytes are enough.
FileType file_type(ByteView start);

/// Names a well-known format that is not read here, such as "WebP"; else it is empty.
std::string_view foreign_format(ByteView start);

}  // namespace triptych
