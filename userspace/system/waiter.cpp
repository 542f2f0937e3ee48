#include "system/waiter.hpp"

namespace triptych {

void Waiter::watch(int fd) {
  if (fd >= 0)
    wanted_.push_back({fd, POLLIN, 0});
}

void Waiter::sleep() {
  using namespace std::chrono;
  const Time now = Clock::now();
  const nanoseconds left = std::clamp(deadline_, now, now + hours(1)) - now;
  const timespec limit{static_cast<time_t>(left / seconds(1)),
                       static_cast<long>((left % seconds(1)).count())};
  has_news_ = ::ppoll(wanted_.data(), wanted_.size(), &limit, nullptr) > 0;
  woke_ = Clock::now();
  found_.swap(wanted_);
  wanted_.clear();
  deadline_ = Time::max();
}

bool Waiter::is_ready(int fd) const {
  return std::any_of(found_.begin(), found_.end(),
                     [fd](const pollfd& one) { return one.fd == fd && one.revents != 0; });
}

}  // namespace triptych
