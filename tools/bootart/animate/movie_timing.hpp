#pragma once

#include <vector>

namespace triptych::bootart {

/// A zip has one rate, so a movie's frame that stays longer than the others is repeated.
class MovieTiming {
 public:
  /// The delays of every movie in the animation. There may be none.
  explicit MovieTiming(const std::vector<double>& delays_ms);

  /// How many of the zip's frames stand for a frame with this delay: at least one.
  int repeats(double delay_ms) const;
  /// The rate at which those last as long as the movies did, or 30 with none.
  int fps() const { return fps_; }

 private:
  /// The slowest rate on whose ticks every delay nearly falls.
  int grid_fps_ = 1;
  int fps_ = 30;
};

}  // namespace triptych::bootart
