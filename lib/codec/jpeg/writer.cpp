#include "codec/jpeg/writer.hpp"

#include <stb_image_write.h>

#include <algorithm>
#include <new>

#include "pixels/channel_order.hpp"

namespace triptych {

Bytes encode_jpeg(Image picture) {
  // Up to 90, stb halves the colour's resolution.
  constexpr int kQuality = 92;
  std::ranges::transform(picture.pixels(), picture.pixels().begin(), with_red_and_blue_swapped);
  Bytes file;
  const auto append = [](void* target, void* data, int size) {
    std::copy_n(static_cast<std::uint8_t*>(data), size,
                std::back_inserter(*static_cast<Bytes*>(target)));
  };
  if (stbi_write_jpg_to_func(append, &file, picture.width(), picture.height(), 4,
                             picture.pixels().data(), kQuality) == 0)
    throw std::bad_alloc();
  return file;
}

}  // namespace triptych
