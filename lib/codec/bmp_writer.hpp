#pragma once

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

enum class BmpForm {
  kTrueColor,  ///< 24 bits a pixel.
  kSmallest,   ///< 8 bits, plain or RLE8, if there are at most 256 colours; else 24 bits.
  kWithAlpha,  ///< 32 bits, for the core. U-Boot ignores the alpha.
  kPalette,    ///< 8 bits and a palette of 256. The picture must have no more colours.
  kRle8,       ///< The same, as runs.
  kHighColor,  ///< 16 bits, as RGB565 with masks.
  kPadded,     ///< 32 bits with no masks. The fourth byte is 255.
};

/// A BMP file with rows from the bottom up. Only `kWithAlpha` keeps alpha, and only `kHighColor`
/// rounds colours. All but `kWithAlpha` have the 40-byte header that U-Boot expects.
Bytes encode_bmp(const Image& picture, BmpForm form = BmpForm::kTrueColor);

}  // namespace triptych
