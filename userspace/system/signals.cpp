#include "system/signals.hpp"

#include <sys/signalfd.h>

#include "base/error.hpp"

namespace triptych {

Signals::Signals(std::initializer_list<int> numbers) {
  sigset_t set;
  ::sigemptyset(&set);
  for (const int number : numbers)
    ::sigaddset(&set, number);
  ::sigprocmask(SIG_BLOCK, &set, nullptr);
  fd_ = UniqueFd(::signalfd(-1, &set, SFD_CLOEXEC | SFD_NONBLOCK));
  if (!fd_)
    throw errno_error("signals", "watch");
}

std::optional<int> Signals::take(const Waiter& waiter) const {
  signalfd_siginfo signal{};
  if (!waiter.is_ready(fd_.get()) || ::read(fd_.get(), &signal, sizeof signal) <= 0)
    return std::nullopt;
  return signal.ssi_signo;
}

}  // namespace triptych
