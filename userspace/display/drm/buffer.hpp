#pragma once

#include <bootlogo/bootlogo.h>

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/geometry.hpp"
#include "display/mapping.hpp"

namespace triptych {

/// A mapped dumb buffer with a DRM framebuffer on it. Removing one that is on screen turns the
/// output off.
class DrmBuffer {
 public:
  /// It is 32 bits deep, unless the card prefers or needs 16. `name` is for errors.
  DrmBuffer(int card, Size size, std::string_view name);
  DrmBuffer(const DrmBuffer&) = delete;
  DrmBuffer& operator=(const DrmBuffer&) = delete;
  ~DrmBuffer() { destroy(); }

  std::uint32_t id() const { return id_; }
  const bootlogo_surface& surface() const { return surface_; }

  /// Has the kernel keep it for as long as it is on screen. That needs Linux 6.8.
  bool leave_to_kernel();
  /// Has it stay until the card's last descriptor is closed.
  void abandon() { id_ = 0; }

 private:
  bool create(Size size, std::uint32_t format);
  void destroy();

  int card_;
  std::uint32_t handle_ = 0;
  std::uint32_t id_ = 0;
  std::optional<DeviceMapping> mapping_;
  bootlogo_surface surface_{};
};

}  // namespace triptych
