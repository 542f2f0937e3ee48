#pragma once

#include <bootlogo/bootlogo.h>

#include <cstdint>
#include <string_view>

#include "base/error.hpp"
#include "base/geometry.hpp"

namespace triptych {

/// Returns the size if a picture may have it. Call this before allocating for a file's own claims.
inline Size checked_picture_size(std::int64_t width, std::int64_t height, std::string_view name) {
  if (width <= 0 || height <= 0)
    throw Error("{}: a picture of {}x{} has no pixels", name, width, height);
  if (width > BOOTLOGO_MAX_SIDE || height > BOOTLOGO_MAX_SIDE)
    throw Error("{}: {}x{} is past the limit of {} pixels a side; make it smaller", name, width,
                height, BOOTLOGO_MAX_SIDE);
  if (width * height > BOOTLOGO_MAX_PIXELS)
    throw Error("{}: {}x{} is past the limit of {} pixels in all; make it smaller", name, width,
                height, BOOTLOGO_MAX_PIXELS);
  return {static_cast<int>(width), static_cast<int>(height)};
}

}  // namespace triptych
