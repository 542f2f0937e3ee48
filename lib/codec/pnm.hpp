#pragma once

#include <string_view>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Decodes a file whose type is `FileType::kPnm`: PBM, PGM or PPM, binary or text, of any depth.
/// stb_image reads no text forms, and does not scale samples by the file's maximum.
Image decode_pnm(ByteView file, std::string_view name);

}  // namespace triptych
