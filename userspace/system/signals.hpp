#pragma once

#include <csignal>
#include <initializer_list>
#include <optional>

#include "base/unique_fd.hpp"
#include "system/waiter.hpp"

namespace triptych {

/// Takes these signals as events. They stay blocked afterwards, so that a late one cannot cut the
/// program's clean-up short. Make it before any thread.
class Signals {
 public:
  explicit Signals(std::initializer_list<int> numbers);

  void watch(Waiter& waiter) const { waiter.watch(fd_.get()); }
  /// The next signal that has come.
  std::optional<int> take(const Waiter& waiter) const;

 private:
  UniqueFd fd_;
};

}  // namespace triptych
