#pragma once

#include <poll.h>

#include <algorithm>
#include <chrono>
#include <vector>

namespace triptych {

using Clock = std::chrono::steady_clock;
using Time = Clock::time_point;

/// One sleep of an event loop: each part says what it waits for, and afterwards asks what came.
class Waiter {
 public:
  /// A negative descriptor is passed over.
  void watch(int fd);
  void wake_by(Time time) { deadline_ = std::min(deadline_, time); }

  /// Sleeps, and forgets what it was asked to wait for.
  void sleep();
  /// Whether the last sleep found this descriptor readable or hung up.
  bool is_ready(int fd) const;
  /// Whether it found any. Most sleeps end by the clock, and then nobody need look.
  bool has_news() const { return has_news_; }
  /// When it ended.
  Time woke() const { return woke_; }

 private:
  std::vector<pollfd> wanted_;
  std::vector<pollfd> found_;
  Time deadline_ = Time::max();
  Time woke_ = Clock::now();
  bool has_news_ = false;
};

}  // namespace triptych
