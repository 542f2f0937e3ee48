#pragma once

// The form of a kit's BMPs.

#include <optional>
#include <string>
#include <string_view>

#include "bootart/files.hpp"
#include "codec/bmp_writer.hpp"

namespace triptych::bootart {

/// 8, 16, 24 or 32. Throws UsageError.
BmpForm parse_bmp_depth(std::string_view text);

/// An opaque screen in at most 256 colours, of which the background stays exact.
Image with_few_colors(Image screen, Rgb background);

/// A BMP that shows `screen`: in `form` if there is one, else in 24 bits, or in fewer bytes with no
/// loss where only that fits a loader's usual room. `is_small` takes the fewest bytes in any case.
Bytes kit_bmp(const Image& screen, Rgb background, std::optional<BmpForm> form, bool is_small);

/// A kit's file's size, and a word on a BMP that is past that room.
std::string kit_file_summary(const ArtFile& file);

}  // namespace triptych::bootart
