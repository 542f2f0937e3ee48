#include "display/hotplug.hpp"

#include <linux/netlink.h>
#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <string_view>

namespace triptych {

Hotplug::Hotplug()
    : socket_(
          ::socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, NETLINK_KOBJECT_UEVENT)) {
  constexpr unsigned kKernelEvents = 1;
  const sockaddr_nl address{.nl_family = AF_NETLINK, .nl_groups = kKernelEvents};
  if (::bind(fd(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0)
    socket_ = {};
}

Hotplug::Change Hotplug::take_news() {
  using namespace std::string_view_literals;
  constexpr int kMostAtOnce = 256;
  Change change = Change::kNone;
  std::array<char, 4096> buffer;
  for (int taken = 0; taken < kMostAtOnce; ++taken) {
    const ssize_t length = ::recv(fd(), buffer.data(), buffer.size(), 0);
    if (length < 0)
      return errno == ENOBUFS ? Change::kMonitor : change;  // then some news was lost
    const auto says = [event = std::string_view(buffer.data(), length)](std::string_view field) {
      return event.find(field) != std::string_view::npos;
    };
    if (says("\0SUBSYSTEM=drm\0"sv) || says("\0SUBSYSTEM=graphics\0"sv))
      change = std::max(change, says("\0HOTPLUG=1\0"sv) ? Change::kMonitor : Change::kDevice);
  }
  return change;
}

}  // namespace triptych
