#pragma once

#include <vector>

namespace triptych::bootart {

/// A zip has one rate, so a GIF frame that stays longer than the others is repeated.
class GifTiming {
 public:
  /// The delays of every GIF in the animation. There may be none.
  explicit GifTiming(const std::vector<int>& delays_ms);

  /// How many of the zip's frames stand for a frame with this delay: at least one.
  int repeats(int delay_ms) const;
  /// The rate at which those last as long as the GIFs did, or 30 with no GIF.
  int fps() const { return fps_; }

 private:
  /// The slowest rate on whose ticks every delay nearly falls.
  int grid_fps_ = 1;
  int fps_ = 30;
};

}  // namespace triptych::bootart
