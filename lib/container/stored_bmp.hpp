#pragma once

// A BMP inside a partition, plain or gzipped. A vendor's loader may know only the one form of BMP
// that the vendor shipped, so a new picture takes the form of the old.

#include "container/partition.hpp"

namespace triptych::container {

/// The format is like "bmp16" or "bmp24.gz". Gives nothing for any other file.
std::optional<Shape> stored_bmp_shape(ByteView stored, std::string_view name);

Image decode_stored_bmp(ByteView stored, std::string_view name);

/// Keeps the gzip, and the header, depth and masks of direct colour. A palette becomes one of 8
/// bits, or 24 bits of direct colour if the picture has over 256 colours.
Bytes encode_stored_bmp(const Image& picture, ByteView older, std::string_view name);

}  // namespace triptych::container
