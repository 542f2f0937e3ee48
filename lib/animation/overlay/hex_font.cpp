#include "animation/overlay/hex_font.hpp"

#include <algorithm>
#include <charconv>

#include "animation/zip/text_file.hpp"
#include "base/error.hpp"

namespace triptych {
namespace {

template <typename Number>
bool parse_hex(std::string_view digits, Number& number) {
  const char* end = digits.data() + digits.size();
  const std::from_chars_result result = std::from_chars(digits.data(), end, number, 16);
  return result.ec == std::errc() && result.ptr == end;
}

}  // namespace

HexFont::HexFont(ByteView file, std::string_view name) {
  Quirks ignored;
  TextFile text(file, "", ignored);
  while (const std::optional<TextLine> line = text.next_line()) {
    if (!line->is_blank_or_comment() && !parse_bitmap(line->text, bitmaps_.emplace_back()))
      throw Error("{}: line {} is not CODE:BITS; give a TrueType, OpenType or .hex font", name,
                  line->number);
  }
  if (bitmaps_.empty())
    throw Error("{}: no glyphs; give a TrueType, OpenType or .hex font", name);
  if (!std::ranges::is_sorted(bitmaps_, {}, &Bitmap::code))
    std::ranges::sort(bitmaps_, {}, &Bitmap::code);
}

bool HexFont::parse_bitmap(std::string_view text, Bitmap& bitmap) {
  const std::size_t colon = text.find(':');
  const std::string_view bits = text.substr(colon + 1);
  std::uint32_t code = 0;
  if (colon == std::string_view::npos || !parse_hex(text.substr(0, colon), code) ||
      (bits.size() != 2 * kHeight && bits.size() != 4 * kHeight))
    return false;
  const std::size_t digits = bits.size() / kHeight;
  bitmap.code = code;
  bitmap.width = 4 * static_cast<int>(digits);
  for (int y = 0; y < kHeight; ++y) {
    if (!parse_hex(bits.substr(y * digits, digits), bitmap.rows[y]))
      return false;
  }
  return true;
}

const HexFont::Bitmap& HexFont::bitmap_for(char32_t code) const {
  static constexpr Bitmap kSpace{.width = 8};
  static constexpr Bitmap kBox{
      .width = 8,
      .rows = {0, 0, 0, 0x7e, 0x42, 0x42, 0x42, 0x42, 0x42, 0x42, 0x42, 0x42, 0x42, 0x7e}};
  if (code <= ' ')
    return kSpace;
  const auto found = std::ranges::lower_bound(bitmaps_, code, {}, &Bitmap::code);
  return found != bitmaps_.end() && found->code == code ? *found : kBox;
}

LineMetrics HexFont::metrics(int size) const {
  return {kBaseline * scale_for(size), kHeight * scale_for(size)};
}

std::optional<Glyph> HexFont::glyph(char32_t code, int size, int /*phase*/) const {
  const Bitmap& bitmap = bitmap_for(code);
  const int scale = scale_for(size);
  Glyph glyph{{0, -kBaseline * scale, bitmap.width * scale, kHeight * scale}};
  if (is_combining_accent(code))
    glyph.box.x = -glyph.box.width;
  else
    glyph.advance = glyph.box.width * kSubpixels;
  for (int y = 0; y < glyph.box.height; ++y) {
    for (int x = 0; x < glyph.box.width; ++x)
      glyph.coverage.push_back((bitmap.rows[y / scale] >> (bitmap.width - 1 - x / scale) & 1) *
                               255);
  }
  return glyph;
}

}  // namespace triptych
