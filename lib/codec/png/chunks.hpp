#pragma once

// What both short cuts round libpng know of a PNG's framing.

#include <optional>
#include <vector>

#include "base/bytes.hpp"
#include "base/geometry.hpp"

namespace triptych {

/// A chunk's length and type come before its body, and its CRC after.
inline constexpr std::size_t kPngChunkStart = 8;
inline constexpr std::size_t kPngCrcSize = 4;

inline std::uint32_t read_big_u32(ByteView bytes, std::size_t offset) {
  return __builtin_bswap32(read_u32(bytes, offset));
}

/// Removes a whole chunk with the right CRC from the start of `file`, and gives its body.
std::optional<ByteView> take_png_chunk(ByteView& file);

/// What the chunks before the data say.
struct PngHead {
  enum ColorType { kGrey = 0, kRgb = 2, kPalette = 3, kRgba = 6 };

  Size size;
  int depth = 0;
  int color_type = 0;
  bool is_interlaced = false;
  ByteView palette;
  ByteView transparency;
  ByteView rest;  ///< From the first IDAT chunk's length on. It holds at least that and the type.

  /// Whether each pixel is three or four bytes that need nothing but putting in order.
  bool is_true_color() const {
    return (color_type == kRgb || color_type == kRgba) && depth == 8 && palette.empty() &&
           transparency.empty();
  }
  /// As the filters count it, for depths up to 8.
  int pixel_bytes() const { return color_type == kRgba ? 4 : (color_type == kRgb ? 3 : 1); }
};

/// Gives nothing unless the chunks are sound, known and in order, and the size is within the
/// limits.
std::optional<PngHead> read_png_head(ByteView file);

/// The bodies of the IDAT chunks, or nothing if one is cut short or damaged.
std::vector<ByteView> png_data_of(const PngHead& head);

}  // namespace triptych
