#pragma once

#include <map>
#include <vector>

#include "base/unique_fd.hpp"
#include "system/waiter.hpp"

namespace triptych {

/// Overhears the keyboards through evdev, which takes no key from the console's readers.
class Keyboards {
 public:
  struct Press {
    int key;  ///< KEY_ESC or KEY_CAPSLOCK; no other is looked at
    bool is_repeat;
  };

  /// Opens those that have been plugged in since the last call.
  void scan();
  void watch(Waiter& waiter) const;
  std::vector<Press> take(const Waiter& waiter);

 private:
  std::map<int, UniqueFd> devices_;  // by number; closed if it is no keyboard
};

}  // namespace triptych
