#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "animation/overlay/typeface.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Several times all of GNU Unifont, and room for a CJK font.
inline constexpr std::size_t kMaxMessageFontBytes = std::size_t{32} << 20;

/// Sets UTF-8 text from left to right. `size` is the height of an em in pixels. A character that
/// neither this font nor the built-in one has is a box, and a control character is a space.
class MessageFont {
 public:
  /// The built-in font.
  MessageFont() = default;
  /// A TrueType, OpenType or .hex file. Throws if it is none of them. `name` is for errors.
  MessageFont(ByteView file, std::string_view name);

  int line_height(int size) const { return typeface().metrics(size).height; }

  /// A picture with alpha. It ends where `widest` has no room for the next character.
  Image line(std::string_view text, int widest, Rgb ink, int size = 16) const;

  /// Breaks at newlines, between words, and inside a word that is wider than a line. Blank lines at
  /// either end are dropped. What does not fit in `most_lines` gives way to an ellipsis.
  std::vector<std::string> wrap(std::string_view text, int widest, int size,
                                std::size_t most_lines) const;

  /// As much of the text's end as fits.
  std::string_view tail(std::string_view text, int widest, int size) const;

 private:
  const Typeface& typeface() const;
  Glyph glyph(char32_t code, int size, int phase = 0) const;
  /// How many bytes from the start fit in a width.
  std::size_t fitting(std::string_view text, int widest, int size) const;

  std::unique_ptr<Typeface> typeface_;  // null for the built-in one
};

}  // namespace triptych
