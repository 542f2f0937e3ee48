#include "display.hpp"

#include "log.hpp"

namespace triptych::uefi {
namespace {

using Output = EFI_GRAPHICS_OUTPUT_PROTOCOL;
using ModeInfo = EFI_GRAPHICS_OUTPUT_MODE_INFORMATION;

Resolution resolution_of(const ModeInfo* info) {
  return info ? Resolution{info->HorizontalResolution, info->VerticalResolution} : Resolution{};
}

/// Zero if the firmware has not started this output.
Resolution current_resolution(const Output* output) {
  return output->Mode->Mode < output->Mode->MaxMode ? resolution_of(output->Mode->Info)
                                                    : Resolution{};
}

void change_resolution(Output* output, Resolution wanted) {
  for (UINT32 mode = 0; mode < output->Mode->MaxMode; ++mode) {
    ModeInfo* info = nullptr;
    UINTN size = 0;
    if (EFI_ERROR(output->QueryMode(output, mode, &size, &info))) {
      continue;
    }
    const Pool<ModeInfo> owner(info);
    if (resolution_of(info) == wanted && !EFI_ERROR(output->SetMode(output, mode))) {
      return;
    }
  }
  Text<40> subject;
  subject << "resolution " << wanted.width << "x" << wanted.height;
  log_problem(subject.view(), "the display has no such mode", "keeping the current one");
}

}  // namespace

bool Display::open(Output* output, Resolution wanted) {
  if (!output || !output->Mode) {
    return false;
  }
  // An output that nobody has started shows nothing, and may not even list its modes.
  if (current_resolution(output).width == 0) {
    output->SetMode(output, 0);
  }
  if (wanted.width != 0 && wanted != current_resolution(output)) {
    change_resolution(output, wanted);
  }
  const auto [width, height] = current_resolution(output);
  if (width == 0 || height == 0 || !pixels_.allocate(std::size_t{width} * height)) {
    return false;
  }
  output_ = output;
  frame_ = {pixels_.get(), width, height, width * 4, BOOTLOGO_XRGB8888};
  return true;
}

void Display::present() const {
  const EFI_STATUS status = output_->Blt(output_, pixels_.get(), EfiBltBufferToVideo, 0, 0, 0, 0,
                                         frame_.width, frame_.height, frame_.stride);
  if (EFI_ERROR(status)) {
    log_problem("the display refuses to draw", status_text(status).view(),
                "booting without a logo");
  }
}

std::size_t open_displays(Display* displays, std::size_t capacity, Resolution wanted) {
  const Handles handles(GraphicsOutputProtocol);
  std::size_t count = 0;
  // A handle with no device path is the console's mirror of the real outputs: the last resort.
  for (const bool real : {true, false}) {
    for (EFI_HANDLE handle : handles) {
      if (count < (real ? capacity : 1) && (DevicePathFromHandle(handle) != nullptr) == real) {
        count += displays[count].open(protocol_of<Output>(handle, GraphicsOutputProtocol), wanted);
      }
    }
  }
  return count;
}

}  // namespace triptych::uefi
