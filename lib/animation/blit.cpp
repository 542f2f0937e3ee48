#include "animation/blit.hpp"

#include "animation/row_kernels.hpp"
#include "base/error.hpp"

namespace triptych {
namespace {

bool blit_with_kernels(const bootlogo_surface& surface, const Image& picture, int x, int y) {
  auto* out = static_cast<std::uint8_t*>(surface.base) +
              static_cast<std::size_t>(y) * surface.stride +
              static_cast<std::size_t>(x) * bootlogo_format_bytes(surface.format);
  const RowKernels& kernels = row_kernels();
  for (int row = 0; row < picture.height(); ++row) {
    if (!kernels.convert(out + static_cast<std::size_t>(row) * surface.stride,
                         picture.row(row).data(), picture.width(), surface.format))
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

void blit(const bootlogo_surface& surface, int rotation, const Image& picture, int x, int y) {
  // The core is the judge of any surface that the kernels should not be trusted with.
  const bool is_plain = surface.base != nullptr && rotation == 0 &&
                        surface.stride >= surface.width * bootlogo_format_bytes(surface.format);
  if (is_plain && blit_with_kernels(surface, picture, x, y))
    return;
  const bootlogo_surface pixels = picture.surface();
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
