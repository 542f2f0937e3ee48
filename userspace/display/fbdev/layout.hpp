#pragma once

#include <linux/fb.h>

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/geometry.hpp"

namespace triptych {

/// Where the pixels of a framebuffer device are, and what they mean.
struct FbdevLayout {
  enum class Colors {
    kTrue,          ///< `format` says it all
    kDirect,        ///< the same, once each channel has been given a linear colour map
    kPalette332,    ///< 8 bits, through a colour map that we load
    kGrayPalette,   ///< 1, 2 or 4 bits, through a colour map that we load
    kFixedPalette,  ///< up to 8 bits, whose colours are the device's own
    kGray,          ///< up to 8 bits, and 0 is black
    kInvertedGray,  ///< 1 bit, and 0 is white
  };

  Size size;
  int bits = 0;
  Colors colors = Colors::kTrue;
  std::uint32_t format = 0;  ///< for the core, or 0 at 8 bits and fewer
  std::uint32_t stride = 0;
  std::size_t left_bytes = 0;  ///< from the start of a row to its first visible pixel
  std::uint32_t top_row = 0;   ///< the first visible row
  bool can_flip = false;       ///< whether it pans between rows 0 and `size.height`

  /// Where the first visible pixel is, when this row is at the top.
  std::size_t offset_of(std::uint32_t row) const { return std::size_t{row} * stride + left_bytes; }
  std::size_t row_bytes() const { return (static_cast<std::size_t>(size.width) * bits + 7) / 8; }
  bool operator==(const FbdevLayout&) const = default;
};

/// Throws if we cannot draw on such a device, or if its figures contradict each other.
FbdevLayout layout_of(const fb_fix_screeninfo& fixed, const fb_var_screeninfo& mode,
                      std::string_view name);

}  // namespace triptych
