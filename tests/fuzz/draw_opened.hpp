#pragma once

// What the fuzz targets of the core do with a file, once they have tried to open it.

#include <bootlogo/bootlogo.h>

#include <cstdlib>
#include <numeric>

#include "bootlogo/kit/samples.hpp"
#include "bootlogo/kit/screen.hpp"
#include "fuzz/fuzz.hpp"
#include "support/pictures.hpp"

namespace triptych::fuzz {

/// Draws the picture upright and turned, which reads it in different ways, and aborts unless the
/// two agree. A refused file must draw nothing. The file's bytes choose the format and the place.
inline void draw_opened(int error, const bootlogo_image& image, ByteView file) {
  const std::uint32_t choice = std::accumulate(file.begin(), file.end(), 0U);
  const test::Layout& layout = test::layouts()[choice % test::layouts().size()];
  const Size size{21, 18};
  bootlogo_placement at{.x_anchor = choice % 3,
                        .y_anchor = choice / 3 % 3,
                        .background = 0x336699,
                        .flags = BOOTLOGO_FILL_SCREEN | (choice & BOOTLOGO_DITHER)};

  const test::Screen upright(size, layout);
  if ((bootlogo_draw(upright.surface(), &image, &at) == 0) != (error == 0) ||
      (error != 0 && !upright.is_untouched()))
    std::abort();
  if (error != 0)
    return;
  // A good picture may have the very colour that marks a screen as untouched. That is not black.
  if (upright.is_untouched()) {
    Image black(size);
    const bootlogo_surface surface = black.surface();
    if (bootlogo_draw(&surface, &image, &at) != 0 || black == Image(size))
      std::abort();
  }

  const int rotation = test::kRotations[1 + choice / 9 % 3];
  const test::Screen other(turned(size, rotation), layout, 1, 1);
  at.rotation = rotation;
  if (bootlogo_draw(other.surface(), &image, &at) != 0 ||
      other.picture() != test::turned_clockwise(upright.picture(), rotation))
    std::abort();
}

}  // namespace triptych::fuzz
