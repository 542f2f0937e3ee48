#pragma once

#include <cstdlib>
#include <optional>

#include "system/waiter.hpp"

namespace triptych {

/// Eases the bar from each value to the next. It reads no clock, and is told the time instead.
class BarMotion {
 public:
  static constexpr std::chrono::milliseconds kLength{400};
  static constexpr std::chrono::milliseconds kStep{20};

  /// The first value is shown at once, since an earlier stage's bar may be there already.
  void move_to(int percent, Time now) {
    const bool goes_on = target_ && *target_ * percent >= 0;
    first_lag_ = goes_on ? std::abs(percent) - (std::abs(*target_) - lag(now)) : 0;
    target_ = percent;
    start_ = now;
  }

  /// For `Status::bar_lag`.
  double lag(Time now) const {
    const double left = 1 - std::chrono::duration<double>(now - start_) / kLength;
    return left > 0 ? first_lag_ * left * left : 0;
  }

 private:
  std::optional<int> target_;
  double first_lag_ = 0;
  Time start_;
};

}  // namespace triptych
