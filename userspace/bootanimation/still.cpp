#include "bootanimation/still.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/input.hpp"
#include "initlogo/initlogo.hpp"

namespace triptych {

Still::Still(const std::string& path, BootSettings boot)
    : name_(input_name(path)), file_(read_file(path)), boot_(std::move(boot)) {}

Animation Still::animation() const {
  const PartLine line;
  const auto stage = std::make_shared<Stage>(Stage{{.size = {1, 1}, .fps = 1, .parts = {line}}});
  const auto clip = std::make_shared<Clip>(Clip{.frames = std::vector<Frame>(1)});
  clip->generate = [](std::size_t /*frame*/, Image& picture) { picture = Image({1, 1}); };
  return {.name = name_, .size = {1, 1}, .fps = 1, .parts = {{line, stage, clip}}};
}

Scene Still::scene(Size screen) {
  auto picture = std::ranges::find(pictures_, screen, &Image::size);
  if (picture == pictures_.end()) {
    const StillLogo logo(file_, name_, {.screen = screen});
    // The renderer turns it.
    const bootlogo_placement placement = place_logo(logo, screen, {.rotation = 0}, boot_);
    picture = pictures_.emplace(picture, screen);
    const bootlogo_surface surface = picture->surface();
    if (const int error = bootlogo_draw(&surface, &logo.image(), &placement))
      throw Error("{}: cannot be drawn: {}", name_, bootlogo_strerror(error));
    for (Pixel& pixel : picture->pixels())
      pixel |= kOpaque;
  }
  return {.picture = &*picture,
          .box = screen,
          .place = whole(screen),
          .background = picture->pixels().back() & ~kOpaque};
}

}  // namespace triptych
