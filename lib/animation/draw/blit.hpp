#pragma once

#include <bootlogo/bootlogo.h>

#include "pixels/image.hpp"

namespace triptych {

inline Rect rect_of(const bootlogo_rect& area) {
  return {area.x, area.y, static_cast<int>(area.width), static_cast<int>(area.height)};
}

/// The surface's own pixels that an upright area covers.
Rect turned_area(const bootlogo_surface& surface, int rotation, const Rect& area);

/// Writes `part` of an opaque picture inside the upright screen: what `bootlogo_draw` does, with
/// SIMD.
void blit(const bootlogo_surface& surface, int rotation, const Image& picture, const Rect& part,
          int x, int y);

}  // namespace triptych
