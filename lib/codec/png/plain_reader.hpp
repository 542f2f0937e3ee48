#pragma once

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// A short cut for animation frames, several times faster than libpng, with the same pixels. It
/// takes a sound PNG of 8-bit RGB or RGBA, or of up to 8 bits of grey or palette. For any other
/// file it returns false, and leaves `image` undefined: libpng then decodes it or names the fault.
bool decode_plain_png(ByteView file, Image& image);

}  // namespace triptych
