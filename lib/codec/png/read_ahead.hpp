#pragma once

#include <pthread.h>

#include <array>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <optional>

#include "base/bytes.hpp"

namespace triptych {

/// Makes the pieces of a stream on another CPU, a few ahead of their reader. Where there is no
/// other CPU, it makes each when it is asked for.
class ReadAhead {
 public:
  /// `make` is called in order, `count` times at most, and never again after it has thrown.
  ReadAhead(std::size_t count, std::function<void(Bytes&)> make);
  ReadAhead(const ReadAhead&) = delete;
  ReadAhead& operator=(const ReadAhead&) = delete;
  ~ReadAhead();

  /// The next piece, which lasts until the next call. It throws what making that piece threw.
  std::span<std::uint8_t> next();

 private:
  static void* run(void* self);
  bool await_room();
  void make_one();

  const std::size_t count_;
  const std::function<void(Bytes&)> make_;
  std::array<Bytes, 4> pieces_;

  std::mutex mutex_;
  std::condition_variable has_changed_;
  std::size_t made_ = 0;
  std::size_t asked_for_ = 0;
  std::exception_ptr failure_;
  bool is_stopping_ = false;
  std::optional<pthread_t> thread_;
};

}  // namespace triptych
