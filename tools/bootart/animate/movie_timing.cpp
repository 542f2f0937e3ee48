#include "bootart/animate/movie_timing.hpp"

#include <algorithm>
#include <cmath>

namespace triptych::bootart {

MovieTiming::MovieTiming(const std::vector<double>& delays_ms) {
  constexpr int kFastestGrid = 60;
  if (delays_ms.empty())
    return;
  // A GIF counts in hundredths of a second, so it stores 30 fps as 30, 30 and 40 ms.
  const auto misses_grid = [this](double delay) {
    return std::abs(repeats(delay) * 1000.0 / grid_fps_ - delay) > std::max(8.0, delay * 0.03);
  };
  while (grid_fps_ < kFastestGrid && std::ranges::any_of(delays_ms, misses_grid))
    ++grid_fps_;

  double frames = 0;
  double seconds = 0;
  for (const double delay : delays_ms) {
    frames += repeats(delay);
    seconds += delay / 1000.0;
  }
  fps_ = std::max(1, static_cast<int>(std::lround(frames / seconds)));
}

int MovieTiming::repeats(double delay_ms) const {
  return std::max(1, static_cast<int>(std::lround(std::min(delay_ms * grid_fps_ / 1000, 1e6))));
}

}  // namespace triptych::bootart
