#pragma once

#include <bitset>
#include <string>
#include <vector>

#include "pixels/image.hpp"

namespace triptych::test {

/// Reads the text off a screenshot of the kernel's console, with its 8x16 letters on black.
class ConsoleReader {
 public:
  /// `font` is a PSF1 file with the same letters.
  explicit ConsoleReader(const std::string& font);

  /// One line a row, each cell as the ASCII character that it is most like.
  std::string text_on(const Image& screen) const;

 private:
  using Cell = std::bitset<128>;

  char nearest_character(const Cell& cell) const;

  std::vector<Cell> glyphs_;  // from the space on
};

}  // namespace triptych::test
