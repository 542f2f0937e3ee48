#include "container/stored_bmp.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "codec/bmp_writer.hpp"
#include "codec/core_image.hpp"
#include "codec/deflate.hpp"
#include "codec/picture.hpp"
#include "pixels/palette.hpp"

namespace triptych::container {
namespace {

/// Offsets in a BMP file.
enum BmpField : std::size_t {
  kFileSize = 2,
  kRowsOffset = 10,
  kHeaderSize = 14,
  kWidth = 18,
  kHeight = 22,
  kOs2Depth = 24,
  kDepth = 28,
  kCompression = 30,
  kRowsSize = 34,
  kMasks = 54
};
constexpr std::uint32_t kInfoHeader = 40;

bool is_gzipped(ByteView stored) { return has_at<0, "\x1f\x8b\x08">(stored); }

Bytes unwrapped(ByteView stored, std::string_view name) {
  return is_gzipped(stored) ? inflated(stored, name).data : Bytes(stored.begin(), stored.end());
}

int depth_of_bmp(ByteView bmp) {
  return read_u16(bmp, read_u32(bmp, kHeaderSize) == 12 ? kOs2Depth : kDepth);
}

/// Of blue, green, red and alpha. Spare bits count as alpha, for some displays take them so.
std::array<std::uint32_t, 4> masks_of(ByteView bmp) {
  const int depth = depth_of_bmp(bmp);
  if (read_u32(bmp, kCompression) == 0)
    return depth == 16 ? std::array{0x1fU, 0x3e0U, 0x7c00U, 0U}
                       : std::array{0xffU, 0xff00U, 0xff0000U, 0xff000000U};
  const std::uint32_t red = read_u32(bmp, kMasks);
  const std::uint32_t green = read_u32(bmp, kMasks + 4);
  const std::uint32_t blue = read_u32(bmp, kMasks + 8);
  const bool has_fourth = read_u32(bmp, kHeaderSize) >= 56 || read_u32(bmp, kCompression) == 6;
  const std::uint32_t alpha = has_fourth ? read_u32(bmp, kMasks + 12) : 0;
  const std::uint32_t colors = red | green | blue;
  return {blue, green, red,
          alpha == 0 && (colors == 0xffffff || colors == ~0xffU) ? ~colors : alpha};
}

std::uint32_t packed(Pixel pixel, const std::array<std::uint32_t, 4>& masks) {
  std::uint32_t value = 0;
  for (const std::uint32_t mask : masks) {
    if (mask != 0) {
      const int shift = std::countr_zero(mask);
      value |= ((std::uint64_t{pixel & 0xff} * (mask >> shift) + 127) / 255 << shift) & mask;
    }
    pixel >>= 8;
  }
  return value;
}

Bytes under_the_same_header(const Image& picture, ByteView older) {
  const std::array<std::uint32_t, 4> masks = masks_of(older);
  const std::size_t pixel_bytes = depth_of_bmp(older) / 8;
  const std::size_t stride = rounded_up(picture.width() * pixel_bytes, 4);
  const std::size_t start = read_u32(older, kRowsOffset);
  const bool is_top_down = static_cast<std::int32_t>(read_u32(older, kHeight)) < 0;

  Bytes bmp(older.begin(), older.begin() + static_cast<std::ptrdiff_t>(start));
  bmp.resize(start + stride * picture.height());
  write_u32(bmp, kFileSize, bmp.size());
  write_u32(bmp, kWidth, picture.width());
  write_u32(bmp, kHeight, is_top_down ? -picture.height() : picture.height());
  write_u32(bmp, kRowsSize, bmp.size() - start);
  for (int y = 0; y < picture.height(); ++y) {
    std::uint8_t* out = &bmp[start + stride * (is_top_down ? y : picture.height() - 1 - y)];
    for (const Pixel pixel : picture.row(y)) {
      const std::uint32_t value = packed(pixel, masks);
      for (std::size_t byte = 0; byte < pixel_bytes; ++byte)
        *out++ = static_cast<std::uint8_t>(value >> 8 * byte);
    }
  }
  return bmp;
}

Bytes bmp_like(const Image& picture, ByteView older) {
  const std::uint32_t header_size = read_u32(older, kHeaderSize);
  if (depth_of_bmp(older) > 8) {
    const bool is_usual = header_size >= kInfoHeader && read_u32(older, kRowsOffset) >= kMasks;
    return is_usual ? under_the_same_header(picture, older) : encode_bmp(picture);
  }
  if (!indexed_exactly(picture.pixels(), kOpaque))
    return encode_bmp(picture);
  const bool is_rle8 = header_size >= kInfoHeader && read_u32(older, kCompression) == 1;
  return encode_bmp(picture, is_rle8 ? BmpForm::kRle8 : BmpForm::kPalette);
}

}  // namespace

std::optional<Shape> stored_bmp_shape(ByteView stored, std::string_view name) {
  const Bytes bmp = unwrapped(stored, name);
  if (!has_signature(bmp, "BM"))
    return std::nullopt;
  bootlogo_image image{};
  check_opened(bootlogo_open_bmp(&image, bmp.data(), bmp.size()), name);
  return Shape{{static_cast<int>(image.width), static_cast<int>(image.height)},
               fmt::format("bmp{}{}", depth_of_bmp(bmp), is_gzipped(stored) ? ".gz" : "")};
}

Image decode_stored_bmp(ByteView stored, std::string_view name) {
  return decode_picture(stored, name);
}

Bytes encode_stored_bmp(const Image& picture, ByteView older, std::string_view name) {
  Bytes bmp = bmp_like(picture, unwrapped(older, name));
  return is_gzipped(older) ? deflated(bmp, Wrapper::kGzip) : bmp;
}

}  // namespace triptych::container
