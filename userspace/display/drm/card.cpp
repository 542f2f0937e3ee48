#include "display/drm/card.hpp"

#include <fcntl.h>
#include <malloc.h>
#include <sys/mman.h>
#include <xf86drm.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <thread>

#include "base/error.hpp"
#include "system/background.hpp"
#include "system/folder.hpp"

namespace triptych {
namespace {

// Nothing tells whether a new buffer is black, short of reading it. These are known to keep theirs
// in ordinary memory. With any other driver, the first frame takes a little longer.
bool clears_buffers(int card) {
  constexpr std::array<std::string_view, 8> kDrivers{
      "virtio_gpu", "hyperv_drm", "simpledrm", "ofdrm", "efidrm", "vesadrm", "udl", "gud"};
  const DrmPointer<drmVersion> version(drmGetVersion(card), drmFreeVersion);
  return version && version->name != nullptr && std::ranges::count(kDrivers, version->name) != 0;
}

Rect copy_centered(const bootlogo_surface& picture, const bootlogo_surface& buffer) {
  bootlogo_image image;
  const bootlogo_placement placement{.flags = BOOTLOGO_FILL_SCREEN};
  if (bootlogo_open_pixels(&image, &picture) == 0)
    bootlogo_draw(&buffer, &image, &placement);
  return whole(size_of(buffer));
}

}  // namespace

bool is_emulated_by(const FbdevNode& framebuffer, int card_number) {
  const std::string entry = fmt::format("class/graphics/fb{}", framebuffer.number);
  // Without sysfs, go by the usual case of one display device.
  return !sys_folder().has(entry) ||
         sys_folder().has(fmt::format("{}/device/drm/card{}", entry, card_number));
}

DrmCard::DrmCard(int number) : number_(number) {
  const std::string name = fmt::format("dri/card{}", number);
  device_.path = dev_folder().path_of(name);
  fd_ = dev_folder().open(name, O_RDWR);
  if (!fd_)
    throw errno_error(device_.path, "open");
  device_.fd = fd_.get();
  std::uint64_t has_dumb_buffers = 0;
  if (drmGetCap(fd_.get(), DRM_CAP_DUMB_BUFFER, &has_dumb_buffers) != 0 || has_dumb_buffers == 0)
    throw Error("{}: it cannot show a plain buffer; try --display fbdev", device_.path);
  device_.clears_buffers = clears_buffers(fd_.get());
}

bool DrmCard::is_current() const {
  std::uint64_t value = 0;
  return drmGetCap(fd_.get(), DRM_CAP_DUMB_BUFFER, &value) == 0;
}

bool DrmCard::find_outputs(Probe probe) {
  if (drmIsMaster(fd_.get()) == 0 && drmSetMaster(fd_.get()) != 0)
    throw Error("{}: another program is using the display; stop it first", device_.path);

  std::vector<DrmRoute> routes = find_routes(fd_.get(), probe);
  const auto lost = std::erase_if(outputs_, [&routes](const auto& output) {
    return std::erase_if(routes, [&output](const DrmRoute& route) {
             return route.drives_the_same_as(output->route());
           }) == 0;
  });
  for (DrmRoute& route : routes)
    outputs_.push_back(std::make_unique<DrmOutput>(device_, std::move(route)));
  return lost != 0 || !routes.empty();
}

void DrmCard::drop_master() { drmDropMaster(fd_.get()); }

// Closing the card removes our buffers, which turns their outputs off. So the picture moves to the
// emulated framebuffer device first. Where that cannot show it, the buffers have to stay.
void DrmCard::hand_over() {
  std::vector<Shown> shown = shown_buffers();
  const auto fbdev = shown.empty() ? nullptr : copy_to_fbdev(shown.front().buffer->surface());
  drop_master();

  // All monitors show the top left corner of that one device.
  const auto suits_fbdev = [&](const Shown& one) {
    return size_of(one.buffer->surface()) == fbdev->size() &&
           one.rotation == shown.front().rotation;
  };
  if (fbdev && std::all_of(shown.begin(), shown.end(), suits_fbdev)) {
    fbdev->activate();
    shown = shown_buffers();
  } else if (!fbdev) {
    std::erase_if(shown, [](const Shown& one) { return one.buffer->leave_to_kernel(); });
  }
  if (!shown.empty())
    keep_open_while_shown(shown);
}

std::vector<DrmCard::Shown> DrmCard::shown_buffers() {
  std::vector<Shown> shown;
  for (const auto& output : outputs_) {
    if (DrmBuffer* const buffer = output->shown_buffer())
      shown.push_back({output->route().crtc, output->route().rotation, buffer});
  }
  return shown;
}

std::unique_ptr<FbdevScreen> DrmCard::copy_to_fbdev(const bootlogo_surface& picture) const {
  for (const FbdevNode& node : list_framebuffers()) {
    if (!is_emulated_by(node, number_))
      continue;
    try {
      auto fbdev = std::make_unique<FbdevScreen>(node, FbdevScreen::Buffering::kSingle);
      if (!fbdev->prepare(picture)) {
        fbdev->prepare([&picture](const bootlogo_surface& buffer, int) {
          return copy_centered(picture, buffer);
        });
      }
      return fbdev;
    } catch (const Error&) {
      // The caller has other ways to keep the picture.
    }
  }
  return nullptr;
}

/// Leaves a process behind that holds the card, but not as its master, until the next program or
/// the console has replaced the picture.
void DrmCard::keep_open_while_shown(const std::vector<Shown>& shown) const {
  ::malloc_trim(0);
  if (::fork() != 0) {
    for (const Shown& one : shown)
      one.buffer->abandon();
    return;
  }
  become_helper("splash-keep");
  const int card = ::dup2(fd_.get(), STDERR_FILENO + 1);
  ::closefrom(card + 1);
  sigset_t none;
  ::sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);

  const auto is_still_shown = [card](const Shown& one) {
    return framebuffer_on(card, one.crtc) == one.buffer->id();
  };
  while (std::any_of(shown.begin(), shown.end(), is_still_shown))
    std::this_thread::sleep_for(std::chrono::milliseconds(500));
  ::_exit(0);
}

}  // namespace triptych
