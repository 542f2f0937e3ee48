#include "codec/png/plain_reader.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "codec/deflate.hpp"
#include "codec/png/chunks.hpp"
#include "codec/png/filters.hpp"
#include "pixels/channel_order.hpp"

namespace triptych {
namespace {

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
  explicit PlainPng(const PngHead& head)
      : head_(head),
        data_(png_data_of(head)),
        size_(head.size),
        passes_(head.is_interlaced ? std::span<const Pass>(kAdam7) : kOnePass) {}

  bool decode(Image& image) {
    // Larger pictures are no frames, and libpng needs less memory for them.
    constexpr std::size_t kMostPixels = BOOTLOGO_MAX_PIXELS / 2;
    if (data_.empty() || size_.area() > kMostPixels || !(head_.is_true_color() || read_palette()))
      return false;
    std::size_t stream_size = 0;
    for (const ByteView part : data_)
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
  bool read_palette() {
    const ByteView colors = head_.palette;
    const ByteView alphas = head_.transparency;
    if (head_.depth != 1 && head_.depth != 2 && head_.depth != 4 && head_.depth != 8)
      return false;
    const Pixel levels = 1 << head_.depth;
    if (head_.color_type == PngHead::kGrey) {
      for (Pixel level = 0; level < levels; ++level)
        palette_[level] = kOpaque | level * 255 / (levels - 1) * 0x010101;
      return alphas.empty() && colors.empty();
    }
    const std::size_t count = colors.size() / 3;
    if (head_.color_type != PngHead::kPalette || colors.size() % 3 != 0 || count == 0 ||
        count > levels || alphas.size() > count)
      return false;
    palette_.fill(kOpaque);
    pixels_from_rgb(colors.data(), std::span(palette_).first(count));
    for (std::size_t i = 0; i < alphas.size(); ++i)
      palette_[i] = (palette_[i] & ~kOpaque) | Pixel{alphas[i]} << 24;
    return true;
  }

  std::size_t row_bytes(int width) const {
    return (static_cast<std::size_t>(width) * head_.pixel_bytes() * head_.depth + 7) / 8;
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
    for (std::size_t i = 0; i < data_.size() && data_.size() > 1; ++i)
      joined.insert(joined.end(), data_[i].begin(), data_[i].end());
    const ByteView stream = joined.empty() ? data_.front() : joined;
    // Leave out zlib's header and checksum: the chunks' CRCs cover the same data.
    constexpr std::size_t kZlibHeader = 2;
    return stream.size() > kZlibHeader && (stream[0] << 8 | stream[1]) % 31 == 0 &&
           (stream[0] & 0x8f) == 8 && (stream[1] & 0x20) == 0 &&
           inflate_exactly(stream.subspan(kZlibHeader), rows);
  }

  bool convert(std::uint8_t* stored, Image& image) {
    const Bytes zeros(row_bytes(size_.width));
    for (const Pass& pass : passes_) {
      const Size size = pass.size_in(size_);
      const std::uint8_t* above = zeros.data();
      for (int y = 0; y < size.height; ++y) {
        const std::span<std::uint8_t> row(stored + 1, row_bytes(size.width));
        if (!unfilter_row(*stored, row, above, head_.pixel_bytes()))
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
    if (head_.color_type == PngHead::kRgb) {
      pixels_from_rgb(samples, row);
    } else if (head_.color_type == PngHead::kRgba) {
      pixels_from_rgba(samples, row);
    } else if (head_.depth == 8) {
      pixels_from_indices(samples, palette_, row);
    } else {
      const std::size_t depth = head_.depth;
      for (std::size_t x = 0, bit = 0; x < row.size(); ++x, bit += depth)
        row[x] = palette_[(samples[bit / 8] << bit % 8 & 0xff) >> (8 - depth)];
    }
  }

  PngHead head_;
  std::vector<ByteView> data_;
  Size size_;
  std::span<const Pass> passes_;
  std::array<Pixel, 256> palette_{};
  std::vector<Pixel> sparse_;
};

}  // namespace

bool decode_plain_png(ByteView file, Image& image) {
  const std::optional<PngHead> head = read_png_head(file);
  return head && PlainPng(*head).decode(image);
}

}  // namespace triptych
