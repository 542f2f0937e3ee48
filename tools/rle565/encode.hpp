#pragma once

#include <optional>
#include <string>

#include "base/geometry.hpp"
#include "pixels/quantize.hpp"

namespace triptych::rle565 {

struct EncodeOptions {
  std::string input;
  std::string output;
  std::optional<Size> size;  ///< Of the file, and so after the rotation.
  Fit fit = Fit::kCenter;
  Rgb background = 0;
  Quantizing quantizing;
  int rotation = 0;
};

/// Turns artwork into a 565RLE file. Unless it is scaled or turned, it passes through by rows.
void encode(const EncodeOptions& options);

}  // namespace triptych::rle565
