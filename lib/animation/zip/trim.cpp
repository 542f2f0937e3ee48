#include <bootlogo/bootlogo.h>

#include <cstdlib>

#include "animation/zip/description.hpp"
#include "animation/zip/text_file.hpp"
#include "base/error.hpp"

namespace triptych {
namespace {

std::optional<Rect> scan_area(std::string_view text) {
  FieldScanner fields(text);
  const auto after = [&fields](std::string_view sign) {
    return fields.literal(sign) ? fields.integer() : std::nullopt;
  };
  const auto width = fields.integer();
  const auto height = after("x");
  const auto x = after("+");
  const auto y = after("+");
  if (!width || !height || !x || !y || *width < 0 || *height < 0 ||
      std::max({*width, *height, std::abs(*x), std::abs(*y)}) > BOOTLOGO_MAX_SIDE)
    return std::nullopt;
  return Rect{*x, *y, *width, *height};
}

}  // namespace

std::vector<Rect> parse_trim(ByteView file, std::size_t frames, const std::string& name,
                             Quirks& quirks) {
  TextFile text(file, name, quirks);
  std::vector<Rect> areas;
  int gap_line = 0;
  int bad_line = 0;
  while (areas.size() < frames && bad_line == 0) {
    const std::optional<TextLine> line = text.next_line();
    if (!line) {
      bad_line = static_cast<int>(areas.size()) + 1;
    } else if (line->is_blank_or_comment()) {
      gap_line = gap_line == 0 ? line->number : gap_line;
    } else if (const std::optional<Rect> area = scan_area(line->text)) {
      areas.push_back(*area);
      text.note_if_unended(*line);
    } else {
      bad_line = line->number;
    }
  }

  // A blank line is harmless if every frame has its line. If not, it may stand for a lost one.
  if (bad_line != 0) {
    bad_line = gap_line == 0 ? bad_line : gap_line;
    areas.resize(static_cast<std::size_t>(bad_line) - 1);
    text.note(Quirk::Kind::kBadTrim, bad_line,
              fmt::format("the line is missing or is not WxH+X+Y, so {} of {} frames are untrimmed",
                          frames - areas.size(), frames));
  } else if (gap_line != 0) {
    text.note(Quirk::Kind::kSkippedLine, gap_line,
              "a blank line or a comment is skipped, but Android trims nothing after it");
  }
  return areas;
}

}  // namespace triptych
