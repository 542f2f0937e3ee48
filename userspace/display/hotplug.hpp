#pragma once

#include "base/unique_fd.hpp"

namespace triptych {

/// Hears from the kernel, with or without udev, when a display device or a monitor comes or goes.
class Hotplug {
 public:
  enum class Change { kNone, kDevice, kMonitor };

  Hotplug();

  /// Readable when there is news of any device. It is -1 where the kernel will not tell.
  int fd() const { return socket_.get(); }
  /// Reads the news, and returns the most that may have changed.
  Change take_news();

 private:
  UniqueFd socket_;
};

}  // namespace triptych
