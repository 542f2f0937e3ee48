#include "display/drm/buffer.hpp"

#include <xf86drm.h>
#include <xf86drmMode.h>

#include <cerrno>

#include "base/error.hpp"

namespace triptych {
namespace {

// DRM_IOCTL_MODE_CLOSEFB, which is newer than the headers of Debian 12.
struct CloseFramebuffer {
  std::uint32_t id;
  std::uint32_t padding;
};
constexpr unsigned long kCloseFramebuffer = DRM_IOWR(0xD0, CloseFramebuffer);

}  // namespace

DrmBuffer::DrmBuffer(int card, Size size, std::string_view name) : card_(card) {
  std::uint64_t depth = 0;
  drmGetCap(card, DRM_CAP_DUMB_PREFERRED_DEPTH, &depth);
  const std::uint32_t first_choice = depth == 16 ? BOOTLOGO_RGB565 : BOOTLOGO_XRGB8888;
  const std::uint32_t second_choice = depth == 16 ? BOOTLOGO_XRGB8888 : BOOTLOGO_RGB565;
  for (const std::uint32_t format : {first_choice, second_choice}) {
    if (create(size, format))
      return;
    const int cause = errno;
    destroy();
    errno = cause;
  }
  throw errno_error(name, "make a buffer");
}

bool DrmBuffer::create(Size size, std::uint32_t format) {
  drm_mode_create_dumb dumb{.height = static_cast<__u32>(size.height),
                            .width = static_cast<__u32>(size.width),
                            .bpp = bootlogo_format_bytes(format) * 8};
  if (drmIoctl(card_, DRM_IOCTL_MODE_CREATE_DUMB, &dumb) != 0)
    return false;
  handle_ = dumb.handle;
  const int depth = format == BOOTLOGO_RGB565 ? 16 : 24;
  drm_mode_map_dumb place{.handle = handle_};
  if (drmModeAddFB(card_, dumb.width, dumb.height, depth, dumb.bpp, dumb.pitch, handle_, &id_) !=
          0 ||
      drmIoctl(card_, DRM_IOCTL_MODE_MAP_DUMB, &place) != 0)
    return false;
  mapping_.emplace(card_, dumb.size, place.offset);
  surface_ = {mapping_->data(), dumb.width, dumb.height, dumb.pitch, format};
  return mapping_->data() != nullptr;
}

void DrmBuffer::destroy() {
  mapping_.reset();
  if (id_ != 0)
    drmModeRmFB(card_, id_);
  // A framebuffer that stays has its own reference to the memory.
  drm_mode_destroy_dumb dumb{.handle = handle_};
  if (handle_ != 0)
    drmIoctl(card_, DRM_IOCTL_MODE_DESTROY_DUMB, &dumb);
  id_ = handle_ = 0;
}

bool DrmBuffer::leave_to_kernel() {
  CloseFramebuffer request{id_, 0};
  if (drmIoctl(card_, kCloseFramebuffer, &request) != 0)
    return false;
  abandon();
  return true;
}

}  // namespace triptych
