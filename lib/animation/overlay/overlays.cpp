#include "animation/overlay/overlays.hpp"

#include <bootlogo/status.h>

#include "animation/draw/blit.hpp"
#include "animation/draw/channels.hpp"
#include "animation/draw/row_kernels.hpp"
#include "animation/overlay/lettering.hpp"

namespace triptych {
namespace {

Rgb ink_on(Rgb background) {
  const int brightness =
      (3 * channel(background, 16) + 6 * channel(background, 8) + channel(background, 0)) / 10;
  return brightness < 128 ? 0xffffff : 0x000000;
}

// Where the core puts something on a screen of this size.
Rect core_area(decltype(bootlogo_text_area)* area_on, Size screen) {
  const auto width = static_cast<std::uint32_t>(screen.width);
  const bootlogo_surface upright{nullptr, width, static_cast<std::uint32_t>(screen.height),
                                 width * 4, BOOTLOGO_XRGB8888};
  return rect_of(area_on(&upright, 0));
}

// Cuts off the columns on either side of the text, bar a margin.
Sprite around_ink(const Image& line, int margin) {
  Rect ink;
  for (int y = 0; y < line.height(); ++y) {
    for (int x = 0; x < line.width(); ++x) {
      if (alpha_of(line.at(x, y)) != 0)
        ink = bounding_box(ink, {x - margin, 0, 1 + 2 * margin, line.height()});
    }
  }
  ink = intersection(ink, whole(line.size()));
  Sprite sprite{ink, Image(ink.size())};
  for (int y = 0; y < ink.height; ++y)
    std::copy_n(&line.row(y)[ink.x], ink.width, sprite.picture.row(y).data());
  return sprite;
}

// From the left or the bottom, where OpenGL has its origin.
int text_offset(std::optional<int> position, int length, int screen) {
  if (!position)
    return (screen - length) / 2;
  const int near = std::clamp(*position, -2 * BOOTLOGO_MAX_SIDE, 2 * BOOTLOGO_MAX_SIDE);
  return near < 0 ? screen + near - length : near;
}

Sprite text_sprite(const std::string& text, const Image* font, const TextPosition& position,
                   Size screen, Rgb ink) {
  Image line;
  if (font != nullptr) {
    line = text_in_font(text, *font);
  } else {
    const int height = 2 * core_area(bootlogo_text_area, screen).height;
    const Size room{height * static_cast<int>(text.size()), height};
    line = around_ink(text_in_builtin_font(text, room, ink), 0).picture;
  }
  const Size size = line.size();
  const int bottom = screen.height - text_offset(position.y, size.height, screen.height);
  return {{text_offset(position.x, size.width, screen.width), bottom - size.height, size.width,
           size.height},
          std::move(line)};
}

Sprite bar_sprite(int percent, Size screen, Rgb background) {
  const Rect area = core_area(bootlogo_progress_area, screen);
  Sprite bar{area, Image(area.size())};
  const bootlogo_surface surface = bar.picture.surface();
  const bootlogo_rect all = bootlogo_upright(&surface, 0);
  bootlogo_draw_progress(&surface, 0, &all, std::clamp(percent, -100, 100), ink_on(background),
                         background);
  return bar;
}

// In the middle of a picture as wide as the area, enlarged by whole steps to about its height.
Image text_in_message_font(const std::string& text, const MessageFont& font, Size area, Rgb ink) {
  const Image line = font.line(text, area.width, ink);
  const int wanted = (area.height + line.height() / 2) / line.height();
  const int scale = std::max(std::min(wanted, area.width / std::max(line.width(), 1)), 1);
  Image picture({area.width, line.height() * scale}, ink);
  const int left = (area.width - line.width() * scale) / 2;
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < line.width() * scale; ++x)
      picture.at(left + x, y) = line.at(x / scale, y / scale);
  }
  return picture;
}

// It stands on a patch of the background, so that it can be read over any artwork.
Sprite message_sprite(const Status& status, Size screen, Rgb background) {
  const Rect area = core_area(bootlogo_text_area, screen);
  const Rgb ink = ink_on(background);
  Sprite sprite =
      around_ink(status.font ? text_in_message_font(status.message, *status.font, area.size(), ink)
                             : text_in_builtin_font(status.message, area.size(), ink),
                 area.height / 2);
  const std::span<Pixel> pixels = sprite.picture.pixels();
  row_kernels().flatten(pixels.data(), pixels.data(), pixels.size(), background);
  sprite.area.x += area.x;
  sprite.area.y += area.y;
  return sprite;
}

}  // namespace

Overlays::Overlays(const Scene& scene, const Status& status)
    : status{status.progress, status.message, scene.clock ? status.clock : "", status.font},
      percent(scene.percent),
      percent_position{.y = scene.box.height / 3},
      clock_position(scene.clock.value_or(TextPosition{})),
      progress_font(scene.progress_font),
      clock_font(scene.clock_font),
      background(scene.background) {}

Sprites Overlays::sprites(Size screen) const {
  Sprites sprites;
  if (!status.clock.empty())
    sprites[0] = text_sprite(status.clock, clock_font, clock_position, screen, ink_on(background));
  if (percent) {
    const char percent_sign = progress_font != nullptr ? ';' : '%';  // where a zip's font has it
    sprites[1] = text_sprite(std::to_string(*percent) + percent_sign, progress_font,
                             percent_position, screen, ink_on(background));
  }
  if (status.progress)
    sprites[2] = bar_sprite(*status.progress, screen, background);
  if (!status.message.empty())
    sprites[3] = message_sprite(status, screen, background);
  return sprites;
}

}  // namespace triptych
