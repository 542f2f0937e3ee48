#include "display/drm/output.hpp"

#include <poll.h>
#include <xf86drm.h>

#include <cerrno>

#include "base/error.hpp"

namespace triptych {
namespace {

constexpr int kFlipLimitMs = 1000;

void on_flip(int /*card*/, unsigned /*sequence*/, unsigned /*seconds*/, unsigned /*microseconds*/,
             unsigned crtc, void* device) {
  static_cast<DrmDevice*>(device)->flipping.erase(crtc);
}

/// A GPU that scans memory out may take reports of damage too, for panels that refresh themselves.
/// It has a vertical blank, and either overlay planes or memory that is slow to read.
bool scans_out_memory(int card, std::uint32_t crtc) {
  std::uint64_t count = 0, nanoseconds = 0, is_slow = 0;
  if (drmCrtcGetSequence(card, crtc, &count, &nanoseconds) != 0 && errno == EOPNOTSUPP)
    return false;
  drmGetCap(card, DRM_CAP_DUMB_PREFER_SHADOW, &is_slow);
  const DrmPointer<drmModePlaneRes> overlays(drmModeGetPlaneResources(card),
                                             drmModeFreePlaneResources);
  return is_slow != 0 || (overlays && overlays->count_planes > 0);
}

}  // namespace

DrmOutput::DrmOutput(DrmDevice& device, DrmRoute route)
    : device_(device), route_(std::move(route)) {}

std::string DrmOutput::description() const {
  return fmt::format("drm {} {} {}x{}", device_.path, route_.name, size().width, size().height);
}

void DrmOutput::show(const Painter& paint) {
  await_flip();
  if (!is_showing_)
    light_up(paint);
  else if (flips_ && !copies_on_request() && has_second_buffer())
    flip(paint);
  else
    update_in_place(paint);
}

DrmBuffer* DrmOutput::shown_buffer() {
  await_flip();
  std::optional<DrmBuffer>& front = buffers_[front_];
  return front && framebuffer_on(device_.fd, route_.crtc) == front->id() ? &*front : nullptr;
}

Rect DrmOutput::paint_buffer(int index, const Painter& paint) {
  return ages_.paint(paint, buffers_[index]->surface(), index);
}

void DrmOutput::light_up(const Painter& paint) {
  const bool is_new = !buffers_[front_];
  if (is_new)
    buffers_[front_].emplace(device_.fd, size(), device_.path);
  paint_buffer(front_, [&](const bootlogo_surface& buffer, int age) {
    return paint(buffer, is_new && device_.clears_buffers ? kAllZeros : age);
  });
  set_crtc(front_);
  if (!route_.is_lit && !copies_on_request()) {
    // Some devices, such as bochs, clear their memory when the first mode is set.
    ages_.forget();
    update_in_place(paint);
  }
}

void DrmOutput::update_in_place(const Painter& paint) {
  const Rect changed = paint_buffer(front_, paint);
  if (changed.empty())
    return;
  const auto edge = [](int position) { return static_cast<unsigned short>(position); };
  drmModeClip clip{edge(changed.x), edge(changed.y), edge(changed.right()), edge(changed.bottom())};
  // A driver that scans the buffer out directly has no use for this, and says ENOSYS.
  if (drmModeDirtyFB(device_.fd, buffers_[front_]->id(), &clip, 1) != 0 && errno != ENOSYS)
    throw errno_error(device_.path, "update " + route_.name);
}

bool DrmOutput::copies_on_request() {
  if (!device_.copies_on_request) {
    drmModeClip corner{0, 0, 1, 1};
    device_.copies_on_request = !scans_out_memory(device_.fd, route_.crtc) &&
                                drmModeDirtyFB(device_.fd, buffers_[front_]->id(), &corner, 1) == 0;
  }
  return *device_.copies_on_request;
}

/// The second buffer waits for the second frame, so that the first one is up sooner.
bool DrmOutput::has_second_buffer() {
  try {
    if (!buffers_[1])
      buffers_[1].emplace(device_.fd, size(), device_.path);
  } catch (const Error&) {
    flips_ = false;
  }
  return flips_;
}

void DrmOutput::flip(const Painter& paint) {
  const int back = 1 - front_;
  paint_buffer(back, paint);
  if (drmModePageFlip(device_.fd, route_.crtc, buffers_[back]->id(), DRM_MODE_PAGE_FLIP_EVENT,
                      &device_) == 0) {
    device_.flipping.insert(route_.crtc);
    front_ = back;
  } else if (errno == ENOMEM || errno == ENOSPC) {
    // Video memory has room for only one buffer.
    flips_ = false;
    update_in_place(paint);
  } else {
    set_crtc(back);
  }
}

/// With the mode that the CRTC already has, this only changes the buffer.
void DrmOutput::set_crtc(int index) {
  if (drmModeSetCrtc(device_.fd, route_.crtc, buffers_[index]->id(), 0, 0, route_.connectors.data(),
                     static_cast<int>(route_.connectors.size()), &route_.mode) != 0)
    throw errno_error(device_.path, "show a picture on " + route_.name);
  front_ = index;
  is_showing_ = true;
}

void DrmOutput::await_flip() {
  drmEventContext events{.version = 3, .page_flip_handler2 = on_flip};
  pollfd card{device_.fd, POLLIN, 0};
  while (device_.flipping.contains(route_.crtc)) {
    if (TEMP_FAILURE_RETRY(::poll(&card, 1, kFlipLimitMs)) <= 0 || card.revents != POLLIN ||
        drmHandleEvent(device_.fd, &events) != 0)
      device_.flipping.erase(route_.crtc);
  }
}

}  // namespace triptych
