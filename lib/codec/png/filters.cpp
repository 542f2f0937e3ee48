// Three filters make each pixel wait for the one to its left, which is slow. But artwork is mostly
// flat, so a stretch with nothing to add is copied from above or from the left where it can be.

#include "codec/png/filters.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <functional>

namespace triptych {
namespace {

enum Filter { kNoFilter, kSub, kUp, kAverage, kPaeth };

constexpr std::size_t kBlockPixels = 8;

template <Filter kFilter>
int predicted(int left, int up, int corner) {
  if (kFilter == kSub)
    return left;
  if (kFilter == kAverage)
    return (left + up) >> 1;
  // Whichever of the three is nearest to left + up - corner, arranged to need no branch.
  const int low = std::min(left, up);
  const int high = std::max(left, up);
  const int pivot = 3 * corner - up - left;
  const int unless_high = high <= pivot ? low : corner;
  return pivot <= low ? high : unless_high;
}

template <std::size_t kSize>
bool all_zero(const std::uint8_t* bytes) {
  std::uint64_t any = 0;
  for (std::size_t at = 0; at < kSize; at += sizeof any) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes + at, sizeof word);
    any |= word;
  }
  return any == 0;
}

/// Unfilters from byte `start` to `end`. The neighbours stay in registers meanwhile.
template <Filter kFilter, std::size_t kPixel>
void predict(std::uint8_t* row, const std::uint8_t* above, std::size_t start, std::size_t end) {
  std::array<int, kPixel> left{};
  std::array<int, kPixel> corner{};
  for (std::size_t i = 0; i < kPixel && start > 0; ++i) {
    left[i] = row[start - kPixel + i];
    corner[i] = above[start - kPixel + i];
  }
  for (std::size_t at = start; at < end; at += kPixel) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < kPixel; ++i) {
      const int up = above[at + i];
      left[i] = (row[at + i] + predicted<kFilter>(left[i], up, corner[i])) & 0xff;
      corner[i] = up;
      row[at + i] = static_cast<std::uint8_t>(left[i]);
    }
  }
}

/// Unfilters a stretch of zeros that is not at the start of its row.
template <Filter kFilter, std::size_t kPixel>
void predict_flat(std::uint8_t* row, const std::uint8_t* above, std::size_t start,
                  std::size_t end) {
  const std::size_t before = start - kPixel;
  const bool is_like_above = std::memcmp(row + before, above + before, kPixel) == 0;
  const auto is_flat_above = [&] {
    return std::memcmp(above + before, above + start, end - start) == 0;
  };
  if (kFilter != kSub && is_like_above && (kFilter == kPaeth || is_flat_above())) {
    std::memcpy(row + start, above + start, end - start);
  } else if (kFilter == kSub || (kFilter == kPaeth && is_flat_above())) {
    for (std::size_t at = start; at < end; at += at - before)
      std::memcpy(row + at, row + before, std::min(at - before, end - at));
  } else {
    predict<kFilter, kPixel>(row, above, start, end);
  }
}

template <Filter kFilter, std::size_t kPixel>
void unfilter_blocks(std::span<std::uint8_t> row, const std::uint8_t* above) {
  constexpr std::size_t kBlock = kBlockPixels * kPixel;
  const auto is_zero_block = [&](std::size_t at) {
    return at + kBlock <= row.size() && all_zero<kBlock>(&row[at]);
  };
  for (std::size_t start = 0; start < row.size();) {
    std::size_t zeros = start + kPixel;
    while (zeros < row.size() && !is_zero_block(zeros))
      zeros += kBlock;
    zeros = std::min(zeros, row.size());
    predict<kFilter, kPixel>(row.data(), above, start, zeros);
    for (start = zeros; is_zero_block(start);)
      start += kBlock;
    if (start > zeros)
      predict_flat<kFilter, kPixel>(row.data(), above, zeros, start);
  }
}

template <Filter kFilter>
void unfilter_as(std::span<std::uint8_t> row, const std::uint8_t* above, int pixel_bytes) {
  if (pixel_bytes == 1)
    unfilter_blocks<kFilter, 1>(row, above);
  else if (pixel_bytes == 3)
    unfilter_blocks<kFilter, 3>(row, above);
  else
    unfilter_blocks<kFilter, 4>(row, above);
}

}  // namespace

bool unfilter_row(int filter, std::span<std::uint8_t> row, const std::uint8_t* above,
                  int pixel_bytes) {
  if (filter == kSub)
    unfilter_as<kSub>(row, above, pixel_bytes);
  else if (filter == kUp)
    std::transform(row.begin(), row.end(), above, row.begin(), std::plus());
  else if (filter == kAverage)
    unfilter_as<kAverage>(row, above, pixel_bytes);
  else if (filter == kPaeth)
    unfilter_as<kPaeth>(row, above, pixel_bytes);
  return filter <= kPaeth;
}

}  // namespace triptych
