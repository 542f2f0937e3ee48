#include "animation/overlay/message_font.hpp"

#include <algorithm>
#include <charconv>

#include "animation/overlay/lettering.hpp"
#include "animation/zip/text_file.hpp"
#include "base/error.hpp"
#include "base/utf8.hpp"

namespace triptych {
namespace {

template <typename Number>
bool parse_hex(std::string_view digits, Number& number) {
  const char* end = digits.data() + digits.size();
  const std::from_chars_result result = std::from_chars(digits.data(), end, number, 16);
  return result.ec == std::errc() && result.ptr == end;
}

}  // namespace

MessageFont::MessageFont(ByteView file, std::string_view name) {
  Quirks ignored;
  TextFile text(file, "", ignored);
  while (const std::optional<TextLine> line = text.next_line()) {
    if (!line->is_blank_or_comment() && !parse_glyph(line->text, glyphs_.emplace_back()))
      throw Error("{}: line {} is not CODE:BITS; give a font in GNU Unifont's .hex format", name,
                  line->number);
  }
  if (glyphs_.empty())
    throw Error("{}: no glyphs; give a font in GNU Unifont's .hex format", name);
  if (!std::ranges::is_sorted(glyphs_, {}, &Glyph::code))
    std::ranges::sort(glyphs_, {}, &Glyph::code);
}

bool MessageFont::parse_glyph(std::string_view text, Glyph& glyph) {
  const std::size_t colon = text.find(':');
  const std::string_view bits = text.substr(colon + 1);
  std::uint32_t code = 0;
  if (colon == std::string_view::npos || !parse_hex(text.substr(0, colon), code) ||
      (bits.size() != 2 * kHeight && bits.size() != 4 * kHeight))
    return false;
  const std::size_t digits = bits.size() / kHeight;
  glyph.code = code;
  glyph.width = 4 * static_cast<int>(digits);
  for (int y = 0; y < kHeight; ++y) {
    if (!parse_hex(bits.substr(y * digits, digits), glyph.rows[y]))
      return false;
  }
  return true;
}

const MessageFont::Glyph& MessageFont::glyph_for(char32_t code) const {
  static constexpr Glyph kSpace{.width = 8};
  static constexpr Glyph kBox{
      .width = 8,
      .rows = {0, 0, 0, 0x7e, 0x42, 0x42, 0x42, 0x42, 0x42, 0x42, 0x42, 0x42, 0x42, 0x7e}};
  if (code <= ' ')
    return kSpace;
  const auto found = std::ranges::lower_bound(glyphs_, code, {}, &Glyph::code);
  return found != glyphs_.end() && found->code == code ? *found : kBox;
}

Image MessageFont::line(std::string_view text, int widest, Rgb ink) const {
  std::vector<std::pair<const Glyph*, int>> placed;
  int width = 0;
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    text.remove_prefix(character.length);
    const Glyph& glyph = glyph_for(character.code);
    const bool joins_last = is_combining_accent(character.code) && width >= glyph.width;
    if (!joins_last && width + glyph.width > widest)
      break;
    width += joins_last ? 0 : glyph.width;
    placed.emplace_back(&glyph, width - glyph.width);
  }

  Image picture({width, kHeight}, ink);
  for (const auto& [glyph, left] : placed) {
    for (int y = 0; y < kHeight; ++y) {
      for (int x = 0; x < glyph->width; ++x)
        picture.at(left + x, y) |= (glyph->rows[y] >> (glyph->width - 1 - x) & 1) * kOpaque;
    }
  }
  return picture;
}

}  // namespace triptych
