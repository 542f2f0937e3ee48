#pragma once

#include <sched.h>

namespace triptych {

/// Whether this process may run on only one CPU. Unlike std::thread's count, it reads no file.
inline bool has_one_cpu() {
  cpu_set_t cpus;
  return ::sched_getaffinity(0, sizeof cpus, &cpus) == 0 && CPU_COUNT(&cpus) == 1;
}

/// Keeps this thread on the CPU that it is on.
class StayOnCpu {
 public:
  StayOnCpu() {
    cpu_set_t one{};
    CPU_SET(::sched_getcpu(), &one);
    has_worked_ = ::sched_getaffinity(0, sizeof before_, &before_) == 0 &&
                  ::sched_setaffinity(0, sizeof one, &one) == 0;
  }
  StayOnCpu(const StayOnCpu&) = delete;
  StayOnCpu& operator=(const StayOnCpu&) = delete;
  ~StayOnCpu() {
    if (has_worked_)
      ::sched_setaffinity(0, sizeof before_, &before_);
  }

 private:
  cpu_set_t before_{};
  bool has_worked_ = false;
};

}  // namespace triptych
