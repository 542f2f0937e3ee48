#include "animation/play/prefetcher.hpp"

#include <sched.h>

#include <algorithm>
#include <csignal>
#include <system_error>

namespace triptych {
namespace {

// The thread keeps its share of the CPU, but on waking it lets the frame that is due be drawn
// first.
void stop_preempting() {
  const sched_param no_priority{};
  if (sched_getscheduler(0) == SCHED_OTHER)
    sched_setscheduler(0, SCHED_BATCH, &no_priority);
}

}  // namespace

Prefetcher::~Prefetcher() {
  {
    const std::lock_guard lock(mutex_);
    is_stopping_ = true;
  }
  has_work_.notify_all();
  for (std::thread& worker : workers_)
    worker.join();
}

void Prefetcher::want(const std::vector<FrameId>& frames) {
  if (!frames.empty())
    start_workers();
  if (workers_.empty())
    return;

  std::unique_lock lock(mutex_);
  Jobs wanted;
  bool has_new_job = false;
  for (const FrameId id : frames) {
    if (const auto job = find(id); job != jobs_.end()) {
      wanted.splice(wanted.end(), jobs_, job);
    } else {
      wanted.push_back({.id = id});
      has_new_job = true;
    }
  }
  // A job that is running cannot be stopped. A later call drops it.
  jobs_.remove_if([](const Job& job) { return job.stage != Job::Stage::kRunning; });
  jobs_.splice(jobs_.begin(), wanted);
  if (frames.empty())
    spares_.clear();
  lock.unlock();
  if (has_new_job)
    has_work_.notify_one();
}

Image Prefetcher::take(FrameId id) {
  std::unique_lock lock(mutex_);
  auto job = find(id);
  if (job == jobs_.end())
    job = jobs_.insert(jobs_.begin(), {.id = id});
  if (job->stage == Job::Stage::kQueued)
    run(*job, own_file_, lock);
  has_result_.wait(lock, [job] { return job->stage == Job::Stage::kDone; });

  Job done = std::move(*job);
  jobs_.erase(job);
  if (done.failure)
    std::rethrow_exception(done.failure);
  return std::move(done.picture);
}

void Prefetcher::recycle(Image picture) {
  const std::lock_guard lock(mutex_);
  if (!picture.pixels().empty())
    spares_.push_back(std::move(picture));
}

Prefetcher::Jobs::iterator Prefetcher::find(FrameId id) {
  return std::find_if(jobs_.begin(), jobs_.end(), [id](const Job& job) { return job.id == id; });
}

void Prefetcher::run(Job& job, Bytes& file, std::unique_lock<std::mutex>& lock) {
  job.stage = Job::Stage::kRunning;
  if (!spares_.empty()) {
    job.picture = std::move(spares_.back());
    spares_.pop_back();
  }
  lock.unlock();
  try {
    decode_(job.id, file, job.picture);
  } catch (...) {
    job.failure = std::current_exception();
  }
  lock.lock();
  job.stage = Job::Stage::kDone;
}

void Prefetcher::start_workers() {
  if (std::ssize(workers_) >= worker_limit_)
    return;
  // A thread inherits its mask, and the program's signals are for the thread that plays.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  for (const int fault : {SIGSEGV, SIGBUS, SIGILL, SIGFPE})
    sigdelset(&all, fault);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  try {
    while (std::ssize(workers_) < worker_limit_)
      workers_.emplace_back([this] { work(); });
  } catch (const std::system_error&) {
    worker_limit_ = 0;  // `take` does whatever no worker does
  }
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
}

void Prefetcher::work() {
  const auto is_queued = [](const Job& job) { return job.stage == Job::Stage::kQueued; };
  stop_preempting();
  Bytes file;
  std::unique_lock lock(mutex_);
  while (!is_stopping_) {
    const auto job = std::find_if(jobs_.begin(), jobs_.end(), is_queued);
    if (job == jobs_.end()) {
      has_work_.wait(lock);
      continue;
    }
    if (std::any_of(std::next(job), jobs_.end(), is_queued))
      has_work_.notify_one();
    run(*job, file, lock);
    has_result_.notify_one();
  }
}

}  // namespace triptych
