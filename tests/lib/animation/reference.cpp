#include "lib/animation/reference.hpp"

#include <stb_image.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <stdexcept>

namespace triptych::test {
namespace {

double level(Pixel pixel, int shift) { return pixel >> shift & 0xff; }

// An opaque pixel from a function that gives the channel at each shift.
template <typename Channel>
Pixel opaque_pixel(const Channel& channel) {
  Pixel pixel = kOpaque;
  for (const int shift : {0, 8, 16})
    pixel |= static_cast<Pixel>(std::lround(std::min(channel(shift), 255.0))) << shift;
  return pixel;
}

Pixel between(Pixel from, Pixel to, double share) {
  return opaque_pixel([&](int at) { return std::lerp(level(from, at), level(to, at), share); });
}

}  // namespace

Image decoded_by_stb(ByteView file) {
  Size size;
  const std::unique_ptr<stbi_uc, void (*)(void*)> samples(
      stbi_load_from_memory(file.data(), static_cast<int>(file.size()), &size.width, &size.height,
                            nullptr, 4),
      stbi_image_free);
  if (!samples)
    throw std::runtime_error(stbi_failure_reason());
  Image picture(size);
  const stbi_uc* rgba = samples.get();
  for (Pixel& pixel : picture.pixels()) {
    pixel = Pixel{rgba[3]} << 24 | rgba[0] << 16 | rgba[1] << 8 | rgba[2];
    rgba += 4;
  }
  return picture;
}

Image over_color(Image picture, Rgb background) {
  for (Pixel& pixel : picture.pixels())
    pixel = pixel >= kOpaque ? pixel : between(background, pixel, level(pixel, 24) / 255);
  return picture;
}

Image weighted_colors(Image picture, const Palette& colors) {
  for (Pixel& pixel : picture.pixels()) {
    const double r = level(pixel, 16) / 255;
    const double g = level(pixel, 8) / 255;
    const double b = level(pixel, 0) / 255;
    const double a = level(pixel, 24) / 255;
    pixel = opaque_pixel([&](int at) {
      if (std::min({r, g, b, a}) >= 0.05)
        return (r + g + b + a) / 4 * 255;
      return r * level(colors[0], at) + g * level(colors[1], at) + b * level(colors[2], at) +
             a * level(colors[3], at);
    });
  }
  return picture;
}

Image faded_to(Image picture, Rgb color, double share) {
  for (Pixel& pixel : picture.pixels())
    pixel = between(pixel, color, share);
  return picture;
}

Image stretched_to(const Image& picture, Size size) {
  if (size == picture.size())
    return picture;
  const auto position = [](int pixel, int pixels, int samples) {
    return std::clamp((pixel + 0.5) * samples / pixels - 0.5, 0.0, samples - 1.0);
  };
  Image result(size);
  for (int y = 0; y < size.height; ++y) {
    const double v = position(y, size.height, picture.height());
    for (int x = 0; x < size.width; ++x) {
      const double u = position(x, size.width, picture.width());
      const int left = static_cast<int>(u);
      const int right = std::min(left + 1, picture.width() - 1);
      const int top = static_cast<int>(v);
      const int bottom = std::min(top + 1, picture.height() - 1);
      result.at(x, y) = opaque_pixel([&](int at) {
        const auto across = [&](int row) {
          return std::lerp(level(picture.at(left, row), at), level(picture.at(right, row), at),
                           u - left);
        };
        return std::lerp(across(top), across(bottom), v - top);
      });
    }
  }
  return result;
}

}  // namespace triptych::test
