#include "animation/overlay/message_font.hpp"

#include <algorithm>

#include "animation/overlay/hex_font.hpp"
#include "animation/overlay/outline_font.hpp"
#include "base/error.hpp"
#include "base/utf8.hpp"

namespace triptych {
namespace {

bool is_blank(char byte) { return static_cast<unsigned char>(byte) <= ' '; }

std::string_view without_blank_ends(std::string_view text) {
  while (!text.empty() && is_blank(text.front()))
    text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back()))
    text.remove_suffix(1);
  return text;
}

Glyph hollow_box(int size) {
  const int stroke = size / 24 + 1;
  Glyph box{{size / 10, -size * 7 / 10, size / 2, size * 7 / 10}, size * 7 / 10 * kSubpixels};
  for (int y = 0; y < box.box.height; ++y) {
    for (int x = 0; x < box.box.width; ++x) {
      const int depth = std::min({x, y, box.box.width - 1 - x, box.box.height - 1 - y});
      box.coverage.push_back(depth < stroke ? 255 : 0);
    }
  }
  return box;
}

// Outline fonts leave this to a shaper, which the device does without.
void put_on_letter(Rect& accent, const Rect& letter, int size) {
  accent.x = letter.x + (letter.width - accent.width) / 2;
  if (accent.bottom() < 0)
    accent.y = std::min(accent.y, letter.y - size / 16 - accent.height);
}

void stamp(Image& picture, const Glyph& glyph) {
  const Rect part = intersection(glyph.box, whole(picture.size()));
  for (int y = part.y; y < part.bottom(); ++y) {
    for (int x = part.x; x < part.right(); ++x) {
      const Pixel alpha = glyph.coverage[(y - glyph.box.y) * glyph.box.width + x - glyph.box.x];
      picture.at(x, y) = std::max(picture.at(x, y), alpha << 24 | (picture.at(x, y) & ~kOpaque));
    }
  }
}

}  // namespace

MessageFont::MessageFont(ByteView file, std::string_view name) {
  if (text_of(file).starts_with("wOF"))
    throw Error("{}: a font for the web; give its TrueType or OpenType file", name);
  if (is_outline_font(file))
    typeface_ = open_outline_font({file.begin(), file.end()}, name);
  else
    typeface_ = std::make_unique<HexFont>(file, name);
}

const Typeface& MessageFont::typeface() const {
  return typeface_ ? *typeface_ : builtin_typeface();
}

Glyph MessageFont::glyph(char32_t code, int size, int phase) const {
  if (code < ' ' || (code >= 0x7f && code <= 0xa0) || code == 0x202f)
    code = ' ';
  std::optional<Glyph> found = typeface().glyph(code, size, phase);
  if (!found)
    found = builtin_typeface().glyph(code, size, phase);
  return found ? std::move(*found) : hollow_box(size);
}

std::size_t MessageFont::fitting(std::string_view text, int widest, int size) const {
  // Accents take no room, so a line of them alone needs another end.
  constexpr std::size_t kLongestLine = 4096;
  std::size_t length = 0;
  for (int pen = 0; length < std::min(text.size(), kLongestLine);) {
    const Utf8Character character = first_character(text.substr(length));
    pen += glyph(character.code, size).advance;
    if (pen > widest * kSubpixels)
      break;
    length += character.length;
  }
  return length;
}

Image MessageFont::line(std::string_view text, int widest, Rgb ink, int size) const {
  const LineMetrics metrics = typeface().metrics(size);
  std::vector<Glyph> glyphs;
  int pen = 0;
  int width = 0;
  for (text = text.substr(0, fitting(text, widest, size)); !text.empty();) {
    const Utf8Character character = first_character(text);
    text.remove_prefix(character.length);
    Glyph next = glyph(character.code, size, pen % kSubpixels);
    if (glyphs.empty() && next.box.x < 0)
      pen = -next.box.x * kSubpixels;
    next.box.x += pen / kSubpixels;
    if (is_combining_accent(character.code) && !glyphs.empty() && next.box.height < metrics.height)
      put_on_letter(next.box, glyphs.back().box, size);
    pen += next.advance;
    width = std::max({width, pen / kSubpixels, next.box.right()});
    glyphs.push_back(std::move(next));
  }

  Image picture({std::clamp(widest, 0, width), metrics.height}, ink);
  for (Glyph& one : glyphs) {
    one.box.y += metrics.baseline;
    stamp(picture, one);
  }
  return picture;
}

std::vector<std::string> MessageFont::wrap(std::string_view text, int widest, int size,
                                           std::size_t most_lines) const {
  std::vector<std::string> lines;
  for (text = without_blank_ends(text); !text.empty() && lines.size() < most_lines;) {
    const std::string_view paragraph = text.substr(0, text.find('\n'));
    std::size_t length = fitting(paragraph, widest, size);
    if (length < paragraph.size()) {
      const std::size_t space = paragraph.rfind(' ', length);
      length = space != std::string_view::npos && space > 0
                   ? space
                   : std::max(length, first_character(paragraph).length);
    }
    lines.emplace_back(without_blank_ends(text.substr(0, length)));
    text.remove_prefix(length);
    text.remove_prefix(std::min(text.find_first_not_of(" \r"), text.size()));
    if (text.starts_with('\n'))
      text.remove_prefix(1);
  }
  if (!text.empty() && !lines.empty()) {
    const int room = widest - (glyph(U'…', size).advance + kSubpixels - 1) / kSubpixels;
    lines.back().resize(fitting(lines.back(), room, size));
    lines.back() += "…";
  }
  return lines;
}

std::string_view MessageFont::tail(std::string_view text, int widest, int size) const {
  int width = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const Utf8Character character = first_character(rest);
    rest.remove_prefix(character.length);
    width += glyph(character.code, size).advance;
  }
  while (!text.empty() && width > widest * kSubpixels) {
    const Utf8Character character = first_character(text);
    text.remove_prefix(character.length);
    width -= glyph(character.code, size).advance;
  }
  return text;
}

}  // namespace triptych
