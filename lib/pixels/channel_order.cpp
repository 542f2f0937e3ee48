#include "pixels/channel_order.hpp"

#include <algorithm>
#include <cstring>

#if defined(__x86_64__)
#include <tmmintrin.h>
#endif

namespace triptych {
namespace {

#if defined(__x86_64__)
/// x86-64's baseline has no byte shuffle, so the compiler cannot do this. Returns the pixels done.
[[gnu::target("ssse3")]] std::size_t shuffle_by_fours(const std::uint8_t* samples,
                                                      std::size_t channels, std::span<Pixel> row) {
  const __m128i order = channels == 3
                            ? _mm_setr_epi8(2, 1, 0, -1, 5, 4, 3, -1, 8, 7, 6, -1, 11, 10, 9, -1)
                            : _mm_setr_epi8(2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15);
  const __m128i alpha = _mm_set1_epi32(channels == 3 ? static_cast<int>(kOpaque) : 0);
  std::size_t x = 0;
#pragma GCC unroll 4
  for (; x + 6 <= row.size(); x += 4) {  // A load reaches into the sixth RGB pixel.
    const __m128i four = _mm_loadu_si128(reinterpret_cast<const __m128i*>(samples + x * channels));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(&row[x]),
                     _mm_or_si128(_mm_shuffle_epi8(four, order), alpha));
  }
  return x;
}

/// For a CPU with no shuffle, such as the one that QEMU gives a guest by default.
std::size_t swap_each_rgb(const std::uint8_t* samples, std::span<Pixel> row) {
  std::size_t x = 0;
#pragma GCC unroll 8
  for (; x + 1 < row.size(); ++x) {  // A load reaches into the next pixel.
    std::uint32_t bytes = 0;
    std::memcpy(&bytes, samples + x * 3, sizeof bytes);
    row[x] = kOpaque | __builtin_bswap32(bytes) >> 8;
  }
  return x;
}
#endif

template <std::size_t kChannels>
void pixels_from(const std::uint8_t* samples, std::span<Pixel> row) {
  std::size_t x = 0;
#if defined(__x86_64__)
  if (__builtin_cpu_supports("ssse3"))
    x = shuffle_by_fours(samples, kChannels, row);
  else if (kChannels == 3)
    x = swap_each_rgb(samples, row);
#endif
  for (; x < row.size(); ++x) {
    const std::uint8_t* const sample = samples + x * kChannels;
    const Pixel alpha = kChannels == 4 ? sample[kChannels - 1] : 0xff;
    row[x] = alpha << 24 | sample[0] << 16 | sample[1] << 8 | sample[2];
  }
}

}  // namespace

void pixels_from_rgb(const std::uint8_t* samples, std::span<Pixel> row) {
  pixels_from<3>(samples, row);
}

void pixels_from_rgba(const std::uint8_t* samples, std::span<Pixel> row) {
  pixels_from<4>(samples, row);
}

void pixels_from_indices(const std::uint8_t* indices, const std::array<Pixel, 256>& palette,
                         std::span<Pixel> row) {
  constexpr std::size_t kBlock = 16;
  const auto color_of = [&](std::uint8_t index) { return palette[index]; };
  std::size_t x = 0;
  for (; x + kBlock < row.size(); x += kBlock) {
    if (std::memcmp(indices + x, indices + x + 1, kBlock) == 0)
      std::fill_n(&row[x], kBlock, color_of(indices[x]));
    else
      std::transform(indices + x, indices + x + kBlock, &row[x], color_of);
  }
  std::transform(indices + x, indices + row.size(), row.data() + x, color_of);
}

}  // namespace triptych
