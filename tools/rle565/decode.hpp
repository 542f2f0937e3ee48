#pragma once

#include <optional>
#include <string>

#include "base/geometry.hpp"

namespace triptych::rle565 {

struct DecodeOptions {
  std::string input;
  std::string output;
  std::optional<Size> size;
};

/// Turns a logo into a PNG, or a BMP if the output is named so. An unsure size is an Error.
void decode(const DecodeOptions& options);

}  // namespace triptych::rle565
