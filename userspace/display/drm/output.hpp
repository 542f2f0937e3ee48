#pragma once

#include <array>
#include <optional>
#include <set>

#include "display/drm/buffer.hpp"
#include "display/drm/routes.hpp"
#include "display/screen.hpp"

namespace triptych {

/// What the outputs of one card share.
struct DrmDevice {
  int fd = -1;
  std::string path;
  /// Whether the driver copies changes to the monitor on request. Then one buffer does not tear,
  /// and a page flip would only make it copy the whole screen. It takes a buffer to find out.
  std::optional<bool> copies_on_request;
  /// Whether a new buffer is black. In video memory it may hold an old picture.
  bool clears_buffers = false;
  /// The CRTCs whose last page flip has not yet happened.
  std::set<std::uint32_t> flipping;
};

/// One CRTC and its monitors.
class DrmOutput final : public Screen {
 public:
  DrmOutput(DrmDevice& device, DrmRoute route);

  std::string description() const override;
  Size size() const override { return {route_.mode.hdisplay, route_.mode.vdisplay}; }
  std::optional<int> panel_rotation() const override { return route_.rotation; }
  void show(const Painter& paint) override;

  const DrmRoute& route() const { return route_; }
  /// The buffer on screen, once any page flip has happened, or null if none of ours is there.
  DrmBuffer* shown_buffer();

 private:
  Rect paint_buffer(int index, const Painter& paint);
  void light_up(const Painter& paint);
  void update_in_place(const Painter& paint);
  void flip(const Painter& paint);
  bool copies_on_request();
  bool has_second_buffer();
  void set_crtc(int index);
  void await_flip();

  DrmDevice& device_;
  DrmRoute route_;
  std::array<std::optional<DrmBuffer>, 2> buffers_;
  BufferAges ages_;
  int front_ = 0;
  bool flips_ = true;
  bool is_showing_ = false;
};

}  // namespace triptych
