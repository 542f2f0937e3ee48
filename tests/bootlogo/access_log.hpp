#pragma once

#include <bootlogo/bootlogo.h>

#include <cstdint>
#include <vector>

namespace triptych::test {

/// Records each load and store of the core on one surface, while it lives. The core must have been
/// compiled with -fsanitize=thread: this file's functions stand in for that sanitizer's runtime.
struct AccessLog {
  explicit AccessLog(const bootlogo_surface& surface);
  AccessLog(const AccessLog&) = delete;
  AccessLog& operator=(const AccessLog&) = delete;
  ~AccessLog();

  std::uintptr_t base;
  std::vector<int> writes;  ///< For each byte.
  int reads = 0;
  int unaligned_writes = 0;
};

}  // namespace triptych::test
