#include "animation/zip/description.hpp"

#include <charconv>
#include <utility>

#include "animation/zip/text_file.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"

namespace triptych {
namespace {

std::optional<Rgb> scan_color(FieldScanner& fields) {
  constexpr std::size_t kDigits = 6;
  if (!fields.literal("#"))
    return std::nullopt;
  const std::string_view digits = fields.word(kDigits);
  const char* end = digits.data() + digits.size();
  Rgb color = 0;
  if (digits.size() != kDigits || std::from_chars(digits.data(), end, color, 16).ptr != end)
    return std::nullopt;
  return color;
}

// One coordinate of the clock: a number, or nothing for "c". Returns false if it is neither.
bool scan_coordinate(std::string_view word, std::optional<int>& coordinate) {
  FieldScanner fields(word);
  coordinate = fields.integer();
  return word == "c" || (coordinate && fields.rest().empty());
}

struct Header {
  Rect box;
  int fps = 0;
  bool shows_progress = false;
  bool is_vendors = false;
};

// WIDTH HEIGHT FPS [PROGRESS], or as OPPO, realme and OnePlus write it, g WIDTH HEIGHT X Y FPS.
std::optional<Header> scan_header(std::string_view line) {
  FieldScanner fields(line);
  const bool is_vendors = fields.literal("g");
  std::array<int, 5> numbers{};
  for (int& number : std::span(numbers).first(is_vendors ? 5 : 3)) {
    const std::optional<int> scanned = fields.integer();
    if (!scanned)
      return std::nullopt;
    number = *scanned;
  }
  if (is_vendors)
    return Header{{numbers[2], numbers[3], numbers[0], numbers[1]}, numbers[4], false, true};
  return Header{{0, 0, numbers[0], numbers[1]}, numbers[2], fields.integer().value_or(0) != 0};
}

class DescriptionParser {
 public:
  DescriptionParser(ByteView file, const std::string& name, Quirks& quirks)
      : name_(name), file_(file, name, quirks) {}

  Description parse() {
    while (const std::optional<TextLine> line = file_.next_line()) {
      line_ = *line;
      if (!line_.is_blank_or_comment())
        parse_line();
    }
    check_header();
    if (result_.parts.empty())
      throw Error("{}: no parts, so no frames; add a line such as \"p 0 0 part0\"{}", name_,
                  first_skipped());
    return std::move(result_);
  }

 private:
  void parse_line() {
    const bool is_header = parse_header();
    if (!is_header && !parse_dynamic_colors() && !parse_system() && !parse_part()) {
      note(Quirk::Kind::kSkippedLine, "the line is not understood, and is skipped");
      if (first_skipped_line_ == 0)
        first_skipped_line_ = line_.number;
      return;
    }
    // Android minds spaces only before a letter.
    if (line_.is_indented && !is_header)
      note(Quirk::Kind::kLeadingSpace, "the line starts with a space");
    file_.note_if_unended(line_);
  }

  bool parse_header() {
    const std::optional<Header> header = scan_header(line_.text);
    if (!header)
      return false;
    if (has_header_)
      note(Quirk::Kind::kBadField, "a second WIDTH HEIGHT FPS line replaces the first",
           "keep only one of them");
    if (header->fps > kMaxFps)
      note(Quirk::Kind::kBadField, fmt::format("{} fps is played as {}", header->fps, kMaxFps),
           "give a rate that a screen can show, such as 30 or 60");
    if (header->is_vendors)
      note(Quirk::Kind::kVendorHeader, "it starts with g");
    has_header_ = true;
    result_.size = header->box.size();
    result_.place = header->box == whole(result_.size) ? std::nullopt : std::optional(header->box);
    result_.fps = std::min(header->fps, kMaxFps);
    result_.shows_progress = header->shows_progress;
    return true;
  }

  bool parse_dynamic_colors() {
    FieldScanner fields(line_.text);
    if (fields.word() != "dynamic_colors" || fields.rest().empty())
      return false;
    DynamicColors dynamic{.path = std::string(fields.word())};
    for (Rgb& color : dynamic.colors)
      color = color_or_black(fields).value_or(0);
    dynamic.start = fields.integer().value_or(0);
    dynamic.end = fields.integer().value_or(0);
    result_.dynamic_colors = std::move(dynamic);
    return true;
  }

  bool parse_system() {
    if (FieldScanner(line_.text).word() != "$SYSTEM")
      return false;
    result_.parts.push_back({.count = 1, .is_system = true, .line = line_.number});
    return true;
  }

