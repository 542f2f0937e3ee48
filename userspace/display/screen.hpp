#pragma once

#include <bootlogo/bootlogo.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>

#include "base/geometry.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Brings a buffer up to date, and returns a rectangle around what it wrote. `age` is how many
/// calls ago this buffer was painted, or 0 if its contents are unknown and all of it must be
/// painted.
/// It is `kAllZeros` for a new buffer that is known to be black.
using Painter = std::function<Rect(const bootlogo_surface& buffer, int age)>;
inline constexpr int kAllZeros = -1;

/// One picture on one monitor: a DRM output, a framebuffer device, or memory.
class Screen {
 public:
  Screen() = default;
  Screen(const Screen&) = delete;
  Screen& operator=(const Screen&) = delete;
  virtual ~Screen() = default;

  /// The backend, the device and the size, such as "fbdev /dev/fb0 800x480".
  virtual std::string description() const = 0;
  virtual Size size() const = 0;
  /// How far a picture must be turned to be upright on it, if the device says.
  virtual std::optional<int> panel_rotation() const { return std::nullopt; }

  /// Paints a buffer, more than once if the device loses it, and puts it on screen. It throws if
  /// the device refuses.
  virtual void show(const Painter& paint) = 0;
};

/// Keeps the ages of one or two buffers that take turns.
class BufferAges {
 public:
  /// Calls `painter` with the age of buffer number `index`.
  Rect paint(const Painter& painter, const bootlogo_surface& buffer, int index) {
    ++paints_;
    std::uint64_t& painted_at = painted_at_[index];
    const int age = painted_at == 0 ? 0 : static_cast<int>(paints_ - painted_at);
    painted_at = paints_;
    return painter(buffer, age);
  }

  void forget() { painted_at_[0] = painted_at_[1] = 0; }

 private:
  std::uint64_t paints_ = 0;
  std::uint64_t painted_at_[2] = {};
};

inline Size size_of(const bootlogo_surface& surface) {
  return {static_cast<int>(surface.width), static_cast<int>(surface.height)};
}

}  // namespace triptych
