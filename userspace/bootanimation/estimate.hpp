#pragma once

#include <algorithm>

#include "system/waiter.hpp"

namespace triptych {

/// Progress by the clock, for work that is expected to take a given time. It slows down near the
/// end and never reaches it, since the work may take longer.
class Estimate {
 public:
  Estimate(std::chrono::milliseconds length, Time now) : length_(length), last_(now) {}

  /// The time since the last call counts only if the work `has_gone_on`.
  int percent(Time now, bool has_gone_on) {
    if (has_gone_on)
      share_ += std::chrono::duration<double>(now - last_) / length_;
    last_ = now;
    return static_cast<int>(share_ <= 0.9 ? 100 * share_ : 99 - 0.9 / (share_ - 0.8));
  }

  /// About how long one percent takes.
  Clock::duration step() const {
    return std::max<Clock::duration>(length_ / 100, std::chrono::milliseconds(50));
  }

 private:
  std::chrono::milliseconds length_;
  Time last_;
  double share_ = 0;
};

}  // namespace triptych
