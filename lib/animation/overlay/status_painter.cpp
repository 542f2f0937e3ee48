#include "animation/overlay/status_painter.hpp"

#include <bootlogo/status.h>

#include "animation/draw/blit.hpp"
#include "animation/draw/channels.hpp"

namespace triptych {
namespace {

constexpr int kSmallestEm = 13;
// Room for a question that names a disk by its UUID, whose second line would cover the logo.
constexpr int kEmsInALine = 44;
constexpr std::size_t kMostLabelLines = 4;
constexpr int kTrackTint = 72;
constexpr int kFieldTint = 24;
constexpr int kBorderTint = 140;

const MessageFont kBuiltinFont;

// Black or white, whichever has more contrast. Squares stand in for sRGB's curve.
Rgb ink_on(Rgb background) {
  const auto light = [background](int shift) {
    return channel(background, shift) * channel(background, shift);
  };
  return 21 * light(16) + 72 * light(8) + 7 * light(0) < 100 * 128 * 128 ? 0xffffff : 0x000000;
}

// Where the core puts something on a screen of this size.
Rect core_area(decltype(bootlogo_text_area)* area_on, Size screen) {
  const auto width = static_cast<std::uint32_t>(screen.width);
  const bootlogo_surface upright{nullptr, width, static_cast<std::uint32_t>(screen.height),
                                 width * 4, BOOTLOGO_XRGB8888};
  return rect_of(area_on(&upright, 0));
}

Image cut_to_ink(const Image& line) {
  Rect ink;
  for (int y = 0; y < line.height(); ++y) {
    for (int x = 0; x < line.width(); ++x) {
      if (alpha_of(line.at(x, y)) != 0)
        ink = bounding_box(ink, {x, y, 1, 1});
    }
  }
  Image cut(ink.size());
  for (int y = 0; y < ink.height; ++y)
    std::copy_n(&line.row(ink.y + y)[ink.x], ink.width, cut.row(y).data());
  return cut;
}

int middle_of(const Rect& room, int height) { return room.y + (room.height - height) / 2; }

}  // namespace

StatusPainter::StatusPainter(Size screen, Rgb background, const MessageFont* font)
    : screen_(screen),
      background_(background),
      ink_(ink_on(background)),
      font_(font != nullptr ? *font : kBuiltinFont),
      em_(std::max(std::min(screen.width, screen.height) / 38, kSmallestEm)),
      bar_area_(core_area(bootlogo_progress_area, screen)),
      text_top_(core_area(bootlogo_text_area, screen).y) {}

Pixel StatusPainter::tint(int share) const { return mixed(background_, ink_, share); }

Sprite StatusPainter::bar(int percent, double lag) const {
  const double share = std::clamp(std::abs(std::clamp(percent, -100, 100)) - lag, 0.0, 100.0);
  Rect filled = bar_area_;
  filled.width = static_cast<int>(bar_area_.width * share / 100);
  if (percent < 0)
    filled.x = bar_area_.right() - filled.width;
  const int margin = bar_area_.height * 2 / 3;
  Plate plate(grown(bar_area_, margin, margin), background_);
  plate.fill(bar_area_, bar_area_.height, tint(kTrackTint));
  plate.fill(filled, bar_area_.height, ink_);
  return std::move(plate).finish(bar_area_.height + margin);
}

StatusPainter::Paragraph StatusPainter::set(std::string_view text, std::size_t most_lines) const {
  const int widest = std::min(screen_.width - 2 * em_, kEmsInALine * em_);
  Paragraph paragraph;
  for (const std::string& line : font_.wrap(text, widest, em_, most_lines)) {
    const Image& picture = paragraph.lines.emplace_back(font_.line(line, widest, ink_, em_));
    paragraph.size = {std::max(paragraph.size.width, picture.width()),
                      paragraph.size.height + picture.height()};
  }
  return paragraph;
}

void StatusPainter::paste_centered(Plate& plate, const Paragraph& paragraph, int top) const {
  for (const Image& line : paragraph.lines) {
    plate.paste(line, centered(line.size(), screen_).x, top);
    top += line.height();
  }
}

Sprite StatusPainter::message(std::string_view text) const {
  // Under the bar there may be room for only one line, and then two stand higher up.
  const int room = (screen_.height - text_top_) / font_.line_height(em_);
  const Paragraph paragraph = set(text, std::max(room, 2));
  if (paragraph.size.width == 0)
    return {};
  Rect area = centered(paragraph.size, screen_);
  area.y = std::min(text_top_, screen_.height - area.height);
  Plate plate(grown(area, em_ * 2 / 3, em_ / 5), background_);
  paste_centered(plate, paragraph, area.y);
  return std::move(plate).finish(em_ / 2);
}

Sprite StatusPainter::prompt(const Prompt& prompt) const {
  const int margin = em_ * 2 / 3;
  const int width = std::min(std::max(bar_area_.width, 16 * em_), screen_.width - 2 * em_);
  Rect field = centered({std::max(width, 1), 2 * em_}, screen_);
  field.y = text_top_ - em_ / 3 - margin - field.height;
  const Paragraph label = set(prompt.label, kMostLabelLines);
  Rect label_area = centered(label.size, screen_);
  label_area.y = field.y - em_ / 2 - label_area.height;

  Plate plate(grown(bounding_box(field, label_area), margin, margin), background_);
  paste_centered(plate, label, label_area.y);
  const int border = em_ / 20 + 1;
  plate.fill(field, em_ * 2 / 5, tint(kBorderTint));
  plate.fill(grown(field, -border, -border), em_ * 2 / 5 - border, tint(kFieldTint));
  Rect room = grown(field, -margin, 0);
  if (prompt.has_caps_lock)
    room.width -= paint_caps_lock(plate, room);
  paint_answer(plate, prompt, room);
  return std::move(plate).finish(em_ * 2 / 5 + margin);
}

/// Returns how much of the room's right end it has taken.
int StatusPainter::paint_caps_lock(Plate& plate, const Rect& room) const {
  const int size = std::max(em_ * 2 / 3, kSmallestEm - 2);
  const Image words = kBuiltinFont.line("Caps Lock", room.width, background_, size);
  const int width = words.width() + size;
  const Rect sign{room.right() + em_ / 4 - width, middle_of(room, words.height() + 2), width,
                  words.height() + 2};
  plate.fill(sign, size / 3, ink_);
  plate.paste(words, sign.x + size / 2, sign.y + 1);
  return width + em_ / 4;
}

void StatusPainter::paint_answer(Plate& plate, const Prompt& prompt, const Rect& room) const {
  int x = room.x;
  if (prompt.text.empty()) {
    const int diameter = em_ * 9 / 20;
    const int step = em_ * 3 / 4;
    // In a full field, the last bullet comes and goes, so that each key still shows.
    const int most = room.width / step;
    const int count = prompt.bullets <= most ? prompt.bullets : most - (prompt.bullets - most) % 2;
    for (int drawn = 0; drawn < count; ++drawn, x += step)
      plate.fill({x, middle_of(room, diameter), diameter, diameter}, diameter, ink_);
  } else {
    const Image line = font_.line(font_.tail(prompt.text, room.width, em_), room.width, ink_, em_);
    plate.paste(line, x, middle_of(room, line.height()));
    x += line.width() + 1;
  }
  const int caret = em_ * 9 / 8;
  plate.fill({x, middle_of(room, caret), em_ / 20 + 1, caret}, 0, ink_);
}

Image StatusPainter::figures(std::string_view text) const {
  return cut_to_ink(kBuiltinFont.line(text, screen_.width, ink_, 2 * em_));
}

}  // namespace triptych
