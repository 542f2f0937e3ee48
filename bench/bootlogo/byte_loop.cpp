#include "bench/bootlogo/byte_loop.hpp"

namespace triptych::bench {

void copy_by_bytes(const std::uint8_t* rows, Size size, std::uint8_t* screen) {
  const std::size_t stride = (size.width * 3 + 3) & ~3;
  for (int y = 0; y < size.height; ++y) {
    const std::uint8_t* from = rows + stride * (size.height - 1 - y);
    for (int x = 0; x < size.width; ++x) {
      *screen++ = *from++;
      *screen++ = *from++;
      *screen++ = *from++;
      *screen++ = 0xff;
    }
  }
}

}  // namespace triptych::bench
