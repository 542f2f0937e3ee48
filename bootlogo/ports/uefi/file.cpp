#include "file.hpp"

namespace triptych::uefi {
namespace {

/// Some firmware fails on a single large read.
constexpr std::size_t kReadChunk = 1 << 20;

}  // namespace

FirmwarePath::FirmwarePath(const Path& path) {
  units[0] = '\\';
  to_utf16(slice(path.view(), path.view().find_first_not_of("/\\")), units + 1);
  for (CHAR16* unit = units; *unit; ++unit) {
    *unit = *unit == '/' ? '\\' : *unit;
  }
}

File::File(EFI_HANDLE volume, const Path& path) {
  EFI_FILE_HANDLE root = path.view().empty() ? nullptr : LibOpenRoot(volume);
  if (!root) {
    return;
  }
  status_ = root->Open(root, &handle_, FirmwarePath(path).units, EFI_FILE_MODE_READ, 0);
  root->Close(root);
  if (EFI_ERROR(status_)) {
    handle_ = nullptr;
    return;
  }
  const Pool<EFI_FILE_INFO> info(LibFileInfo(handle_));
  if (!info.get()) {
    status_ = EFI_DEVICE_ERROR;
  } else if (info.get()->Attribute & EFI_FILE_DIRECTORY) {
    status_ = EFI_UNSUPPORTED;
  } else {
    size_ = info.get()->FileSize;
  }
}

File::~File() {
  if (handle_) {
    handle_->Close(handle_);
  }
}

EFI_STATUS File::read(void* buffer) const {
  EFI_STATUS status = EFI_ERROR(status_) ? status_ : handle_->SetPosition(handle_, 0);
  for (std::size_t done = 0; done < size_ && !EFI_ERROR(status);) {
    UINTN count = size_ - done < kReadChunk ? size_ - done : kReadChunk;
    status = handle_->Read(handle_, &count, static_cast<char*>(buffer) + done);
    if (!EFI_ERROR(status) && count == 0) {
      return EFI_END_OF_FILE;
    }
    done += count;
  }
  return status;
}

EFI_STATUS File::load(Pool<char>& memory, std::size_t limit) const {
  if (size_ > limit) {
    return EFI_BAD_BUFFER_SIZE;
  }
  return memory.allocate(size_ + 1) ? read(memory.get()) : EFI_OUT_OF_RESOURCES;
}

}  // namespace triptych::uefi
