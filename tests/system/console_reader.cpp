#include "console_reader.hpp"

#include <algorithm>

#include "base/input.hpp"

namespace triptych::test {
namespace {

constexpr int kCellWidth = 8;
constexpr int kCellHeight = 16;
constexpr int kCellBits = kCellWidth * kCellHeight;
constexpr int kPsfHeaderBytes = 4;

}  // namespace

ConsoleReader::ConsoleReader(const std::string& font) {
  const Bytes file = read_file(font);
  for (int character = ' '; character <= '~'; ++character) {
    Cell& glyph = glyphs_.emplace_back();
    for (int bit = 0; bit < kCellBits; ++bit) {
      const int row = file.at(kPsfHeaderBytes + character * kCellHeight + bit / kCellWidth);
      glyph[bit] = (row & (0x80 >> (bit % kCellWidth))) != 0;
    }
  }
}

char ConsoleReader::nearest_character(const Cell& cell) const {
  if (cell.none() || cell.all())
    return ' ';
  const auto distance = [&cell](const Cell& glyph) { return (glyph ^ cell).count(); };
  return static_cast<char>(' ' +
                           (std::ranges::min_element(glyphs_, {}, distance) - glyphs_.begin()));
}

std::string ConsoleReader::text_on(const Image& screen) const {
  const Size size = screen.size();
  const Pixel* const pixels = screen.pixels().data();
  std::string text;
  for (int top = 0; top + kCellHeight <= size.height; top += kCellHeight) {
    for (int left = 0; left + kCellWidth <= size.width; left += kCellWidth) {
      Cell cell;
      for (int bit = 0; bit < kCellBits; ++bit) {
        if (pixels[(top + bit / kCellWidth) * size.width + left + bit % kCellWidth] != kOpaque)
          cell.set(bit);
      }
      text += nearest_character(cell);
    }
    text.erase(text.find_last_not_of(" \n") + 1);
    text += '\n';
  }
  return text;
}

}  // namespace triptych::test
