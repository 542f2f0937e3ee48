#include "image/plain_png.hpp"

#include <libdeflate.h>

#include <algorithm>
#include <array>
#include <memory>
#include <optional>

#include "image/channel_order.hpp"
#include "image/deflate.hpp"
#include "image/file_type.hpp"
#include "image/png_filters.hpp"

namespace triptych {
namespace {

enum ColorType { kGrey = 0, kRgb = 2, kPalette = 3, kRgba = 6 };

std::uint32_t read_big_u32(ByteView bytes, std::size_t offset) {
  return __builtin_bswap32(read_u32(bytes, offset));
}

/// The chunks that make pixels.
struct PngChunks {
  ByteView header;
  ByteView palette;
  ByteView transparency;
  std::vector<ByteView> data;

  /// Takes one chunk before the end of the data. Returns false if it is out of place or unknown.
  bool take(std::string_view type, ByteView body) {
    if (type == "IDAT") {
      data.push_back(body);
      return true;
    }
    ByteView* const slot = type == "IHDR"   ? &header
                           : type == "PLTE" ? &palette
                           : type == "tRNS" ? &transparency
                                            : nullptr;
    if (slot == nullptr)
      return type[0] >= 'a' && std::ranges::all_of(type, [](char letter) {
               return (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z';
             });
    const bool is_in_order = slot->empty() && transparency.empty() && !body.empty();
    *slot = body;
    return is_in_order;
  }
};

std::optional<PngChunks> chunks_of(ByteView file) {
  constexpr std::string_view kStart{"\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR", 16};
  constexpr std::size_t kFraming = 12;  // length, type and CRC
  if (!has_signature(file, kStart))
    return std::nullopt;
  PngChunks chunks;
  for (file = file.subspan(8); file.size() >= kFraming;) {
    const std::size_t length = read_big_u32(file, 0);
    const std::string_view type = text_of(file.subspan(4, 4));
    if (!chunks.data.empty() && type != "IDAT")
      return chunks;
    if (length > file.size() - kFraming ||
        libdeflate_crc32(0, &file[4], 4 + length) != read_big_u32(file, 8 + length) ||
        !chunks.take(type, file.subspan(8, length)))
      break;
    file = file.subspan(kFraming + length);
  }
  return std::nullopt;
}

/// Every `x_step`th pixel of every `y_step`th row: one of Adam7's seven, or the whole picture.
struct Pass {
  int x;
  int y;
  int x_step;
  int y_step;

  Size size_in(Size picture) const {
    const Size size{(picture.width - x + x_step - 1) / x_step,
                    (picture.height - y + y_step - 1) / y_step};
    return size.width > 0 ? size : Size{};
  }
};

constexpr auto kOnePass = std::to_array<Pass>({{0, 0, 1, 1}});
constexpr auto kAdam7 = std::to_array<Pass>({{0, 0, 8, 8},
                                             {4, 0, 8, 8},
                                             {0, 4, 4, 8},
                                             {2, 0, 4, 4},
                                             {0, 2, 2, 4},
                                             {1, 0, 2, 2},
                                             {0, 1, 1, 2}});

class PlainPng {
 public:
  explicit PlainPng(PngChunks chunks)
      : chunks_(std::move(chunks)),
        depth_(chunks_.header[8]),
        type_(chunks_.header[9]),
        pixel_bytes_(type_ == kRgba ? 4 : (type_ == kRgb ? 3 : 1)),
        passes_(chunks_.header[12] == 0 ? std::span<const Pass>(kOnePass) : kAdam7) {}

  bool decode(Image& image) {
    if (!read_size() || !read_colors())
      return false;
    std::size_t stream_size = 0;
    for (const ByteView part : chunks_.data)
      stream_size += part.size();
    std::size_t rows_size = 0;
    for (const Pass& pass : passes_)
      rows_size += (1 + row_bytes(pass.size_in(size_).width)) * pass.size_in(size_).height;
    if (rows_size / kBestDeflateRatio > stream_size)
      return false;

    const std::span<std::uint8_t> rows = room_for_rows(image, rows_size);
    const bool is_decoded = inflate(rows) && convert(rows.data(), image);
    image.reshape(size_);
    return is_decoded;
  }

 private:
  bool read_size() {
    const std::uint32_t width = read_big_u32(chunks_.header, 0);
    const std::uint32_t height = read_big_u32(chunks_.header, 4);
    // Larger pictures are no frames, and libpng needs less memory for them.
    constexpr std::size_t kMostPixels = BOOTLOGO_MAX_PIXELS / 2;
    size_ = {static_cast<int>(width), static_cast<int>(height)};
    return width > 0 && height > 0 && width <= BOOTLOGO_MAX_SIDE && height <= BOOTLOGO_MAX_SIDE &&
           size_.area() <= kMostPixels && read_u16(chunks_.header, 10) == 0 &&
           chunks_.header[12] <= 1;
  }

