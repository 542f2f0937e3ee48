#pragma once

#include "firmware.hpp"
#include "settings.hpp"

namespace triptych::uefi {

/// A path as the firmware wants it: UTF-16, with backslashes, from the root of the volume.
struct FirmwarePath {
  explicit FirmwarePath(const Path& path);
  CHAR16 units[kMaxPath + 2];
};

/// A file that is open for reading, unless `status` says why not.
class File : Pinned {
 public:
  File(EFI_HANDLE volume, const Path& path);
  ~File();

  EFI_STATUS status() const { return status_; }
  std::size_t size() const { return size_; }

  /// Reads all `size()` bytes.
  EFI_STATUS read(void* buffer) const;
  /// Allocates `memory` for them first. Refuses more than `limit` with EFI_BAD_BUFFER_SIZE.
  EFI_STATUS load(Pool<char>& memory, std::size_t limit) const;

 private:
  EFI_FILE_HANDLE handle_ = nullptr;
  EFI_STATUS status_ = EFI_NOT_FOUND;
  std::size_t size_ = 0;
};

}  // namespace triptych::uefi
