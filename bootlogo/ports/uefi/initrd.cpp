#include "initrd.hpp"

#include "log.hpp"

namespace triptych::uefi {
namespace {

constinit EFI_GUID load_file2_protocol = {
    0x4006c0c1, 0xfcb3, 0x403e, {0x99, 0x6d, 0x4a, 0x6c, 0x87, 0x24, 0xe0, 0x6d}};

/// Where Linux looks for its initrd: a vendor node with LINUX_EFI_INITRD_MEDIA_GUID.
constinit struct {
  VENDOR_DEVICE_PATH vendor = {
      {MEDIA_DEVICE_PATH, MEDIA_VENDOR_DP, {sizeof(VENDOR_DEVICE_PATH), 0}},
      {0x5568e427, 0x68fc, 0x4f3d, {0xac, 0x74, 0xca, 0x55, 0x52, 0x31, 0xcc, 0x68}}};
  EFI_DEVICE_PATH end = {
      END_DEVICE_PATH_TYPE, END_ENTIRE_DEVICE_PATH_SUBTYPE, {sizeof(EFI_DEVICE_PATH), 0}};
} initrd_device_path;

}  // namespace

InitrdOffer::InitrdOffer(EFI_HANDLE volume, const Path& path) : file_(volume, path) {
  if (path.view().empty()) {
    return;
  }
  EFI_STATUS status = file_.status();
  if (!EFI_ERROR(status) && file_.size() == 0) {
    status = EFI_END_OF_FILE;
  }
  if (!EFI_ERROR(status)) {
    status =
        BS->InstallMultipleProtocolInterfaces(&handle_, &DevicePathProtocol, &initrd_device_path,
                                              &load_file2_protocol, &interface_, nullptr);
  }
  if (EFI_ERROR(status)) {
    handle_ = nullptr;
    log_problem(path.view(), status_text(status).view(),
                "booting without this initrd, and with no splash");
  }
}

InitrdOffer::~InitrdOffer() {
  if (handle_) {
    BS->UninstallMultipleProtocolInterfaces(handle_, &DevicePathProtocol, &initrd_device_path,
                                            &load_file2_protocol, &interface_, nullptr);
  }
}

EFI_STATUS EFIAPI InitrdOffer::load(EFI_LOAD_FILE_PROTOCOL* self, EFI_DEVICE_PATH* path,
                                    BOOLEAN boot_policy, UINTN* size, void* buffer) {
  if (!self || !path || !size) {
    return EFI_INVALID_PARAMETER;
  }
  if (boot_policy) {
    return EFI_UNSUPPORTED;
  }
  const File& file = *reinterpret_cast<Interface*>(self)->file;
  const bool fits = buffer && *size >= file.size();
  *size = file.size();
  return fits ? file.read(buffer) : EFI_BUFFER_TOO_SMALL;
}

}  // namespace triptych::uefi
