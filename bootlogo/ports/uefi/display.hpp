#pragma once

#include "firmware.hpp"
#include "settings.hpp"

namespace triptych::uefi {

/// One graphics output, and a frame in RAM for it. Blt is the only way to the screen: it works on
/// every pixel format and where there is no framebuffer, and shows no half-drawn picture.
class Display : Pinned {
 public:
  /// Keeps the current mode, unless `wanted` names another that the display has.
  bool open(EFI_GRAPHICS_OUTPUT_PROTOCOL* output, Resolution wanted);

  const bootlogo_surface& frame() const { return frame_; }
  /// Shows the frame, or logs why it cannot.
  void present() const;

 private:
  EFI_GRAPHICS_OUTPUT_PROTOCOL* output_ = nullptr;
  Pool<EFI_GRAPHICS_OUTPUT_BLT_PIXEL> pixels_;
  bootlogo_surface frame_ = {};
};

/// Opens up to `capacity` displays, and returns how many.
std::size_t open_displays(Display* displays, std::size_t capacity, Resolution wanted);

}  // namespace triptych::uefi
