// Compiled once for each instruction set, like row_loops.cpp and under the same rule.

#include <cstring>

#include "animation/png_kernels.hpp"

namespace triptych {
namespace {

using std::size_t;
using std::uint32_t;
using std::uint64_t;
using std::uint8_t;

using Quad = uint8_t __attribute__((vector_size(16)));
using Words = uint32_t __attribute__((vector_size(16)));
using Halves = uint64_t __attribute__((vector_size(16)));
// One pixel, with 16 bits for each of its bytes. The upper half is not used.
using Channels = std::int16_t __attribute__((vector_size(16)));

template <typename Vector>
Vector loaded(const void* in) {
  Vector vector;
  std::memcpy(&vector, in, sizeof vector);
  return vector;
}

template <typename Vector>
void store(void* out, Vector vector) {
  std::memcpy(out, &vector, sizeof vector);
}

template <int kBytes>
void widen_from(uint32_t* out, const uint8_t* in, size_t count) {
#if ROW_LANES > 1
  for (; count * kBytes >= sizeof(Quad); count -= 4, in += 4 * kBytes, out += 4) {
    const auto quad = loaded<Quad>(in);
    if constexpr (kBytes == 1)
      store(out, __builtin_shufflevector(quad, Quad{}, 0, 16, 16, 16, 1, 16, 16, 16, 2, 16, 16, 16,
                                         3, 16, 16, 16));
    else if constexpr (kBytes == 3)
      store(out, __builtin_shufflevector(quad, Quad{}, 2, 1, 0, 16, 5, 4, 3, 16, 8, 7, 6, 16, 11,
                                         10, 9, 16));
    else
      store(out, __builtin_shufflevector(quad, quad, 2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13,
                                         12, 15));
  }
#endif
  for (; count > 0; --count, in += kBytes, ++out) {
    if constexpr (kBytes == 1)
      *out = in[0];
    else
      *out = (kBytes == 4 ? uint32_t{in[3]} << 24 : 0) | in[0] << 16 | in[1] << 8 | in[2];
  }
}

void widen(uint32_t* out, const uint8_t* in, size_t count, int bytes) {
  (bytes == 1 ? widen_from<1> : bytes == 3 ? widen_from<3> : widen_from<4>)(out, in, count);
}

// Byte by byte, with no carry from one to the next.
uint32_t sum(uint32_t a, uint32_t b) {
  constexpr uint32_t kLow = 0x7f7f7f7f;
  return ((a & kLow) + (b & kLow)) ^ ((a ^ b) & ~kLow);
}
uint32_t mean(uint32_t a, uint32_t b) { return (a & b) + ((a ^ b) >> 1 & 0x7f7f7f7f); }

Channels channels_of(uint32_t pixel) {
  const auto quad = __builtin_bit_cast(Quad, Words{pixel});
  return __builtin_bit_cast(Channels, __builtin_shufflevector(quad, Quad{}, 0, 16, 1, 17, 2, 18, 3,
                                                              19, 4, 20, 5, 21, 6, 22, 7, 23));
}

uint32_t pixel_of(Channels channels) {
  const auto quad = __builtin_bit_cast(Quad, channels);
  return __builtin_bit_cast(Words, __builtin_shufflevector(quad, quad, 0, 2, 4, 6, 8, 10, 12, 14, 0,
                                                           2, 4, 6, 8, 10, 12, 14))[0];
}

// Paeth's choice among the three, arranged so that few steps wait for `left`.
Channels paeth(Channels left, Channels up, Channels corner) {
  const Channels low = left < up ? left : up;
  const Channels high = left < up ? up : left;
  const Channels threshold = corner * 3 - up - left;
  return threshold > low ? (high > threshold ? corner : low) : high;
}

// Three filters need each pixel for the next. But animations are mostly flat, and in a block whose
// residuals are all zero the answer is often plain.
constexpr size_t kBlock = 8;

bool is_block_of(const uint32_t* block, uint32_t pixel) {
  const Words differences = (loaded<Words>(block) ^ pixel) | (loaded<Words>(block + 4) ^ pixel);
  const auto halves = __builtin_bit_cast(Halves, differences);
  return (halves[0] | halves[1]) == 0;
}

void fill_block(uint32_t* block, uint32_t pixel) {
  store(block, Words{} + pixel);
  store(block + 4, Words{} + pixel);
}

template <PngFilter kFilter>
uint32_t unfilter_pixels(uint32_t* row, const uint32_t* above, size_t count, uint32_t left,
                         uint32_t corner) {
  if constexpr (kFilter == PngFilter::kPaeth) {
    Channels wide_left = channels_of(left);
    Channels wide_corner = channels_of(corner);
    for (size_t x = 0; x < count; ++x) {
      const Channels up = channels_of(above[x]);
      wide_left = (paeth(wide_left, up, wide_corner) + channels_of(row[x])) & 0xff;
      wide_corner = up;
      row[x] = left = pixel_of(wide_left);
    }
  } else {
    for (size_t x = 0; x < count; ++x)
      row[x] = left = sum(row[x], kFilter == PngFilter::kSub ? left : mean(left, above[x]));
  }
  return left;
}

template <PngFilter kFilter>
void unfilter_in_turn(uint32_t* row, const uint32_t* above, size_t count, uint32_t edge) {
  uint32_t left = edge;
  uint32_t corner = edge;
  for (; count >= kBlock; count -= kBlock, row += kBlock, above += kBlock) {
    const bool is_zero = is_block_of(row, 0);
    if (is_zero && kFilter == PngFilter::kPaeth && left == corner) {
      std::memcpy(row, above, kBlock * sizeof *row);
      left = above[kBlock - 1];
    } else if (is_zero && (kFilter == PngFilter::kSub ||
                           is_block_of(above, kFilter == PngFilter::kPaeth ? corner : left))) {
      fill_block(row, left);
    } else {
      left = unfilter_pixels<kFilter>(row, above, kBlock, left, corner);
    }
    corner = above[kBlock - 1];
  }
  unfilter_pixels<kFilter>(row, above, count, left, corner);
}

void add_above(uint32_t* row, const uint32_t* above, size_t count) {
#if ROW_LANES > 1
  using Wide = uint8_t __attribute__((vector_size(ROW_LANES * 4)));
  for (; count >= ROW_LANES; count -= ROW_LANES, row += ROW_LANES, above += ROW_LANES)
    store(row, loaded<Wide>(row) + loaded<Wide>(above));
#endif
  for (size_t x = 0; x < count; ++x)
    row[x] = sum(row[x], above[x]);
}

void add_edge(uint32_t* row, size_t count, uint32_t edge) {
  for (; count >= 4; count -= 4, row += 4)
    store(row, loaded<Words>(row) | edge);
  for (size_t x = 0; x < count; ++x)
    row[x] |= edge;
}

void unfilter(uint32_t* row, const uint32_t* above, size_t count, PngFilter filter, uint32_t edge) {
  if (filter == PngFilter::kSub)
    unfilter_in_turn<PngFilter::kSub>(row, above, count, edge);
  else if (filter == PngFilter::kUp)
    add_above(row, above, count);
  else if (filter == PngFilter::kAverage)
    unfilter_in_turn<PngFilter::kAverage>(row, above, count, edge);
  else if (filter == PngFilter::kPaeth)
    unfilter_in_turn<PngFilter::kPaeth>(row, above, count, edge);
  else if (edge != 0)
    add_edge(row, count, edge);
}

}  // namespace

extern const PngKernels PNG_KERNELS{widen, unfilter};

}  // namespace triptych
