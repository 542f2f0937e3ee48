#include "codec/core_image.hpp"

#include "base/error.hpp"

namespace triptych {

void check_opened(int error, std::string_view name) {
  if (error == BOOTLOGO_ERR_TOO_LARGE)
    throw Error("{}: past the limit of {} pixels a side and {} in all; make it smaller", name,
                BOOTLOGO_MAX_SIDE, BOOTLOGO_MAX_PIXELS);
  if (error != BOOTLOGO_OK)
    throw Error("{}: {}; save or copy it again", name, bootlogo_strerror(error));
}

bootlogo_image opened_pixels(ByteView pixels, Size size, std::uint32_t format) {
  const auto width = static_cast<std::uint32_t>(size.width);
  const bootlogo_surface surface{const_cast<std::uint8_t*>(pixels.data()), width,
                                 static_cast<std::uint32_t>(size.height),
                                 width * bootlogo_format_bytes(format), format};
  bootlogo_image image{};
  check_opened(bootlogo_open_pixels(&image, &surface), "raw pixels");
  return image;
}

Image render(const bootlogo_image& image, Rgb background) {
  Image picture({static_cast<int>(image.width), static_cast<int>(image.height)});
  const bootlogo_surface surface = picture.surface();
  const bootlogo_placement placement{.background = background};
  check_opened(bootlogo_draw(&surface, &image, &placement), "picture");
  return picture;
}

}  // namespace triptych
