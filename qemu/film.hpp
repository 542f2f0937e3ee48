#pragma once

#include <string>
#include <vector>

#include "image/image.hpp"

namespace triptych::qemu {

/// A picture that stayed on the screen for one or more frames in a row.
struct Shot {
  Image picture;
  double start_seconds = 0;
  int frames = 1;
};

/// What a screen showed, in order. No shot equals the one before it.
struct Film {
  std::vector<Shot> shots;
  double seconds = 0;
};

}  // namespace triptych::qemu
