#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "base/bytes.hpp"

namespace triptych {

/// How pixels with no header are stored. Raw 32-bit pixels are B, G, R and a spare byte.
enum class PixelCoding { kRle565, kRaw565, kRaw32 };

/// How far apart two RGB565 colours are. One step, which dithering makes everywhere, counts little.
int color_distance(std::uint16_t a, std::uint16_t b);

/// A picture of unknown width as one long line of runs, which can be compared with itself.
class PixelRuns {
 public:
  /// `data` holds from 1 to 2^31 pixels.
  PixelRuns(ByteView data, PixelCoding coding);

  std::uint32_t pixel_count() const { return runs_.back().end; }
  std::size_t run_count() const { return runs_.size(); }

  /// The summed distance from each pixel before `end` to the one `shift` further on, which must
  /// exist. In a busy picture it takes a fixed sample, so its time does not grow with the picture.
  std::uint64_t difference(std::uint32_t shift, std::uint32_t end) const;

  /// The same picture with dithering's single steps levelled out, so that only its shapes remain.
  PixelRuns undithered() const;

  /// The largest number that divides the length of every run.
  std::uint32_t common_run_length() const;

 private:
  struct Run {
    std::uint32_t end;
    std::uint16_t color;
  };

  PixelRuns() = default;

  void append(std::uint32_t count, std::uint16_t color);
  std::uint64_t difference_from(std::size_t run, std::uint32_t shift, std::uint32_t end) const;

  std::vector<Run> runs_;
};

}  // namespace triptych
