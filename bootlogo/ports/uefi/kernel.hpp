#pragma once

#include "file.hpp"
#include "settings.hpp"

namespace triptych::uefi {

/// Offers a file to Linux's EFI stub as its initrd, for as long as this lives.
class InitrdOffer : Pinned {
 public:
  InitrdOffer(EFI_HANDLE volume, const Path& path);
  ~InitrdOffer();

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

/// A kernel with an EFI stub. The firmware loads it, and so Secure Boot checks it.
class Kernel : Pinned {
 public:
  Kernel(EFI_HANDLE loader, EFI_HANDLE volume, const Settings& settings);
  ~Kernel();

  bool is_loaded() const { return !EFI_ERROR(status_); }
  /// Returns only if the kernel cannot start, having logged why.
  EFI_STATUS start();

 private:
  EFI_HANDLE volume_;
  const Settings& settings_;
  EFI_HANDLE image_ = nullptr;
  EFI_STATUS status_ = EFI_OUT_OF_RESOURCES;
};

}  // namespace triptych::uefi
