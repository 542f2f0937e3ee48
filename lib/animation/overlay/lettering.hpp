#pragma once

// Text in the fonts that a zip brings for its clock and its percentage.

#include <string_view>

#include "animation/zip/archive.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Decodes clock_font.png or progress_font.png, or throws.
Image read_font(const Archive& archive, std::size_t entry);

/// ASCII text in the regular half of a font from `read_font`.
Image text_in_font(std::string_view text, const Image& font);

}  // namespace triptych
