#include "bootart/layout.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/parse.hpp"
#include "codec/picture.hpp"
#include "pixels/transform.hpp"

namespace triptych::bootart {
namespace {

/// A box at the screen's centre, and how the picture meets it.
struct LogoBox {
  Size size;
  Fit fit;
};

Size share_of(Size screen, int percent_across, int percent_down) {
  return {std::max(1, (screen.width * percent_across + 50) / 100),
          std::max(1, (screen.height * percent_down + 50) / 100)};
}

bool is_larger(Size picture, Size room) {
  return picture.width > room.width || picture.height > room.height;
}

/// A logo cropped to its ink may have the screen's shape by chance.
bool is_cut_out(const Image& picture) {
  const auto is_ink = [](Pixel pixel) { return pixel >= kOpaque; };
  return picture.pixels().front() >> 24 == 0 &&
         (std::ranges::any_of(picture.row(0), is_ink) ||
          std::ranges::any_of(picture.row(picture.height() - 1), is_ink));
}

LogoBox box_for(const Layout& layout, Size picture, bool is_drawing, bool may_fill = true) {
  const Size screen = layout.screen;
  if (const std::optional<LogoSize>& wanted = layout.logo_size)
    return {
        wanted->percent > 0 ? share_of(screen, wanted->percent, wanted->percent) : wanted->pixels,
        layout.fit.value_or(Fit::kContain)};
  if (layout.fit || layout.corner)
    return {screen, layout.fit.value_or(Fit::kCenter)};

  // 1366x768 and 1920x1080 count as one shape.
  const double likeness = 1.0 * picture.width * screen.height / picture.height / screen.width;
  if (may_fill && std::abs(likeness - 1) < 0.01 && (is_drawing || picture.width * 2 > screen.width))
    return {screen, Fit::kCover};
  // Half the height leaves room for a spinner and a message below.
  if (is_drawing || is_larger(picture, screen))
    return {share_of(screen, 60, 50), Fit::kContain};
  return {screen, Fit::kCenter};
}

LaidOut in_box(Image picture, LogoBox box, const Layout& layout) {
  const Size screen = layout.screen;
  const Rect area = fitted(picture.size(), box.size, box.fit);
  const Size shown = intersection(area, whole(box.size)).size();
  bool is_cropped = box.fit == Fit::kCenter && shown != area.size();
  Image canvas;
  if (box.size == screen && !layout.corner) {
    canvas = placed(picture, screen, box.fit);
  } else {
    const Image logo =
        shown == area.size() ? scaled(picture, shown) : placed(picture, shown, box.fit);
    Rect place = centered(shown, screen);
    if (layout.corner)
      place = {layout.corner->x, layout.corner->y, shown.width, shown.height};
    is_cropped |= intersection(place, whole(screen)) != place;
    canvas = Image(screen, 0);
    draw_over(canvas, logo, place.x, place.y);
  }
  return {std::move(picture), std::move(canvas), is_cropped};
}

}  // namespace

LogoSize parse_logo_size(std::string_view text) {
  try {
    if (text.ends_with('%'))
      return {.percent = parse_int(text.substr(0, text.size() - 1), 1, 100)};
    return {.pixels = parse_size(text)};
  } catch (const UsageError&) {
    throw UsageError("'{}' is not a logo's size; write it like 40% (up to 100%) or 400x200", text);
  }
}

Corner parse_corner(std::string_view text) {
  const std::size_t comma = text.find(',');
  if (comma == std::string_view::npos)
    throw UsageError("'{}' is not a corner; write it like 543,371", text);
  return {parse_int(text.substr(0, comma), 0, BOOTLOGO_MAX_SIDE),
          parse_int(text.substr(comma + 1), 0, BOOTLOGO_MAX_SIDE)};
}

LaidOut Layout::lay_out(const ArtFile& file) const {
  std::optional<LogoBox> drawn_in;
  Image picture = decode_picture(file.bytes, file.name, *file.format, [&](Size own) {
    drawn_in = box_for(*this, own, true);
    return fitted(own, drawn_in->size, drawn_in->fit).size();
  });
  return drawn_in ? in_box(std::move(picture), *drawn_in, *this) : lay_out(std::move(picture));
}

LaidOut Layout::lay_out(Image picture) const {
  const LogoBox box =
      box_for(*this, picture.size(), false, picture.size() == screen || !is_cut_out(picture));
  return in_box(std::move(picture), box, *this);
}

}  // namespace triptych::bootart
