// usage, in the guest: bare_spinner
// The least that any splash must ask of DRM: it reads no file, takes no console and hears no
// request, and only repaints a small square. It shows how much of a figure is the kernel's.
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

constexpr unsigned short kSide = 32;
constexpr useconds_t kPeriod = 1'000'000 / 15;

void require(bool has_worked, const char* step) {
  if (has_worked)
    return;
  std::perror(step);
  std::exit(1);
}

}  // namespace

int main() {
  const int card = open("/dev/dri/card0", O_RDWR);
  drmModeRes* const resources = drmModeGetResources(card);
  require(resources != nullptr, "/dev/dri/card0");
  drmModeCrtc* const crtc = drmModeGetCrtc(card, resources->crtcs[0]);
  require(crtc != nullptr, "read the mode");

  drm_mode_create_dumb dumb{.height = crtc->height, .width = crtc->width, .bpp = 32};
  require(drmIoctl(card, DRM_IOCTL_MODE_CREATE_DUMB, &dumb) == 0, "make a buffer");
  std::uint32_t id = 0;
  require(drmModeAddFB(card, dumb.width, dumb.height, 24, 32, dumb.pitch, dumb.handle, &id) == 0,
          "add the buffer");
  drm_mode_map_dumb place{.handle = dumb.handle};
  require(drmIoctl(card, DRM_IOCTL_MODE_MAP_DUMB, &place) == 0, "find the buffer");
  void* const pixels =
      mmap(nullptr, dumb.size, PROT_WRITE, MAP_SHARED, card, static_cast<off_t>(place.offset));
  require(pixels != MAP_FAILED, "map the buffer");

  const auto paint = [&](std::uint8_t grey) {
    for (std::size_t y = 0; y < kSide; ++y)
      std::memset(static_cast<char*>(pixels) + y * dumb.pitch, grey, std::size_t{kSide} * 4);
  };
  paint(255);
  require(drmModeSetCrtc(card, crtc->crtc_id, id, 0, 0, resources->connectors, 1, &crtc->mode) == 0,
          "show the buffer");
  if (fork() != 0)
    return 0;
  // The shell that started it waits for these to close.
  close(STDOUT_FILENO);
  close(STDERR_FILENO);
  for (std::uint8_t grey = 0;; ++grey) {
    usleep(kPeriod);
    paint(grey);
    drmModeClip square{0, 0, kSide, kSide};
    require(drmModeDirtyFB(card, id, &square, 1) == 0, "update the screen");
  }
}
