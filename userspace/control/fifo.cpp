#include "control/fifo.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>

#include "base/error.hpp"

namespace triptych {
namespace {

// So much at a time, and a rest after it: a flood holds up its writer, and not the animation.
constexpr std::size_t kMostAtOnce = 8192;
constexpr std::chrono::milliseconds kRest{15};

}  // namespace

ControlFifo::ControlFifo(const std::string& path) {
  struct stat file {};
  if (::mkfifo(path.c_str(), S_IRUSR | S_IWUSR) == 0)
    path_.emplace(path);
  else if (errno != EEXIST)
    throw errno_error(path, "make the FIFO");
  else if (::stat(path.c_str(), &file) != 0 || !S_ISFIFO(file.st_mode))
    throw Error("{}: not a FIFO; remove it, or use --fifo", path);
  // As one of its writers, we see no end of file each time that the last of the others leaves.
  fd_ = UniqueFd(::open(path.c_str(), O_RDWR | O_NONBLOCK | O_CLOEXEC));
  if (!fd_)
    throw errno_error(path, "open");
}

void ControlFifo::watch(Waiter& waiter) const {
  if (waiter.woke() < rests_until_)
    waiter.wake_by(rests_until_);
  else
    waiter.watch(fd_.get());
}

std::vector<Request> ControlFifo::take(const Waiter& waiter) {
  if (!waiter.is_ready(fd_.get()))
    return {};
  rests_until_ = Clock::now() + kRest;
  std::array<char, kMostAtOnce> bytes;
  const ssize_t length = ::read(fd_.get(), bytes.data(), bytes.size());
  return parser_.feed(std::string_view(bytes.data(), length < 0 ? 0 : length));
}

}  // namespace triptych
