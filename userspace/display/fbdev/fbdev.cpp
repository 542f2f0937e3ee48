#include "display/fbdev/fbdev.hpp"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cstring>
#include <thread>

#include "base/cpus.hpp"
#include "base/error.hpp"
#include "system/folder.hpp"

namespace triptych {
namespace {

// DRM's emulation may copy to the real buffer from a worker, which nothing lets us wait for. A mode
// set does wait for a copy that has begun, so the worker only needs the time to start.
constexpr std::chrono::milliseconds kWorkerStart{25};

std::size_t page_size() { return static_cast<std::size_t>(::sysconf(_SC_PAGESIZE)); }

fb_cmap request_for(ColorMap& colors) {
  return {.len = static_cast<__u32>(colors.red.size()),
          .red = colors.red.data(),
          .green = colors.green.data(),
          .blue = colors.blue.data()};
}

}  // namespace

std::vector<FbdevNode> list_framebuffers() {
  std::vector<FbdevNode> nodes;
  for (const std::string folder : {"", "graphics/"}) {
    for (const int number : dev_folder().numbered("./" + folder, "fb"))
      nodes.push_back({number, folder + "fb" + std::to_string(number)});
    if (!nodes.empty())
      break;
  }
  return nodes;
}

FbdevScreen::FbdevScreen(const FbdevNode& node, Buffering buffering)
    : FbdevScreen(dev_folder().open(node.name, O_RDWR), dev_folder().path_of(node.name),
                  buffering) {}

FbdevScreen::FbdevScreen(UniqueFd device, std::string path, Buffering buffering)
    : device_(std::move(device)), path_(std::move(path)) {
  if (!device_)
    throw errno_error(path_, "open");
  if (::ioctl(device_.get(), FBIOGET_FSCREENINFO, &fixed_) != 0 ||
      ::ioctl(device_.get(), FBIOGET_VSCREENINFO, &mode_) != 0) {
    if (errno == ENOTTY || errno == EINVAL)
      throw Error("{}: not a framebuffer; name a device such as /dev/fb0", path_);
    throw errno_error(path_, "read the mode");
  }
  layout_ = layout_of(fixed_, mode_, path_);
  if (layout_.colors == FbdevLayout::Colors::kFixedPalette)
    nearest_values_ = nearest_values(read_fixed_palette());

  if (layout_.format != 0) {
    // A mapping begins at a page, and the device's memory need not.
    memory_offset_ = fixed_.smem_start % page_size();
    mapping_.emplace(device_.get(), memory_offset_ + fixed_.smem_len);
    if (mapping_->data() == nullptr)
      mapping_.reset();
  }
  if (!mapping_)
    shadow_.resize(layout_.size.area());
  // An emulated device would pan before its worker has copied the picture.
  flips_ =
      mapping_ && !is_emulated() && layout_.can_flip && buffering == Buffering::kFlipWherePossible;
}

std::string FbdevScreen::description() const {
  return fmt::format("fbdev {} {}x{}", path_, layout_.size.width, layout_.size.height);
}

bool FbdevScreen::is_current() const {
  fb_var_screeninfo now{};
  return !(mapping_ && mapping_->is_lost()) &&
         ::ioctl(device_.get(), FBIOGET_VSCREENINFO, &now) == 0 && now.xres == mode_.xres &&
         now.yres == mode_.yres && now.xres_virtual == mode_.xres_virtual &&
         now.bits_per_pixel == mode_.bits_per_pixel && now.red.offset == mode_.red.offset;
}

bool FbdevScreen::is_emulated() const {
  struct stat node {};
  ::fstat(device_.get(), &node);
  const std::string entry = fmt::format("class/graphics/fb{}", minor(node.st_rdev));
  if (sys_folder().has(entry))
    return sys_folder().has(entry + "/device/drm");
  // Without sysfs there is only the name, which may have been cut short.
  const std::string_view id(fixed_.id, ::strnlen(fixed_.id, sizeof fixed_.id));
  return id.find("drm") != std::string_view::npos || id.starts_with("DRM");
}

void FbdevScreen::show(const Painter& paint) {
  if (!is_active_) {
    if (flips_)
      flip(paint);
    else
      prepare(paint);
    activate();
    if (is_emulated())
      send_again();
  } else if (flips_) {
    flip(paint);
  } else {
    paint_rows_from(layout_.top_row, paint);
  }
}

void FbdevScreen::prepare(const Painter& paint) {
  const StayOnCpu stay;
  paint_rows_from(layout_.top_row, paint);
  await_worker();
}

bool FbdevScreen::prepare(const bootlogo_surface& picture) {
  if (size_of(picture) != size() || picture.format != layout_.format ||
      picture.stride != layout_.stride)
    return false;
  // Through the mapping, each page would fault.
  const StayOnCpu stay;
  const auto length = static_cast<ssize_t>(length_of_picture());
  const auto offset = static_cast<off_t>(layout_.offset_of(layout_.top_row));
  if (::pwrite(device_.get(), picture.base, length, offset) != length)
    return false;
  await_worker();
  return true;
}

/// A CPU starts its kernel work in the order of asking. So once a later flush is done, which is
/// such work too, the copy has begun.
void FbdevScreen::await_worker() const {
  if (!is_emulated())
    return;
  if (mapping_) {
    touch(0);
    flush();
  } else {
    std::this_thread::sleep_for(kWorkerStart);
  }
}

void FbdevScreen::activate() {
  is_active_ = true;
  load_color_map();
  // Panning to where it already is has an emulated device scanned out, and a panel that refreshes
  // on request refreshed. Unlike a forced mode set, it blanks nothing.
  pan_to(layout_.top_row);
  ::ioctl(device_.get(), FBIOBLANK, long{FB_BLANK_UNBLANK});
}

void FbdevScreen::hand_over() {
  if (!flips_ || !is_active_ || layout_.top_row == 0)
    return;
  __u32 first_crtc = 0;
  ::ioctl(device_.get(), FBIO_WAITFORVSYNC, &first_crtc);
  for (int y = 0; y < layout_.size.height; ++y)
    std::memcpy(pixels_at(y), pixels_at(layout_.top_row + y), layout_.row_bytes());
  flush();
  pan_to(0);
}

std::uint8_t* FbdevScreen::pixels_at(std::uint32_t top_row) const {
  return mapping_->data() + memory_offset_ + layout_.offset_of(top_row);
}

void FbdevScreen::paint_rows_from(std::uint32_t top_row, const Painter& paint) {
  if (!mapping_)
    return paint_through_shadow(paint);
  const bootlogo_surface buffer{pixels_at(top_row), mode_.xres, mode_.yres, layout_.stride,
                                layout_.format};
  if (!ages_.paint(paint, buffer, top_row == 0 ? 0 : 1).empty())
    flush();
}

void FbdevScreen::paint_through_shadow(const Painter& paint) {
  const bootlogo_surface buffer{shadow_.data(), mode_.xres, mode_.yres, mode_.xres * 4,
                                layout_.format != 0 ? layout_.format : BOOTLOGO_XRGB8888};
  const Rect changed = ages_.paint(paint, buffer, 0);
  Bytes packed(layout_.row_bytes());
  for (int y = changed.y; y < changed.bottom(); ++y) {
    const auto row = std::span(shadow_).subspan(std::size_t{mode_.xres} * y, mode_.xres);
    if (layout_.format != 0)
      std::memcpy(packed.data(), row.data(), packed.size());
    else
      pack_low_depth(row, layout_, nearest_values_, packed.data());
    const auto offset = static_cast<off_t>(layout_.offset_of(layout_.top_row + y));
    if (::pwrite(device_.get(), packed.data(), packed.size(), offset) < 0)
      throw errno_error(path_, "write");
  }
}

void FbdevScreen::flip(const Painter& paint) {
  const std::uint32_t hidden = layout_.top_row == 0 ? mode_.yres : 0;
  paint_rows_from(hidden, paint);
  if (pan_to(hidden))
    return;
  flips_ = false;
  paint_rows_from(layout_.top_row, paint);
}

bool FbdevScreen::pan_to(std::uint32_t top_row) {
  fb_var_screeninfo wanted = mode_;
  wanted.yoffset = top_row;
  wanted.activate = FB_ACTIVATE_VBL;
  if (::ioctl(device_.get(), FBIOPAN_DISPLAY, &wanted) != 0)
    return false;
  layout_.top_row = top_row;
  return true;
}

/// A device with deferred I/O would otherwise send its changes only 20 times a second.
void FbdevScreen::flush() const { ::fsync(device_.get()); }

/// Some devices, such as bochs, clear their memory when the first mode is set.
void FbdevScreen::send_again() const {
  if (!mapping_)
    return;
  const std::size_t length = length_of_picture();
  const std::size_t step = page_size();
  for (std::size_t offset = 0; offset < length + step - 1; offset += step)
    touch(std::min(offset, length - 1));
  flush();
}

std::size_t FbdevScreen::length_of_picture() const {
  return std::size_t{layout_.stride} * (mode_.yres - 1) + layout_.row_bytes();
}

/// Has the page with this byte of the picture count as changed.
void FbdevScreen::touch(std::size_t offset) const {
  volatile std::uint8_t* const byte = pixels_at(layout_.top_row) + offset;
  *byte = *byte;
}

void FbdevScreen::load_color_map() const {
  ColorMap colors = color_map_for(layout_, mode_);
  fb_cmap map = request_for(colors);
  if (map.len != 0)
    ::ioctl(device_.get(), FBIOPUTCMAP, &map);
}

ColorMap FbdevScreen::read_fixed_palette() const {
  ColorMap colors = colors_of_bit_fields(mode_);
  fb_cmap map = request_for(colors);
  // If the driver has no map to give, the bit fields are all that is known.
  if (fixed_.visual == FB_VISUAL_STATIC_PSEUDOCOLOR)
    ::ioctl(device_.get(), FBIOGETCMAP, &map);
  return colors;
}

}  // namespace triptych
