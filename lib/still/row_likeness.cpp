#include "still/row_likeness.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

namespace triptych {

int color_distance(std::uint16_t a, std::uint16_t b) {
  const auto steps = [&](int shift, int mask) {
    const int apart = std::abs((a >> shift & mask) - (b >> shift & mask));
    return std::max(apart, 8 * apart - 7);
  };
  return steps(11, 31) + steps(5, 63) + steps(0, 31);
}

PixelRuns::PixelRuns(ByteView data, PixelCoding coding) {
  if (coding == PixelCoding::kRle565) {
    runs_.reserve(data.size() / 4);
    for (std::size_t at = 0; at + 4 <= data.size(); at += 4)
      append(read_u16(data, at), read_u16(data, at + 2));
  } else if (coding == PixelCoding::kRaw565) {
    for (std::size_t at = 0; at + 2 <= data.size(); at += 2)
      append(1, read_u16(data, at));
  } else {
    for (std::size_t at = 0; at + 4 <= data.size(); at += 4)
      append(1, data[at + 2] >> 3 << 11 | data[at + 1] >> 2 << 5 | data[at] >> 3);
  }
}

inline void PixelRuns::append(std::uint32_t count, std::uint16_t color) {
  if (!runs_.empty() && runs_.back().color == color)
    runs_.back().end += count;
  else if (count > 0)
    runs_.push_back({(runs_.empty() ? 0 : runs_.back().end) + count, color});
}

std::uint64_t PixelRuns::difference(std::uint32_t shift, std::uint32_t end) const {
  constexpr std::size_t kSamples = 128;
  constexpr std::size_t kRunsInSample = 48;
  if (runs_.size() <= kSamples * kRunsInSample)
    return difference_from(0, shift, end);

  // Uneven steps keep the samples from all falling in the same columns.
  const std::size_t step = runs_.size() / kSamples;
  std::uint64_t sum = 0;
  for (std::size_t sample = 0; sample < kSamples; ++sample) {
    const std::size_t first = sample * step + sample * sample * 7919 % (step - kRunsInSample + 1);
    sum += difference_from(first, shift, std::min(end, runs_[first + kRunsInSample - 1].end));
  }
  return sum;
}

std::uint64_t PixelRuns::difference_from(std::size_t run, std::uint32_t shift,
                                         std::uint32_t end) const {
  std::uint32_t at = run == 0 ? 0 : runs_[run - 1].end;
  auto here = runs_.begin() + static_cast<std::ptrdiff_t>(run);
  auto there = std::ranges::upper_bound(here, runs_.end(), at + shift, {}, &Run::end);
  std::uint64_t sum = 0;
  while (at < end) {
    const std::uint32_t next = std::min({here->end, there->end - shift, end});
    sum += std::uint64_t{next - at} * color_distance(here->color, there->color);
    here += here->end == next ? 1 : 0;
    there += there->end - shift == next ? 1 : 0;
    at = next;
  }
  return sum;
}

PixelRuns PixelRuns::undithered() const {
  constexpr int kOneStepInEachChannel = 3;
  PixelRuns level;
  for (const Run& run : runs_) {
    if (!level.runs_.empty() &&
        color_distance(level.runs_.back().color, run.color) <= kOneStepInEachChannel)
      level.runs_.back().end = run.end;
    else
      level.runs_.push_back(run);
  }
  return level;
}

std::uint32_t PixelRuns::common_run_length() const {
  std::uint32_t common = 0;
  for (auto run = runs_.begin(); run != runs_.end() && common != 1; ++run)
    common = std::gcd(common, run->end);
  return common;
}

}  // namespace triptych
