#pragma once

#include <sched.h>

namespace triptych {

/// Whether this process may run on only one CPU. Unlike std::thread's count, it reads no file.
inline bool has_one_cpu() {
  cpu_set_t cpus;
  return ::sched_getaffinity(0, sizeof cpus, &cpus) == 0 && CPU_COUNT(&cpus) == 1;
}

}  // namespace triptych
