#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <list>
#include <mutex>
#include <thread>
#include <vector>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

struct FrameId {
  std::size_t part = 0;
  int frame = 0;

  bool operator==(const FrameId&) const = default;
};

/// Decodes frames on worker threads before they are needed, into memory that it reuses.
class Prefetcher {
 public:
  /// Runs on any thread. `file` is scratch memory.
  using Decode = std::function<void(FrameId id, Bytes& file, Image& picture)>;

  Prefetcher(Decode decode, int workers) : decode_(std::move(decode)), worker_limit_(workers) {}
  ~Prefetcher();

  /// Says which frames come next, in order, and drops all others.
  void want(const std::vector<FrameId>& frames);
  /// Gives a frame, or throws what decoding threw. It waits for no other frame: one that no worker
  /// has begun is decoded on this thread.
  Image take(FrameId id);
  /// Takes back a picture's memory.
  void recycle(Image picture);

 private:
  struct Job {
    enum class Stage { kQueued, kRunning, kDone };
    FrameId id;
    Stage stage = Stage::kQueued;
    Image picture;
    std::exception_ptr failure;
  };
  using Jobs = std::list<Job>;

  Jobs::iterator find(FrameId id);
  void run(Job& job, Bytes& file, std::unique_lock<std::mutex>& lock);
  void start_workers();
  void work();

  const Decode decode_;
  int worker_limit_;
  std::vector<std::thread> workers_;
  Bytes own_file_;

  std::mutex mutex_;  // guards all below, but a running job's picture is its thread's alone
  std::condition_variable has_work_;
  std::condition_variable has_result_;
  Jobs jobs_;
  std::vector<Image> spares_;
  bool is_stopping_ = false;
};

}  // namespace triptych
