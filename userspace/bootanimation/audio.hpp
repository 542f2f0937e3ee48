#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

#include "base/bytes.hpp"

namespace triptych {

/// Plays WAV files through aplay, if there is one. All of the work is on a thread of its own,
/// which starts with the first sound. The sound stops when this object ends.
class Audio {
 public:
  Audio() = default;
  Audio(const Audio&) = delete;
  Audio& operator=(const Audio&) = delete;
  ~Audio();

  /// Replaces the sound that is playing, and returns at once.
  void play(std::function<Bytes()> read_wav);

 private:
  void serve();
  std::function<Bytes()> await_sound();

  std::mutex mutex_;
  std::condition_variable changed_;
  std::function<Bytes()> wanted_;
  bool is_ending_ = false;
  std::thread thread_;
};

}  // namespace triptych
