#include "qemu/rig/channel.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>

#include <array>
#include <cerrno>

#include "base/error.hpp"

namespace triptych::qemu {

Channel::Channel(std::string id) : id_(std::move(id)) {
  std::array<int, 2> ends{};
  if (::socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0)
    throw errno_error(id_, "make a socket");
  near_end_ = UniqueFd(ends[0]);
  far_end_ = UniqueFd(ends[1]);
  ::fcntl(near_end_.get(), F_SETFD, FD_CLOEXEC);
}

std::string Channel::chardev() const {
  return fmt::format("socket,id={},fd={}", id_, far_end_.get());
}

void Channel::send(std::string_view text) {
  while (!text.empty()) {
    const ssize_t count =
        TEMP_FAILURE_RETRY(::send(near_end_.get(), text.data(), text.size(), MSG_NOSIGNAL));
    if (count < 0)
      throw Error("QEMU has exited");
    text.remove_prefix(static_cast<std::size_t>(count));
  }
}

std::string Channel::read_until(std::string_view mark, std::chrono::seconds limit) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point deadline = Clock::now() + limit;
  while (unread_.find(mark) == std::string::npos) {
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
    pollfd waiting{near_end_.get(), POLLIN, 0};
    if (left <= 0 || TEMP_FAILURE_RETRY(::poll(&waiting, 1, static_cast<int>(left))) == 0)
      throw Error("no answer on QEMU's {} channel in {} s", id_, limit.count());
    std::array<char, 16384> chunk{};
    const ssize_t count = TEMP_FAILURE_RETRY(::read(near_end_.get(), chunk.data(), chunk.size()));
    if (count <= 0)
      throw Error("QEMU has exited");
    unread_.append(chunk.data(), static_cast<std::size_t>(count));
  }
  const std::size_t end = unread_.find(mark);
  std::string text = unread_.substr(0, end);
  unread_.erase(0, end + mark.size());
  return text;
}

}  // namespace triptych::qemu
