#include <algorithm>

#include "codec/core_image.hpp"
#include "codec/format_table.hpp"
#include "pixels/transform.hpp"

namespace triptych {

/// The core only blends, so alpha is what separates a drawing on black from one on white.
Image decode_bmp(ByteView file, std::string_view name) {
  bootlogo_image bmp{};
  check_opened(bootlogo_open_bmp(&bmp, file.data(), file.size()), name);
  Image picture = render(bmp, 0x000000);
  if (bmp.has_alpha == 0)
    return picture;

  const Image on_white = render(bmp, 0xffffff);
  std::ranges::transform(picture.pixels(), on_white.pixels(), picture.pixels().begin(),
                         [](Pixel dark, Pixel light) {
                           const Pixel alpha = 0xff - ((light & 0xff) - (dark & 0xff));
                           return alpha << 24 | (dark & ~kOpaque);
                         });
  unpremultiply(picture.pixels());
  return picture;
}

}  // namespace triptych
