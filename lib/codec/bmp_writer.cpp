#include "codec/bmp_writer.hpp"

#include <algorithm>
#include <functional>

#include "base/error.hpp"
#include "pixels/palette.hpp"

namespace triptych {
namespace {

enum class BmpCompression : std::uint32_t { kNone = 0, kRle8 = 1, kBitFields = 3 };

/// The headers, then `table` (a palette or masks), then the rows. Only a longer info header holds
/// a fourth mask.
Bytes bmp_of(Size size, int bits, BmpCompression compression, std::span<const Pixel> table,
             ByteView rows) {
  constexpr std::uint32_t kFileHeaderSize = 14;
  constexpr std::uint32_t kInfoHeaderSize = 40;
  constexpr std::uint32_t kPixelsPerMetre = 2835;
  const bool has_masks = compression == BmpCompression::kBitFields;
  const auto table_size = static_cast<std::uint32_t>(table.size());
  const auto rows_size = static_cast<std::uint32_t>(rows.size());
  const std::uint32_t rows_offset = kFileHeaderSize + kInfoHeaderSize + table_size * 4;

  Bytes file{'B', 'M'};
  file.reserve(rows_offset + rows_size);
  for (const std::uint32_t field :
       {rows_offset + rows_size, 0U, rows_offset,
        kInfoHeaderSize + (has_masks && table_size == 4 ? table_size * 4 : 0),
        static_cast<std::uint32_t>(size.width), static_cast<std::uint32_t>(size.height)})
    append_u32(file, field);
  append_u16(file, 1);
  append_u16(file, bits);
  for (const std::uint32_t field :
       {static_cast<std::uint32_t>(compression), rows_size, kPixelsPerMetre, kPixelsPerMetre,
        has_masks ? 0 : table_size, 0U})
    append_u32(file, field);
  for (const Pixel entry : table)
    append_u32(file, has_masks ? entry : entry & ~kOpaque);
  file.insert(file.end(), rows.begin(), rows.end());
  return file;
}

std::size_t padded_row_size(int width, int pixel_bytes) {
  return (static_cast<std::size_t>(width) * pixel_bytes + 3) / 4 * 4;
}

/// `stored` gives the value of a pixel in the file.
template <typename Stored = std::identity>
Bytes direct_rows(const Image& picture, int pixel_bytes, Stored stored = {}) {
  const std::size_t row_size = padded_row_size(picture.width(), pixel_bytes);
  Bytes rows(row_size * picture.height());
  for (int y = 0; y < picture.height(); ++y) {
    std::uint8_t* out = &rows[row_size * (picture.height() - 1 - y)];
    for (const Pixel pixel : picture.row(y)) {
      const std::uint32_t value = stored(pixel);
      for (int byte = 0; byte < pixel_bytes; ++byte)
        *out++ = static_cast<std::uint8_t>(value >> 8 * byte);
    }
  }
  return rows;
}

constexpr std::size_t kLongestRle8Packet = 255;

std::size_t leading_run(ByteView indices, std::size_t most) {
  const ByteView start = indices.first(std::min(indices.size(), most));
  return std::ranges::find_if(start, [&](int index) { return index != start[0]; }) - start.begin();
}

void append_rle8_row(Bytes& rows, ByteView row) {
  // A packet of plain indices holds at least three, and ending one for a shorter run gains nothing.
  constexpr std::size_t kFewestPlain = 3;
  constexpr std::size_t kWorthwhileRun = 4;
  while (!row.empty()) {
    std::size_t count = 0;
    while (count < std::min(row.size(), kLongestRle8Packet - 1) &&
           leading_run(row.subspan(count), kWorthwhileRun) < kWorthwhileRun)
      ++count;
    if (count >= kFewestPlain) {
      append_u16(rows, count << 8);
      rows.insert(rows.end(), row.data(), row.data() + count);
      if (count % 2 != 0)
        rows.push_back(0);
    } else {
      count = leading_run(row, kLongestRle8Packet);
      append_u16(rows, count | row[0] << 8);
    }
    row = row.subspan(count);
  }
}

Bytes indexed_bmp(Size size, Indexed indexed, BmpForm form) {
  constexpr std::uint16_t kEndOfRow = 0x0000;
  constexpr std::uint16_t kEndOfPicture = 0x0100;
  Bytes plain;
  Bytes packed;
  for (int y = size.height - 1; y >= 0; --y) {
    const ByteView row = ByteView(indexed.indices).subspan(Size{size.width, y}.area(), size.width);
    plain.insert(plain.end(), row.begin(), row.end());
    plain.resize(padded_row_size(size.width, 1) * (size.height - y));
    append_rle8_row(packed, row);
    append_u16(packed, y > 0 ? kEndOfRow : kEndOfPicture);
  }
  // Some vendors' loaders take the palette to be full.
  if (form != BmpForm::kSmallest)
    indexed.palette.resize(256);
  if (form == BmpForm::kSmallest ? packed.size() < plain.size() : form == BmpForm::kRle8)
    return bmp_of(size, 8, BmpCompression::kRle8, indexed.palette, packed);
  return bmp_of(size, 8, BmpCompression::kNone, indexed.palette, plain);
}

}  // namespace

Bytes encode_bmp(const Image& picture, BmpForm form) {
  if (form == BmpForm::kWithAlpha) {
    constexpr Pixel kMasks[] = {0x00ff0000, 0x0000ff00, 0x000000ff, 0xff000000};
    return bmp_of(picture.size(), 32, BmpCompression::kBitFields, kMasks, direct_rows(picture, 4));
  }
  if (form == BmpForm::kHighColor) {
    constexpr Pixel kMasks[] = {0xf800, 0x07e0, 0x001f};
    const auto to_565 = [](Pixel pixel) {
      return bootlogo_pack(BOOTLOGO_RGB565, pixel & ~kOpaque);
    };
    return bmp_of(picture.size(), 16, BmpCompression::kBitFields, kMasks,
                  direct_rows(picture, 2, to_565));
  }
  if (form == BmpForm::kPadded)
    return bmp_of(picture.size(), 32, BmpCompression::kNone, {},
                  direct_rows(picture, 4, [](Pixel pixel) { return pixel | kOpaque; }));
  if (form == BmpForm::kPalette || form == BmpForm::kRle8) {
    std::optional<Indexed> indexed = indexed_exactly(picture.pixels(), kOpaque);
    if (!indexed)
      throw Error("a BMP of 8 bits holds at most 256 colours");
    return indexed_bmp(picture.size(), *std::move(indexed), form);
  }
  Bytes file = bmp_of(picture.size(), 24, BmpCompression::kNone, {}, direct_rows(picture, 3));
  if (form == BmpForm::kSmallest) {
    if (const std::optional<Indexed> indexed = indexed_exactly(picture.pixels(), kOpaque)) {
      if (Bytes small = indexed_bmp(picture.size(), *indexed, form); small.size() < file.size())
        return small;
    }
  }
  return file;
}

}  // namespace triptych
