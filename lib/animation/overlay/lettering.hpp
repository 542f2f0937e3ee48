#pragma once

// Lines of text as pictures with alpha.

#include <string>
#include <string_view>

#include "animation/zip/archive.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Decodes clock_font.png or progress_font.png, or throws.
Image read_font(const Archive& archive, std::size_t entry);

/// ASCII text in the regular half of a font from `read_font`.
Image text_in_font(std::string_view text, const Image& font);

/// UTF-8 text in the core's font, as the core draws it in an area of this size.
Image text_in_builtin_font(std::string_view text, Size area, Rgb ink);

inline bool is_combining_accent(char32_t code) { return code >= 0x300 && code < 0x370; }

/// Spells accented Latin letters and typographic signs in ASCII, which is all that the core's font
/// has, and makes control characters spaces. Everything else stays.
std::string folded_to_ascii(std::string_view text);

}  // namespace triptych
