#pragma once

#include <cstdint>

#include "system/waiter.hpp"

namespace triptych {

/// Says when each tick is due. Every deadline is counted from one origin, so neither rounding nor
/// a late frame moves those after it.
class Pacer {
 public:
  /// The current tick begins at `now`.
  void restart(Time now, int fps);
  /// Moves on by some ticks, of which the last lasts 1/`fps` s.
  void advance(std::uint64_t ticks, int fps);

  /// When the tick that is `ticks` ahead begins. Any number may be asked for.
  Time due(std::uint64_t ticks) const;
  /// How many ticks after the current one have begun.
  std::uint64_t ticks_begun(Time now) const;

 private:
  Time origin_;
  std::uint64_t tick_ = 0;
  int fps_ = 1;
};

}  // namespace triptych
