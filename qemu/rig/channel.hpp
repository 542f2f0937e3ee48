#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "base/unique_fd.hpp"

namespace triptych::qemu {

/// A text connection to one of QEMU's character devices.
class Channel {
 public:
  explicit Channel(std::string id);

  /// The value of the -chardev option that connects a child process to this channel.
  std::string chardev() const;
  /// Call once QEMU has started, so that its exit is seen as the end of the channel.
  void close_far_end() { far_end_ = {}; }

  void send(std::string_view text);
  /// Returns the text before the next `mark`, and consumes both.
  std::string read_until(std::string_view mark, std::chrono::seconds limit);

 private:
  std::string id_;
  UniqueFd near_end_;
  UniqueFd far_end_;
  std::string unread_;
};

}  // namespace triptych::qemu
