#pragma once

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// What makes a photograph upright: first the mirroring, then the clockwise turn.
struct Orientation {
  bool is_mirrored = false;
  int degrees = 0;

  bool operator==(const Orientation&) const = default;
};

/// An orientation as TIFF and EXIF number it. Any value but 1 to 8 means upright.
Orientation orientation_numbered(std::uint32_t value);
Image upright(Image picture, Orientation orientation);

/// The orientation in a JPEG's EXIF data. Missing or damaged data means upright.
Orientation exif_orientation(ByteView jpeg);

}  // namespace triptych
