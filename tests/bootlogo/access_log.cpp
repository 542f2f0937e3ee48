#include "bootlogo/access_log.hpp"

namespace triptych::test {
namespace {

AccessLog* current_log = nullptr;

void record_access(const void* address, std::size_t size, bool is_write) {
  if (current_log == nullptr)
    return;
  const auto start = reinterpret_cast<std::uintptr_t>(address);
  const std::uintptr_t offset = start - current_log->base;
  if (offset >= current_log->writes.size())
    return;
  if (!is_write) {
    ++current_log->reads;
    return;
  }
  current_log->unaligned_writes += start % size != 0 ? 1 : 0;
  for (std::size_t i = 0; i < size; ++i)
    ++current_log->writes.at(offset + i);
}

}  // namespace

AccessLog::AccessLog(const bootlogo_surface& surface)
    : base(reinterpret_cast<std::uintptr_t>(surface.base)),
      writes(surface.stride * (surface.height - 1) +
             surface.width * bootlogo_format_bytes(surface.format)) {
  current_log = this;
}

AccessLog::~AccessLog() { current_log = nullptr; }

#define ACCESS_HOOKS(size)                                                       \
  void __tsan_read##size(void* at) { record_access(at, size, false); }           \
  void __tsan_write##size(void* at) { record_access(at, size, true); }           \
  void __tsan_unaligned_read##size(void* at) { record_access(at, size, false); } \
  void __tsan_unaligned_write##size(void* at) { record_access(at, size, true); }

extern "C" {
ACCESS_HOOKS(1)
ACCESS_HOOKS(2)
ACCESS_HOOKS(4)
ACCESS_HOOKS(8)
ACCESS_HOOKS(16)
void __tsan_read_range(void* at, std::size_t size) { record_access(at, size, false); }
void __tsan_write_range(void* at, std::size_t size) { record_access(at, size, true); }
// Clang calls these for copies of structures.
void* __tsan_memcpy(void* to, const void* from, std::size_t size) {
  record_access(from, size, false);
  record_access(to, size, true);
  return __builtin_memcpy(to, from, size);
}
void* __tsan_memset(void* to, int value, std::size_t size) {
  record_access(to, size, true);
  return __builtin_memset(to, value, size);
}
void __tsan_init() {}
void __tsan_func_entry(void* /*caller*/) {}
void __tsan_func_exit() {}
}

}  // namespace triptych::test
