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
  if (wanted.width != 0 && wanted != current_resolution(output)) {
    change_resolution(output, wanted);
  }
  if (current_resolution(output).width == 0) {
    output->SetMode(output, 0);
  }
  const auto [width, height] = current_resolution(output);
  if (width == 0 || height == 0 || !pixels_.allocate(std::size_t{width} * height)) {
    return false;
  }
  output_ = output;
  frame_ = {pixels_.get(), width, height, width * 4, BOOTLOGO_XRGB8888};
  return true;
}

EFI_STATUS Display::present() const {
  return output_->Blt(output_, pixels_.get(), EfiBltBufferToVideo, 0, 0, 0, 0, frame_.width,
                      frame_.height, frame_.stride);
}

std::size_t open_displays(Display* displays, std::size_t capacity, Resolution wanted) {
  EFI_HANDLE* handles = nullptr;
  UINTN handle_count = 0;
  if (EFI_ERROR(BS->LocateHandleBuffer(ByProtocol, &GraphicsOutputProtocol, nullptr, &handle_count,
                                       &handles))) {
    return 0;
  }
  const Pool<EFI_HANDLE> owner(handles);
  std::size_t count = 0;
  // A handle with no device path is the console's mirror of the real outputs: the last resort.
  for (const bool real : {true, false}) {
    for (UINTN i = 0; i < handle_count && count < (real ? capacity : 1); ++i) {
      if ((DevicePathFromHandle(handles[i]) != nullptr) == real) {
        count +=
            displays[count].open(protocol_of<Output>(handles[i], GraphicsOutputProtocol), wanted);
      }
    }
  }
  return count;
}

}  // namespace triptych::uefi
