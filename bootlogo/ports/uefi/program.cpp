#include "program.hpp"

#include "log.hpp"

namespace triptych::uefi {

Program::Program(EFI_HANDLE loader, EFI_HANDLE volume, const Path& path, std::string_view advice) {
  const Pool<EFI_DEVICE_PATH> place(FileDevicePath(volume, FirmwarePath(path).units));
  if (place.get()) {
    status_ = BS->LoadImage(FALSE, loader, place.get(), nullptr, 0, &image_);
  }
  if (is_loaded()) {
    return;
  }
  // An image that Secure Boot refuses is loaded all the same, and must be unloaded.
  if (status_ != EFI_SECURITY_VIOLATION) {
    image_ = nullptr;
  }
  const bool is_refused = status_ == EFI_SECURITY_VIOLATION || status_ == EFI_ACCESS_DENIED;
  log_problem(path.view(), status_text(status_).view(),
              is_refused ? "sign it, or turn Secure Boot off" : advice);
}

Program::~Program() {
  if (image_) {
    BS->UnloadImage(image_);
  }
}

EFI_STATUS Program::start(const CommandLine& arguments) {
  CHAR16 options[kMaxCommandLine + 1];
  const std::size_t length = to_utf16(arguments.view(), options);
  if (auto* loaded = protocol_of<EFI_LOADED_IMAGE>(image_, LoadedImageProtocol); loaded && length) {
    loaded->LoadOptions = options;
    loaded->LoadOptionsSize = (length + 1) * sizeof(CHAR16);
  }
  // The firmware unloads an application that returns.
  return BS->StartImage(std::exchange(image_, nullptr), nullptr, nullptr);
}

}  // namespace triptych::uefi
