#include "animation/quick_png.hpp"

#include <libdeflate.h>

#include <algorithm>

namespace triptych {
namespace {

// All rows are inflated at once. Past a 4K screen, the memory matters more than the time.
constexpr std::size_t kMostPixels = 4096 * 2304;

// Writes every `step`th pixel from a row of unfiltered pixels, or of bytes that hold indices.
void place_row(const CommonPng& png, const Pixel* row, int count, Pixel* out, int step) {
  const int bits = png.pixel_bits;
  if (bits > 8) {
    for (int x = 0; x < count; ++x)
      out[x * step] = row[x];
  } else if (bits == 8) {
    for (int x = 0; x < count; ++x)
      out[x * step] = png.palette[row[x]];
  } else {
    const Pixel mask = (1U << bits) - 1;
    for (int x = 0, bit = 0; x < count; ++x, bit += bits)
      out[x * step] = png.palette[row[bit >> 3] >> (8 - bits - (bit & 7)) & mask];
  }
}

}  // namespace

// The pixels at every `step` from (x, y). A file has one pass, or up to seven if it is interlaced.
struct QuickPng::Pass {
  int x;
  int y;
  Size step;
  Size size;
  std::size_t row_bytes = 0;  // after the filter's number

  std::size_t bytes() const { return (1 + row_bytes) * size.height; }
};

void QuickPng::InflaterDeleter::operator()(libdeflate_decompressor* inflater) const {
  libdeflate_free_decompressor(inflater);
}

bool QuickPng::decode(ByteView file, Image& picture) {
  const std::optional<CommonPng> png = read_common_png(file, joined_);
  if (!png || png->size.area() > kMostPixels)
    return false;
  const std::vector<Pass> passes = passes_of(*png);
  std::size_t size = 0;
  for (const Pass& pass : passes)
    size += pass.bytes();
  if (!inflate(png->compressed, size))
    return false;

  picture.reshape(png->size);
  const std::uint8_t* in = inflated_.get();
  for (const Pass& pass : passes) {
    if (!decode_pass(*png, pass, in, picture))
      return false;
    in += pass.bytes();
  }
  return true;
}

std::vector<QuickPng::Pass> QuickPng::passes_of(const CommonPng& png) {
  std::vector<Pass> passes{{0, 0, {1, 1}}};
  if (png.is_interlaced)
    passes = {{0, 0, {8, 8}}, {4, 0, {8, 8}}, {0, 4, {4, 8}}, {2, 0, {4, 4}},
              {0, 2, {2, 4}}, {1, 0, {2, 2}}, {0, 1, {1, 2}}};
  for (Pass& pass : passes) {
    pass.size = {(png.size.width - pass.x + pass.step.width - 1) / pass.step.width,
                 (png.size.height - pass.y + pass.step.height - 1) / pass.step.height};
    pass.row_bytes = (pass.size.width * png.pixel_bits + 7) / 8;
  }
  std::erase_if(passes, [](const Pass& pass) { return pass.size.area() == 0; });
  return passes;
}

bool QuickPng::inflate(ByteView compressed, std::size_t size) {
  if (!inflater_)
    inflater_.reset(libdeflate_alloc_decompressor());
  if (size > inflated_capacity_) {
    // With room to spare, which costs nothing until it is used: trimmed frames grow by small steps.
    inflated_ = std::make_unique_for_overwrite<std::uint8_t[]>(size + size / 2);
    inflated_capacity_ = size + size / 2;
  }
  return inflater_ &&
         libdeflate_zlib_decompress(inflater_.get(), compressed.data(), compressed.size(),
                                    inflated_.get(), size, nullptr) == LIBDEFLATE_SUCCESS;
}

bool QuickPng::decode_pass(const CommonPng& png, const Pass& pass, const std::uint8_t* in,
                           Image& picture) {
  const int bytes = std::max(png.pixel_bits / 8, 1);
  const std::size_t count = pass.row_bytes / bytes;
  const Pixel edge = bytes == 3 ? kOpaque : 0;
  const bool is_in_place = bytes > 1 && pass.step.width == 1;
  rows_[0].resize(count);
  rows_[1].assign(count, edge);
  const Pixel* above = rows_[1].data();
  for (int y = 0; y < pass.size.height; ++y, in += 1 + pass.row_bytes) {
    const PngFilter filter{in[0]};
    if (filter > PngFilter::kPaeth)
      return false;
    Pixel* out = &picture.at(pass.x, pass.y + y * pass.step.height);
    Pixel* row = is_in_place ? out : rows_[y & 1].data();
    kernels_->widen(row, in + 1, count, bytes);
    kernels_->unfilter(row, above, count, filter, edge);
    if (!is_in_place)
      place_row(png, row, pass.size.width, out, pass.step.width);
    above = row;
  }
  return true;
}

}  // namespace triptych
