#include "animation/png_chunks.hpp"

#include <libdeflate.h>

#include <bit>

namespace triptych {
namespace {

enum ColorType { kGrey = 0, kRgb = 2, kIndexed = 3, kRgba = 6 };

struct Chunk {
  std::string_view type;
  ByteView data;
};

std::uint32_t big_endian(ByteView bytes, std::size_t offset) {
  return __builtin_bswap32(read_u32(bytes, offset));
}

// Takes a chunk off the front. It has no type if it is cut short or damaged.
Chunk take_chunk(ByteView& rest) {
  constexpr std::size_t kFraming = 12;
  if (rest.size() < kFraming || big_endian(rest, 0) > rest.size() - kFraming)
    return {};
  const ByteView checked = rest.subspan(4, 4 + std::size_t{big_endian(rest, 0)});
  if (libdeflate_crc32(0, checked.data(), checked.size()) != big_endian(rest, 4 + checked.size()))
    return {};
  rest = rest.subspan(checked.size() + 8);
  return {text_of(checked.first(4)), checked.subspan(4)};
}

class CommonPngReader {
 public:
  explicit CommonPngReader(ByteView chunks) : rest_(chunks) {}

  std::optional<CommonPng> read(Bytes& joined) {
    if (!read_header(take_chunk(rest_)))
      return std::nullopt;
    Chunk chunk = take_chunk(rest_);
    for (; chunk.type != "IDAT"; chunk = take_chunk(rest_)) {
      if (!read_leading_chunk(chunk))
        return std::nullopt;
    }
    if (color_type_ == kIndexed && colors_ == 0)
      return std::nullopt;
    png_.compressed = chunk.data;
    joined.clear();
    for (chunk = take_chunk(rest_); chunk.type == "IDAT"; chunk = take_chunk(rest_)) {
      if (joined.empty())
        joined.assign(png_.compressed.begin(), png_.compressed.end());
      joined.insert(joined.end(), chunk.data.begin(), chunk.data.end());
    }
    if (!joined.empty())
      png_.compressed = joined;
    return png_;
  }

 private:
  bool read_header(const Chunk& chunk) {
    const ByteView data = chunk.data;
    if (chunk.type != "IHDR" || data.size() != 13)
      return false;
    const std::uint32_t width = big_endian(data, 0);
    const std::uint32_t height = big_endian(data, 4);
    const std::uint8_t depth = data[8];
    if (width == 0 || width > BOOTLOGO_MAX_SIDE || height == 0 || height > BOOTLOGO_MAX_SIDE ||
        depth > 8 || !std::has_single_bit(depth) || data[10] != 0 || data[11] != 0 || data[12] > 1)
      return false;
    png_.size = {static_cast<int>(width), static_cast<int>(height)};
    png_.is_interlaced = data[12] == 1;
    color_type_ = data[9];
    png_.pixel_bits = depth * (color_type_ == kRgb ? 3 : color_type_ == kRgba ? 4 : 1);
    png_.palette.fill(kOpaque);
    if (color_type_ == kGrey) {
      const Pixel white = (1U << depth) - 1;
      for (Pixel level = 0; level <= white; ++level)
        png_.palette[level] |= level * (255 / white) * 0x010101;
    }
    return color_type_ == kGrey || color_type_ == kIndexed ||
           (depth == 8 && (color_type_ == kRgb || color_type_ == kRgba));
  }

  bool read_leading_chunk(const Chunk& chunk) {
    if (chunk.type == "PLTE")
      return read_palette(chunk.data);
    if (chunk.type == "tRNS")
      return read_alphas(chunk.data);
    const bool is_ancillary = !chunk.type.empty() && chunk.type[0] >= 'a' && chunk.type[0] <= 'z';
    return is_ancillary;
  }

  bool read_palette(ByteView data) {
    if (color_type_ != kIndexed || colors_ != 0 || data.empty() || data.size() % 3 != 0 ||
        data.size() / 3 > 1U << png_.pixel_bits)
      return false;
    for (; !data.empty(); data = data.subspan(3))
      png_.palette[colors_++] |= data[0] << 16 | data[1] << 8 | data[2];
    return true;
  }

  bool read_alphas(ByteView data) {
    if (has_alphas_ || data.empty() || data.size() > colors_)
      return false;
    has_alphas_ = true;
    for (std::size_t i = 0; i < data.size(); ++i)
      png_.palette[i] = Pixel{data[i]} << 24 | (png_.palette[i] & ~kOpaque);
    return true;
  }

  ByteView rest_;
  CommonPng png_;
  int color_type_ = 0;
  std::size_t colors_ = 0;
  bool has_alphas_ = false;
};

}  // namespace

std::optional<CommonPng> read_common_png(ByteView file, Bytes& joined) {
  constexpr std::string_view kSignature = "\x89PNG\r\n\x1a\n";
  if (!text_of(file).starts_with(kSignature))
    return std::nullopt;
  return CommonPngReader(file.subspan(kSignature.size())).read(joined);
}

}  // namespace triptych
