#pragma once

#include "base/bytes.hpp"
#include "image/image.hpp"

namespace triptych {

enum class BmpForm {
  kTrueColor,  ///< 24 bits a pixel.
  kSmallest,   ///< 8 bits, plain or RLE8, if there are at most 256 colours; else 24 bits.
};

/// A lossless BMP file in a form that U-Boot reads: a 40-byte header, and rows from the bottom up.
/// Alpha is ignored.
Bytes encode_bmp(const Image& picture, BmpForm form = BmpForm::kTrueColor);

}  // namespace triptych
