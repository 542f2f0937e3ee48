#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "pixels/image.hpp"

namespace triptych {

enum class Dither { kNone, kOrdered, kFloydSteinberg };

/// none, ordered or floyd-steinberg. Throws UsageError.
Dither parse_dither(std::string_view text);

/// How colours become RGB565. In every mode, an exact 565 colour stays as it is.
struct Quantizing {
  Dither dither = Dither::kNone;
  bool truncate = false;  ///< Drop the low bits, as Android does. Only without dithering.
};

/// Converts a picture's rows to RGB565, from the top down. Alpha is ignored.
class RowQuantizer {
 public:
  RowQuantizer(int width, Quantizing how);

  /// The result lasts until the next call.
  std::span<const std::uint16_t> convert(std::span<const Pixel> row);

 private:
  void dither_in_order(std::span<const Pixel> row);
  void diffuse(std::span<const Pixel> row);

  Quantizing how_;
  int y_ = 0;
  std::vector<std::uint16_t> converted_;
  std::vector<int> errors_;
};

/// The picture as a 16-bit screen shows it: opaque, in exact 565 colours.
Image quantized(Image picture, Quantizing how = {});

}  // namespace triptych
