#pragma once

#include <algorithm>
#include <cstddef>
#include <deque>
#include <functional>
#include <future>
#include <thread>
#include <utility>

namespace triptych::bootart {

/// Runs jobs on several cores, and hands their results to `take` in order, on the calling thread.
/// Only a few results are alive at a time.
template <typename Result>
class InOrder {
 public:
  explicit InOrder(std::function<void(Result)> take) : take_(std::move(take)) {}

  template <typename Job>
  void submit(Job job) {
    running_.push_back(std::async(std::launch::async | std::launch::deferred, std::move(job)));
    drain_to(cores_);
  }
  void finish() { drain_to(0); }

 private:
  void drain_to(std::size_t count) {
    for (; running_.size() > count; running_.pop_front())
      take_(running_.front().get());
  }

  std::size_t cores_ = std::clamp(std::thread::hardware_concurrency(), 1U, 8U);
  std::function<void(Result)> take_;
  std::deque<std::future<Result>> running_;
};

}  // namespace triptych::bootart
