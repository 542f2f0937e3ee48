#pragma once

#include "file.hpp"

namespace triptych::uefi {

/// Offers a file to Linux's EFI stub as its initrd, for as long as this lives.
class InitrdOffer : Pinned {
 public:
  InitrdOffer(EFI_HANDLE volume, const Path& path);
  ~InitrdOffer();

  bool is_made() const { return handle_ != nullptr; }

 private:
  static EFI_STATUS EFIAPI load(EFI_LOAD_FILE_PROTOCOL* self, EFI_DEVICE_PATH* path,
                                BOOLEAN boot_policy, UINTN* size, void* buffer);

  /// LoadFile2 has the shape of LoadFile. The firmware passes `protocol` back to `load`.
  struct Interface {
    EFI_LOAD_FILE_PROTOCOL protocol;
    const File* file;
  };

  File file_;
  Interface interface_ = {{load}, &file_};
  EFI_HANDLE handle_ = nullptr;
};

}  // namespace triptych::uefi
