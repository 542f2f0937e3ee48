#include "animation/overlay/lettering.hpp"

#include <bootlogo/status.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/utf8.hpp"
#include "codec/frame_decoder.hpp"

namespace triptych {
namespace {

constexpr int kFontColumns = 16;
constexpr int kFontRows = 6;
constexpr int kFontWeights = 2;

struct Spelling {
  std::u32string_view characters;
  std::string_view ascii;
};

// clang-format off
constexpr Spelling kSpellings[] = {
    {U"ÀÁÂÃÄÅĀĂĄ", "A"}, {U"àáâãäåāăą", "a"}, {U"ÇĆĈĊČ", "C"}, {U"çćĉċč", "c"},
    {U"ÐĎĐ", "D"}, {U"ðďđ", "d"}, {U"ÈÉÊËĒĔĖĘĚ", "E"}, {U"èéêëēĕėęě", "e"},
    {U"ĜĞĠĢ", "G"}, {U"ĝğġģ", "g"}, {U"ĤĦ", "H"}, {U"ĥħ", "h"},
    {U"ÌÍÎÏĨĪĬĮİ", "I"}, {U"ìíîïĩīĭįı", "i"}, {U"Ĵ", "J"}, {U"ĵ", "j"},
    {U"Ķ", "K"}, {U"ķ", "k"}, {U"ĹĻĽĿŁ", "L"}, {U"ĺļľŀł", "l"},
    {U"ÑŃŅŇŊ", "N"}, {U"ñńņňŋ", "n"}, {U"ÒÓÔÕÖØŌŎŐ", "O"}, {U"òóôõöøōŏő°", "o"},
    {U"ŔŖŘ", "R"}, {U"ŕŗř", "r"}, {U"ŚŜŞŠȘ", "S"}, {U"śŝşšș", "s"},
    {U"ŢŤŦȚ", "T"}, {U"ţťŧț", "t"}, {U"ÙÚÛÜŨŪŬŮŰŲ", "U"}, {U"ùúûüũūŭůűųµ", "u"},
    {U"Ŵ", "W"}, {U"ŵ", "w"}, {U"ÝŶŸ", "Y"}, {U"ýÿŷ", "y"}, {U"ŹŻŽ", "Z"}, {U"źżž", "z"},
    {U"Æ", "AE"}, {U"æ", "ae"}, {U"Œ", "OE"}, {U"œ", "oe"}, {U"Þ", "Th"}, {U"þ", "th"},
    {U"ß", "ss"}, {U"‘’‚‹›", "'"}, {U"“”„«»", "\""}, {U"‐‑–—−", "-"}, {U"…", "..."},
    {U"×", "x"}, {U"•·", "*"}, {U"©", "(c)"}, {U"®", "(R)"}, {U"€", "EUR"}, {U"¡¿", ""},
    {U"\u00a0\u2009\u202f", " "},
};
// clang-format on

std::string_view ascii_spelling(char32_t code, std::string_view otherwise) {
  if (is_combining_accent(code))
    return "";
  if (code < 0x7f)
    return code < ' ' ? " " : otherwise;
  for (const Spelling& spelling : kSpellings) {
    if (spelling.characters.find(code) != std::u32string_view::npos)
      return spelling.ascii;
  }
  return otherwise;
}

}  // namespace

Image read_font(const Archive& archive, std::size_t entry) {
  const std::string name = archive.name() + ": " + archive.entries()[entry].name;
  Image font;
  decode_frame(archive.read(entry), name, font);
  if (font.width() < kFontColumns || font.height() < kFontRows * kFontWeights)
    throw Error("{}: {}x{} is too small for a grid of {}x{} characters", name, font.width(),
                font.height(), kFontColumns, kFontRows);
  return font;
}

Image text_in_font(std::string_view text, const Image& font) {
  const Size glyph{font.width() / kFontColumns, font.height() / kFontRows / kFontWeights};
  Image line({glyph.width * static_cast<int>(text.size()), glyph.height});
  int x = 0;
  for (const unsigned char character : text) {
    const int cell = (character < ' ' || character > 0x7f ? '?' : character) - ' ';
    const int left = cell % kFontColumns * font.width() / kFontColumns;
    const int top = cell / kFontColumns * font.height() / kFontRows;
    for (int y = 0; y < glyph.height; ++y)
      std::copy_n(&font.row(top + y)[left], glyph.width, &line.at(x, y));
    x += glyph.width;
  }
  return line;
}

Image text_in_builtin_font(std::string_view text, Size area, Rgb ink) {
  Image line(area);
  const bootlogo_surface surface = line.surface();
  const bootlogo_rect all = bootlogo_upright(&surface, 0);
  bootlogo_draw_text(&surface, 0, &all, folded_to_ascii(text).c_str(), 0xffffff, 0);
  for (Pixel& pixel : line.pixels())
    pixel = pixel << 24 | ink;
  return line;
}

std::string folded_to_ascii(std::string_view text) {
  std::string folded;
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    folded += ascii_spelling(character.code, text.substr(0, character.length));
    text.remove_prefix(character.length);
  }
  return folded;
}

}  // namespace triptych
