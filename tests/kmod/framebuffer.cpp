#include "framebuffer.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "support/pictures.hpp"

namespace triptych::test {
namespace {

unsigned rescaled(unsigned value, int from_bits, int to_bits) {
  const unsigned from = (1U << from_bits) - 1;
  return (value * ((1U << to_bits) - 1) + from / 2) / from;
}

}  // namespace

std::string Framebuffer::arguments() const {
  return fmt::format("width={} height={} stride={} format={}", size.width, size.height, stride(),
                     format.name);
}

Image Framebuffer::decode(ByteView memory) const {
  if (memory.size() < static_cast<std::size_t>(stride()) * size.height)
    throw Error("{} bytes are too few for {}", memory.size(), arguments());

  Image picture(size);
  Pixel* out = picture.pixels().data();
  const std::uint8_t* in = memory.data();
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      unsigned value = 0;
      for (int byte = 0; byte < format.bytes; ++byte)
        value |= unsigned{*in++} << 8 * byte;
      const auto read = [value](Format::Channel channel) {
        return rescaled(value >> channel.offset & ((1U << channel.length) - 1), channel.length, 8);
      };
      *out++ = kOpaque | read(format.red) << 16 | read(format.green) << 8 | read(format.blue);
    }
    if (std::count(in, in + padding, 0) != padding)
      throw Error("the padding of row {} has been written to", y);
    in += padding;
  }
  return picture;
}

Image Framebuffer::reduced(Image picture) const {
  for (Pixel& pixel : picture.pixels()) {
    const auto nearest = [pixel](int shift, Format::Channel channel) {
      return rescaled(rescaled(pixel >> shift & 0xff, 8, channel.length), channel.length, 8)
             << shift;
    };
    pixel = kOpaque | nearest(16, format.red) | nearest(8, format.green) | nearest(0, format.blue);
  }
  return picture;
}

Image splash(const Image& picture, Size screen, int rotation, Rgb background) {
  return turned_clockwise(on_screen(picture, turned(screen, rotation), background), rotation);
}

Image logo_row(const Image& picture, int logos, Size size, Rgb background) {
  Image row(size, kOpaque | background);
  for (int index = 0; index < logos; ++index)
    row = pasted(std::move(row), picture, index * (picture.width() + 8), 0);
  return row;
}

Image top_of(const Image& picture, int height) {
  Image top({picture.width(), std::min(height, picture.height())});
  std::copy_n(picture.pixels().begin(), top.size().area(), top.pixels().begin());
  return top;
}

}  // namespace triptych::test
