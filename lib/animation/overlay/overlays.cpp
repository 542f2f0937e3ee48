#include "animation/overlay/overlays.hpp"

#include "animation/overlay/lettering.hpp"
#include "animation/overlay/status_painter.hpp"

namespace triptych {
namespace {

// From the left or the bottom, where OpenGL has its origin.
int text_offset(std::optional<int> position, int length, int screen) {
  if (!position)
    return (screen - length) / 2;
  const int near = std::clamp(*position, -2 * BOOTLOGO_MAX_SIDE, 2 * BOOTLOGO_MAX_SIDE);
  return near < 0 ? screen + near - length : near;
}

Sprite text_sprite(const std::string& text, const Image* font, const TextPosition& position,
                   Size screen, const StatusPainter& painter) {
  Image line = font != nullptr ? text_in_font(text, *font) : painter.figures(text);
  const Size size = line.size();
  const int bottom = screen.height - text_offset(position.y, size.height, screen.height);
  return {{text_offset(position.x, size.width, screen.width), bottom - size.height, size.width,
           size.height},
          std::move(line)};
}

}  // namespace

Overlays::Overlays(const Scene& scene, const Status& status)
    : status(status),
      percent(scene.percent),
      percent_position{.y = scene.box.height / 3},
      clock_position(scene.clock.value_or(TextPosition{})),
      progress_font(scene.progress_font),
      clock_font(scene.clock_font),
      background(scene.background) {
  if (!scene.clock)
    this->status.clock.clear();
}

std::vector<Rect> Overlays::update(Sprites& sprites, Size screen, const Overlays* before) const {
  std::vector<Rect> damage;
  const auto replace = [&damage](Sprite& sprite, Sprite next) {
    if (sprite != next)
      damage.insert(damage.end(), {sprite.area, next.area});
    sprite = std::move(next);
  };
  auto& [clock, percentage, message, bar, prompt] = sprites;
  const StatusPainter painter(screen, background, status.font.get());

  replace(clock, status.clock.empty()
                     ? Sprite()
                     : text_sprite(status.clock, clock_font, clock_position, screen, painter));
  const char percent_sign = progress_font != nullptr ? ';' : '%';  // where a zip's font has it
  replace(percentage, percent ? text_sprite(std::to_string(*percent) + percent_sign, progress_font,
                                            percent_position, screen, painter)
                              : Sprite());
  replace(bar, status.progress && !status.prompt ? painter.bar(*status.progress, status.bar_lag)
                                                 : Sprite());

  // Long text is not set again for each step of the bar.
  const bool looks_the_same =
      before != nullptr && before->background == background && before->status.font == status.font;
  if (!looks_the_same || before->status.message != status.message)
    replace(message, status.message.empty() ? Sprite() : painter.message(status.message));
  if (!looks_the_same || before->status.prompt != status.prompt)
    replace(prompt, status.prompt ? painter.prompt(*status.prompt) : Sprite());
  return damage;
}

}  // namespace triptych
