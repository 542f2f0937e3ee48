#pragma once

#include <optional>
#include <string>

#include "base/geometry.hpp"

namespace triptych::rle565 {

struct InfoOptions {
  std::string input;
  std::optional<Size> size;
  bool json = false;
};

/// What a logo holds, as lines for standard output.
std::string info(const InfoOptions& options);

}  // namespace triptych::rle565
