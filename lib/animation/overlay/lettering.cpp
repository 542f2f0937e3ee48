#include "animation/overlay/lettering.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "codec/frame_decoder.hpp"

namespace triptych {
namespace {

constexpr int kFontColumns = 16;
constexpr int kFontRows = 6;
constexpr int kFontWeights = 2;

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

}  // namespace triptych
