#include "display/fbdev/layout.hpp"

#include <bootlogo/bootlogo.h>

#include <algorithm>

#include "base/limits.hpp"

namespace triptych {
namespace {

std::uint32_t mask_of(const fb_bitfield& field) {
  if (field.length > 16 || field.offset > 32 - field.length || field.msb_right != 0)
    return 0;
  return static_cast<std::uint32_t>(((std::uint64_t{1} << field.length) - 1) << field.offset);
}

FbdevLayout::Colors colors_of(const fb_fix_screeninfo& fixed, const fb_var_screeninfo& mode) {
  using enum FbdevLayout::Colors;
  if (mode.bits_per_pixel > 8)
    return fixed.visual == FB_VISUAL_DIRECTCOLOR ? kDirect : kTrue;
  if (fixed.visual == FB_VISUAL_MONO01)
    return kInvertedGray;
  if (fixed.visual == FB_VISUAL_MONO10 || mode.grayscale == 1)
    return kGray;
  if (fixed.visual == FB_VISUAL_TRUECOLOR)
    return mode.red.offset == mode.green.offset ? kGray : kFixedPalette;
  if (fixed.visual == FB_VISUAL_STATIC_PSEUDOCOLOR)
    return kFixedPalette;
  return mode.bits_per_pixel == 8 ? kPalette332 : kGrayPalette;
}

bool holds_rows(const FbdevLayout& layout, std::uint64_t rows, std::uint32_t memory) {
  return (rows - 1) * layout.stride + layout.left_bytes + layout.row_bytes() <= memory;
}

}  // namespace

FbdevLayout layout_of(const fb_fix_screeninfo& fixed, const fb_var_screeninfo& mode,
                      std::string_view name) {
  FbdevLayout layout;
  layout.size = checked_picture_size(mode.xres, mode.yres, name);
  // A pixel of 12, 15 or 18 bits is padded to whole bytes.
  const std::uint32_t depth = std::min(mode.bits_per_pixel, 64U);
  layout.bits = static_cast<int>(depth > 8 ? (depth + 7) / 8 * 8 : depth);
  layout.colors = colors_of(fixed, mode);
  if (layout.bits > 8) {
    layout.format = bootlogo_format_from_masks(layout.bits, mask_of(mode.red), mask_of(mode.green),
                                               mask_of(mode.blue));
  }
  const bool is_low_depth = layout.bits > 0 && 8 % layout.bits == 0;
  if (fixed.type != FB_TYPE_PACKED_PIXELS || (layout.format == 0 && !is_low_depth))
    throw Error("{}: its {}-bit pixels are not packed RGB or grey; set another mode with fbset",
                name, mode.bits_per_pixel);

  // Old drivers leave the line length out.
  layout.stride =
      fixed.line_length != 0 ? fixed.line_length : (mode.xres_virtual * layout.bits + 7) / 8;
  layout.left_bytes = std::size_t{mode.xoffset} * layout.bits / 8;
  layout.top_row = mode.yoffset;
  if (layout.left_bytes + layout.row_bytes() > layout.stride ||
      !holds_rows(layout, std::uint64_t{mode.yoffset} + mode.yres, fixed.smem_len))
    throw Error("{}: a screen of {}x{} does not fit in its {} bytes of memory; check the driver",
                name, mode.xres, mode.yres, fixed.smem_len);

  layout.can_flip = fixed.ypanstep != 0 && mode.yres % fixed.ypanstep == 0 &&
                    mode.yres_virtual >= 2 * mode.yres &&
                    (mode.yoffset == 0 || mode.yoffset == mode.yres) &&
                    holds_rows(layout, 2 * mode.yres, fixed.smem_len);
  return layout;
}

}  // namespace triptych
