#include "animation/draw/blit.hpp"

#include "animation/draw/row_kernels.hpp"
#include "base/error.hpp"

namespace triptych {
namespace {

// A row of the turned picture, as a walk through the upright one.
struct Walk {
  const Pixel* start;
  std::ptrdiff_t step;
  std::ptrdiff_t to_next_row;
};

Walk first_turned_row(const Image& picture, const Rect& part, int rotation) {
  const int width = picture.width();
  if (rotation == 90)
    return {&picture.row(part.bottom() - 1)[part.x], -width, 1};
  if (rotation == 180)
    return {&picture.row(part.bottom() - 1)[part.right() - 1], -1, -width};
  if (rotation == 270)
    return {&picture.row(part.y)[part.right() - 1], width, -1};
  return {&picture.row(part.y)[part.x], 1, width};
}

bool convert_row(const RowKernels& kernels, std::uint8_t* out, const Walk& walk, int row, int count,
                 std::uint32_t format) {
  const Pixel* const start = walk.start + row * walk.to_next_row;
  if (walk.step == 1)
    return kernels.convert(out, start, count, format);
  constexpr int kPiece = 256;
  Pixel piece[kPiece];
  for (int done = 0; done < count; done += kPiece) {
    const int length = std::min(kPiece, count - done);
#pragma GCC unroll 4
    for (int i = 0; i < length; ++i)
      piece[i] = start[(done + i) * walk.step];
    if (!kernels.convert(out + done * bootlogo_format_bytes(format), piece, length, format))
      return false;
  }
  return true;
}

bool blit_with_kernels(const bootlogo_surface& surface, int rotation, const Image& picture,
                       const Rect& part, int x, int y) {
  const Rect area = turned_area(surface, rotation, {x, y, part.width, part.height});
  // The core is the judge of any surface that the kernels should not be trusted with.
  const std::size_t bytes = bootlogo_format_bytes(surface.format);
  if (surface.base == nullptr || surface.stride < surface.width * bytes ||
      area.size() != turned(part.size(), rotation))
    return false;
  auto* corner = static_cast<std::uint8_t*>(surface.base) + std::size_t{surface.stride} * area.y +
                 bytes * area.x;
  const RowKernels& kernels = row_kernels();
  const Walk walk = first_turned_row(picture, part, rotation);
  for (int row = 0; row < area.height; ++row) {
    if (!convert_row(kernels, corner + std::size_t{surface.stride} * row, walk, row, area.width,
                     surface.format))
      return false;
  }
  return true;
}

}  // namespace

Rect turned_area(const bootlogo_surface& surface, int rotation, const Rect& area) {
  if (area.empty())
    return {};
  const bootlogo_rect upright{area.x, area.y, static_cast<std::uint32_t>(area.width),
                              static_cast<std::uint32_t>(area.height)};
  return rect_of(bootlogo_turn(&surface, rotation, &upright));
}

void blit(const bootlogo_surface& surface, int rotation, const Image& picture, const Rect& part,
          int x, int y) {
  if (blit_with_kernels(surface, rotation, picture, part, x, y))
    return;
  bootlogo_surface pixels = picture.surface();
  pixels.base = const_cast<Pixel*>(&picture.row(part.y)[part.x]);
  pixels.width = part.width;
  pixels.height = part.height;
  const bootlogo_placement placement{.x = x,
                                     .y = y,
                                     .x_anchor = BOOTLOGO_START,
                                     .y_anchor = BOOTLOGO_START,
                                     .rotation = static_cast<std::uint32_t>(rotation)};
  bootlogo_image image{};
  int error = bootlogo_open_pixels(&image, &pixels);
  if (error == 0)
    error = bootlogo_draw(&surface, &image, &placement);
  if (error != 0)
    throw Error("cannot draw on the display: {}", bootlogo_strerror(error));
}

}  // namespace triptych
