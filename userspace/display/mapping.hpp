#pragma once

#include <cstddef>
#include <cstdint>

namespace triptych {

/// A device's memory, mapped for writing. If the device vanishes and takes its pages along, writes
/// go to scratch memory in their place, and do not kill the process with SIGBUS.
class DeviceMapping {
 public:
  /// On failure `data` is null, and `errno` says why.
  DeviceMapping(int fd, std::size_t length, std::uint64_t offset = 0);
  DeviceMapping(const DeviceMapping&) = delete;
  DeviceMapping& operator=(const DeviceMapping&) = delete;
  ~DeviceMapping();

  std::uint8_t* data() const { return data_; }
  /// Whether scratch memory has taken the device's place.
  bool is_lost() const { return is_lost_; }

 private:
  friend struct MappingRescue;

  std::uint8_t* data_ = nullptr;
  std::size_t length_;
  volatile bool is_lost_ = false;
  DeviceMapping* next_ = nullptr;
};

}  // namespace triptych
