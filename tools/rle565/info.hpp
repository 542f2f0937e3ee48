#pragma once

#include <optional>
#include <string>

#include "still/still_logo.hpp"

namespace triptych::rle565 {

struct InfoOptions {
  std::string input;
  std::optional<Size> size;
  bool json = false;
};

/// What a logo with an unsure size may be, such as "it may be 480x800 or 800x480".
std::string size_doubts(const StillLogo& logo);

/// What a logo holds, as lines for standard output.
std::string info(const InfoOptions& options);

}  // namespace triptych::rle565
