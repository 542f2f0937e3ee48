#include "codec/png/read_ahead.hpp"

#include <sched.h>

#include <utility>

namespace triptych {
namespace {

// A scheduler that saves power leaves a short-lived thread on its parent's CPU, where it gains
// nothing. std::thread cannot be given its CPUs before it starts.
std::optional<pthread_t> start_on_another_cpu(void* (*function)(void*), void* argument) {
  cpu_set_t cpus;
  const int own = ::sched_getcpu();
  if (own < 0 || ::sched_getaffinity(0, sizeof cpus, &cpus) != 0)
    return std::nullopt;
  CPU_CLR(own, &cpus);
  pthread_attr_t attributes;
  if (CPU_COUNT(&cpus) == 0 || ::pthread_attr_init(&attributes) != 0)
    return std::nullopt;
  pthread_t thread{};
  const bool has_started = ::pthread_attr_setaffinity_np(&attributes, sizeof cpus, &cpus) == 0 &&
                           ::pthread_create(&thread, &attributes, function, argument) == 0;
  ::pthread_attr_destroy(&attributes);
  return has_started ? std::optional(thread) : std::nullopt;
}

}  // namespace

ReadAhead::ReadAhead(std::size_t count, std::function<void(Bytes&)> make)
    : count_(count), make_(std::move(make)), thread_(start_on_another_cpu(run, this)) {}

ReadAhead::~ReadAhead() {
  if (!thread_)
    return;
  {
    const std::lock_guard lock(mutex_);
    is_stopping_ = true;
  }
  has_changed_.notify_all();
  ::pthread_join(*thread_, nullptr);
}

std::span<std::uint8_t> ReadAhead::next() {
  if (!thread_ && !failure_)
    make_one();
  std::unique_lock lock(mutex_);
  const std::size_t index = asked_for_++;
  has_changed_.notify_all();
  has_changed_.wait(lock, [&] { return made_ > index || failure_; });
  if (made_ <= index)
    std::rethrow_exception(failure_);
  return pieces_[index % pieces_.size()];
}

void* ReadAhead::run(void* self) {
  auto& ahead = *static_cast<ReadAhead*>(self);
  while (ahead.await_room())
    ahead.make_one();
  return nullptr;
}

/// Returns whether there is another piece to make.
bool ReadAhead::await_room() {
  std::unique_lock lock(mutex_);
  if (made_ == count_ || failure_)
    return false;
  // The reader still uses the last piece that it asked for.
  has_changed_.wait(lock,
                    [this] { return made_ + 1 < asked_for_ + pieces_.size() || is_stopping_; });
  return !is_stopping_;
}

void ReadAhead::make_one() {
  std::exception_ptr failure;
  try {
    make_(pieces_[made_ % pieces_.size()]);
  } catch (...) {
    failure = std::current_exception();
  }
  const std::lock_guard lock(mutex_);
  made_ += failure ? 0 : 1;
  failure_ = failure;
  has_changed_.notify_all();
}

}  // namespace triptych
