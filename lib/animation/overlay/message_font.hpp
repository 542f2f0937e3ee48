#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Several times all of GNU Unifont.
inline constexpr std::size_t kMaxMessageFontBytes = std::size_t{32} << 20;

/// A font in GNU Unifont's .hex format, for messages in any script.
class MessageFont {
 public:
  static constexpr int kHeight = 16;

  /// Throws if a line is not a glyph, or if there is none. `name` is for errors.
  MessageFont(ByteView file, std::string_view name);

  /// UTF-8 text from left to right, as a picture with alpha. It ends where `widest` has no room for
  /// the next character. One that the font lacks is a box.
  Image line(std::string_view text, int widest, Rgb ink) const;

 private:
  struct Glyph {
    char32_t code = 0;
    int width = 0;
    std::array<std::uint16_t, kHeight> rows{};  // the highest of `width` bits is on the left
  };

  static bool parse_glyph(std::string_view text, Glyph& glyph);
  const Glyph& glyph_for(char32_t code) const;

  std::vector<Glyph> glyphs_;  // by code
};

}  // namespace triptych
