#pragma once

#include "base/bytes.hpp"

namespace triptych {

/// What makes a photograph upright: first the mirroring, then the clockwise turn.
struct Orientation {
  bool is_mirrored = false;
  int degrees = 0;

  bool operator==(const Orientation&) const = default;
};

/// The orientation in a JPEG's EXIF data. Missing or damaged data means upright.
Orientation exif_orientation(ByteView jpeg);

}  // namespace triptych
