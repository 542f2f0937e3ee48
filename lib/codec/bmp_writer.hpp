#pragma once

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

enum class BmpForm {
  kTrueColor,  ///< 24 bits a pixel.
  kSmallest,   ///< 8 bits, plain or RLE8, if there are at most 256 colours; else 24 bits.
  kWithAlpha,  ///< 32 bits, for the core. U-Boot ignores the alpha.
};

/// A lossless BMP file, with rows from the bottom up. The first two forms ignore alpha, and have
/// the 40-byte header that U-Boot expects.
Bytes encode_bmp(const Image& picture, BmpForm form = BmpForm::kTrueColor);

}  // namespace triptych
