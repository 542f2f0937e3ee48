#pragma once

#include <linux/fb.h>

#include <optional>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "base/unique_fd.hpp"
#include "display/fbdev/layout.hpp"
#include "display/fbdev/low_depth.hpp"
#include "display/mapping.hpp"
#include "display/screen.hpp"

namespace triptych {

struct FbdevNode {
  int number = 0;
  std::string name;  ///< below /dev: fbN, or graphics/fbN as on Android
};

/// The framebuffer devices that have a node, lowest first.
std::vector<FbdevNode> list_framebuffers();

/// A framebuffer device, in the mode that it already has.
class FbdevScreen final : public Screen {
 public:
  enum class Buffering { kSingle, kFlipWherePossible };

  /// `device` may be a failed open, with `errno` still set. Nothing on screen changes yet.
  FbdevScreen(UniqueFd device, std::string path, Buffering buffering);
  FbdevScreen(const FbdevNode& node, Buffering buffering);

  std::string description() const override;
  Size size() const override { return layout_.size; }
  void show(const Painter& paint) override;

  const std::string& path() const { return path_; }
  /// The length of a row in pixels, with its padding.
  int row_length() const { return static_cast<int>(layout_.stride * 8 / layout_.bits); }
  /// False once the device has gone, or has been given another mode.
  bool is_current() const;
  /// Moves the picture to the first buffer, where the next program expects it.
  void hand_over();

  /// Whether a DRM driver emulates it. Such a device is scanned out only after `activate`.
  bool is_emulated() const;
  /// The two halves of a first `show`: `prepare` returns once the picture has reached the driver.
  void prepare(const Painter& paint);
  /// The quick way, for a picture that is laid out as the device is. Returns false for any other.
  bool prepare(const bootlogo_surface& picture);
  void activate();

 private:
  void paint_rows_from(std::uint32_t top_row, const Painter& paint);
  void paint_through_shadow(const Painter& paint);
  void flip(const Painter& paint);
  bool pan_to(std::uint32_t top_row);
  void flush() const;
  void await_worker() const;
  void send_again() const;
  void touch(std::size_t offset) const;
  std::size_t length_of_picture() const;
  void load_color_map() const;
  ColorMap read_fixed_palette() const;
  std::uint8_t* pixels_at(std::uint32_t top_row) const;

  UniqueFd device_;
  std::string path_;
  fb_fix_screeninfo fixed_{};
  fb_var_screeninfo mode_{};
  FbdevLayout layout_;
  NearestValues nearest_values_{};
  std::optional<DeviceMapping> mapping_;  // or, where the core cannot draw directly, `shadow_`
  std::size_t memory_offset_ = 0;
  std::vector<Pixel> shadow_;
  BufferAges ages_;
  bool flips_ = false;
  bool is_active_ = false;
};

}  // namespace triptych