  bool parse_part() {
    const char letter = line_.text.front();
    FieldScanner fields(line_.text.substr(1));
    const auto count = fields.integer();
    const auto pause = fields.integer();
    const std::string_view path = fields.word();
    const bool is_letter = (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z';
    if (!is_letter || !count || !pause || *count < 0 || path.empty())
      return false;

    PartLine part{.count = *count,
                  .pause = std::max(*pause, 0),
                  .path = std::string(path),
                  .line = line_.number};
    if (letter == 'p' || letter == 'c' || letter == 'f')
      part.type = static_cast<PartType>(letter);
    else
      note(Quirk::Kind::kBadField,
           fmt::format("{} {} is played as p", letter < 'a' ? "a capital" : "the letter", letter),
           "start the line with a small p, c or f");
    parse_part_options(fields, part);
    result_.parts.push_back(std::move(part));
    return true;
  }

  // Each option counts only if the one before it is there.
  void parse_part_options(FieldScanner& fields, PartLine& part) {
    if (fields.rest().empty())
      return;
    if (part.type == PartType::kFading) {
      const auto fade = fields.integer();
      if (!fade) {
        note(Quirk::Kind::kBadField, "FADE is missing, so the rest of the line is skipped",
             "write it as: f COUNT PAUSE FOLDER FADE");
        return;
      }
      part.fade = std::max(*fade, 0);
    }
    if (fields.rest().empty() || fields.rest().starts_with("# "))
      return;
    if (const auto color = color_or_black(fields)) {
      part.background = *color;
      part.clock = clock_position(fields);
    }
  }

  std::optional<Rgb> color_or_black(FieldScanner& fields) {
    const auto color = scan_color(fields);
    if (!color)
      note(Quirk::Kind::kBadField, "a colour is not #RRGGBB, so black is used",
           "write a colour as #RRGGBB");
    return color;
  }

  std::optional<TextPosition> clock_position(FieldScanner& fields) {
    std::string_view x = fields.word();
    std::string_view y = fields.word();
    if (x.empty() || x.starts_with('#'))
      return std::nullopt;
    if (y.empty() || y.starts_with('#'))
      y = std::exchange(x, "c");
    TextPosition position;
    if (scan_coordinate(x, position.x) && scan_coordinate(y, position.y))
      return position;
    note(Quirk::Kind::kBadField, "the clock's position is neither a number nor c",
         "write a clock position as a number or c");
    return std::nullopt;
  }

  void check_header() const {
    if (!has_header_)
      throw Error("{}: no size and rate; start it with WIDTH HEIGHT FPS, such as \"800 480 30\"{}",
                  name_, first_skipped());
    checked_picture_size(result_.size.width, result_.size.height, name_);
    if (result_.fps <= 0)
      throw Error("{}: {} fps cannot be played; give a rate of 1 or more", name_, result_.fps);
  }

  std::string first_skipped() const {
    return first_skipped_line_ == 0
               ? ""
               : fmt::format(" (line {} is not understood)", first_skipped_line_);
  }

  void note(Quirk::Kind kind, std::string message, std::string_view remedy = {}) {
    file_.note(kind, line_.number, std::move(message), remedy);
  }

  std::string name_;
  TextFile file_;
  TextLine line_;
  Description result_;
  bool has_header_ = false;
  int first_skipped_line_ = 0;
};

}  // namespace

Rect box_on_screen(Size box, const std::optional<Rect>& place, Size screen, Fit fit) {
  const Rect usual = fitted(box, screen, fit);
  const bool is_in_place = place && usual.size() == place->size() && place->x >= 0 &&
                           place->y >= 0 && place->x <= screen.width - box.width &&
                           place->y <= screen.height - box.height;
  return is_in_place ? *place : usual;
}

bool is_header_line(std::string_view line) { return scan_header(line).has_value(); }

void check_description_size(std::size_t bytes, const std::string& name) {
  if (bytes > kMaxDescriptionBytes)
    throw Error("{}: past the limit of {} MiB; make it shorter", name, kMaxDescriptionBytes >> 20);
}

Description parse_description(ByteView file, const std::string& name, Quirks& quirks) {
  check_description_size(file.size(), name);
  return DescriptionParser(file, name, quirks).parse();
}

std::string mended_text(ByteView file) {
  Quirks ignored;
  TextFile text(file, "", ignored);
  std::string mended;
  while (const std::optional<TextLine> line = text.next_line())
    mended.append(line->text).push_back('\n');
  return mended;
}

}  // namespace triptych