  bool read_colors() {
    const ByteView colors = chunks_.palette;
    const ByteView alphas = chunks_.transparency;
    if (type_ == kRgb || type_ == kRgba)
      return depth_ == 8 && alphas.empty() && colors.empty();
    if (depth_ != 1 && depth_ != 2 && depth_ != 4 && depth_ != 8)
      return false;
    const Pixel levels = 1 << depth_;
    if (type_ == kGrey) {
      for (Pixel level = 0; level < levels; ++level)
        palette_[level] = kOpaque | level * 255 / (levels - 1) * 0x010101;
      return alphas.empty() && colors.empty();
    }
    const std::size_t count = colors.size() / 3;
    if (type_ != kPalette || colors.size() % 3 != 0 || count == 0 || count > levels ||
        alphas.size() > count)
      return false;
    palette_.fill(kOpaque);
    pixels_from_rgb(colors.data(), std::span(palette_).first(count));
    for (std::size_t i = 0; i < alphas.size(); ++i)
      palette_[i] = (palette_[i] & ~kOpaque) | Pixel{alphas[i]} << 24;
    return true;
  }

  std::size_t row_bytes(int width) const {
    return (static_cast<std::size_t>(width) * pixel_bytes_ * depth_ + 7) / 8;
  }

  /// The stored rows go into the picture's own memory, far enough back that each is used up before
  /// pixels reach it. That saves a second buffer, and its page faults.
  std::span<std::uint8_t> room_for_rows(Image& image, std::size_t rows_size) const {
    const std::size_t stride = static_cast<std::size_t>(size_.width) * sizeof(Pixel);
    std::size_t start = stride * size_.height;
    if (passes_.size() == 1)
      start -= (size_.height - 1) * std::min(stride, 1 + row_bytes(size_.width));
    image.reshape({size_.width, static_cast<int>((start + rows_size + stride - 1) / stride)});
    return {reinterpret_cast<std::uint8_t*>(image.pixels().data()) + start, rows_size};
  }

  bool inflate(std::span<std::uint8_t> rows) const {
    Bytes joined;
    for (std::size_t i = 0; i < chunks_.data.size() && chunks_.data.size() > 1; ++i)
      joined.insert(joined.end(), chunks_.data[i].begin(), chunks_.data[i].end());
    const ByteView stream = joined.empty() ? chunks_.data.front() : joined;
    const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> inflater(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    // Leave out zlib's header and checksum: the chunks' CRCs cover the same data.
    constexpr std::size_t kZlibHeader = 2;
    return inflater && stream.size() > kZlibHeader && (stream[0] << 8 | stream[1]) % 31 == 0 &&
           (stream[0] & 0x8f) == 8 && (stream[1] & 0x20) == 0 &&
           libdeflate_deflate_decompress(inflater.get(), &stream[kZlibHeader],
                                         stream.size() - kZlibHeader, rows.data(), rows.size(),
                                         nullptr) == LIBDEFLATE_SUCCESS;
  }

  bool convert(std::uint8_t* stored, Image& image) {
    const Bytes zeros(row_bytes(size_.width));
    for (const Pass& pass : passes_) {
      const Size size = pass.size_in(size_);
      const std::uint8_t* above = zeros.data();
      for (int y = 0; y < size.height; ++y) {
        const std::span<std::uint8_t> row(stored + 1, row_bytes(size.width));
        if (!unfilter_row(*stored, row, above, pixel_bytes_))
          return false;
        place(row.data(), pass, size.width, image.row(pass.y + y * pass.y_step));
        above = row.data();
        stored += 1 + row.size();
      }
    }
    return true;
  }

  void place(const std::uint8_t* samples, const Pass& pass, int count, std::span<Pixel> row) {
    if (pass.x_step == 1) {
      to_pixels(samples, row);
      return;
    }
    sparse_.resize(count);
    to_pixels(samples, sparse_);
    Pixel* const first = &row[pass.x];
    const std::size_t step = pass.x_step;
    for (std::size_t x = 0; x < sparse_.size(); ++x)
      first[x * step] = sparse_[x];
  }

  void to_pixels(const std::uint8_t* samples, std::span<Pixel> row) const {
    if (type_ == kRgb) {
      pixels_from_rgb(samples, row);
    } else if (type_ == kRgba) {
      pixels_from_rgba(samples, row);
    } else if (depth_ == 8) {
      pixels_from_indices(samples, palette_, row);
    } else {
      const std::size_t depth = depth_;
      for (std::size_t x = 0, bit = 0; x < row.size(); ++x, bit += depth)
        row[x] = palette_[(samples[bit / 8] << bit % 8 & 0xff) >> (8 - depth)];
    }
  }

  PngChunks chunks_;
  int depth_;
  int type_;
  int pixel_bytes_;
  std::span<const Pass> passes_;
  Size size_;
  std::array<Pixel, 256> palette_{};
  std::vector<Pixel> sparse_;
};

}  // namespace

bool decode_plain_png(ByteView file, Image& image) {
  std::optional<PngChunks> chunks = chunks_of(file);
  return chunks && PlainPng(*std::move(chunks)).decode(image);
}

}  // namespace triptych
