#include "display/mapping.hpp"

#include <sys/mman.h>

#include <csignal>

namespace triptych {

struct MappingRescue {
  // A fault is handled on the thread that drew, which is the one that made the mapping.
  static inline thread_local DeviceMapping* first = nullptr;

  static void on_bus_error(int number, siginfo_t* fault, void* /*context*/) {
    const auto address = reinterpret_cast<std::uintptr_t>(fault->si_addr);
    for (DeviceMapping* mapping = first; mapping != nullptr; mapping = mapping->next_) {
      if (address - reinterpret_cast<std::uintptr_t>(mapping->data_) < mapping->length_ &&
          ::mmap(mapping->data_, mapping->length_, PROT_READ | PROT_WRITE,
                 MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) != MAP_FAILED) {
        mapping->is_lost_ = true;
        return;
      }
    }
    std::signal(number, SIG_DFL);
    std::raise(number);
  }

  static void install() {
    struct sigaction action {};
    action.sa_sigaction = on_bus_error;
    action.sa_flags = SA_SIGINFO;
    ::sigaction(SIGBUS, &action, nullptr);
  }
};

DeviceMapping::DeviceMapping(int fd, std::size_t length, std::uint64_t offset) : length_(length) {
  void* const address =
      ::mmap(nullptr, length, PROT_READ | PROT_WRITE, MAP_SHARED, fd, static_cast<off_t>(offset));
  if (address == MAP_FAILED)
    return;
  data_ = static_cast<std::uint8_t*>(address);
  next_ = MappingRescue::first;
  MappingRescue::first = this;
  if (next_ == nullptr)
    MappingRescue::install();
}

DeviceMapping::~DeviceMapping() {
  if (data_ == nullptr)
    return;
  DeviceMapping** link = &MappingRescue::first;
  while (*link != this)
    link = &(*link)->next_;
  *link = next_;
  ::munmap(data_, length_);
}

}  // namespace triptych
