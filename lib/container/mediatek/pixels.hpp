#pragma once

// The raw pixels of a logo.bin entry, in a format that the file does not state.

#include <optional>
#include <string_view>

#include "container/partition.hpp"
#include "still/row_likeness.hpp"

namespace triptych::container {

/// The format that nearly every device uses at this depth.
std::string_view usual_format(PixelCoding coding);

/// The depth of raw pixels, or nothing if they are too plain to tell.
std::optional<PixelCoding> depth_of(ByteView pixels);

/// Throws Error if the format is unknown, or the pixels do not fill the size.
Image decode_raw(ByteView pixels, const Shape& shape, std::string_view name);

/// A picture in the format of `older`, which `decode_raw` accepts. Alpha is blended over black,
/// unless `older` uses it.
Bytes encode_raw(Image picture, const Shape& shape, ByteView older);

}  // namespace triptych::container
