#include "support/pictures.hpp"

#include <fmt/core.h>

#include <cmath>
#include <random>

namespace triptych::test {
namespace {

unsigned nearest_level(Pixel pixel, int shift, int highest) {
  return static_cast<unsigned>(std::lround((pixel >> shift & 0xff) * highest / 255.0));
}

std::uint16_t nearest_565(Pixel pixel) {
  return static_cast<std::uint16_t>(nearest_level(pixel, 16, 31) << 11 |
                                    nearest_level(pixel, 8, 63) << 5 | nearest_level(pixel, 0, 31));
}

bool is_close(Pixel a, Pixel b, int tolerance) {
  for (int shift = 0; shift < 32; shift += 8) {
    if (std::abs(static_cast<int>(a >> shift & 0xff) - static_cast<int>(b >> shift & 0xff)) >
        tolerance)
      return false;
  }
  return true;
}

}  // namespace

Image noise(Size size, unsigned seed) {
  std::mt19937 random(seed);
  Image picture(size);
  for (Pixel& pixel : picture.pixels())
    pixel = kOpaque | static_cast<Pixel>(random());
  return picture;
}

Image rounded_to_565(const Image& picture) {
  Image rounded = picture;
  for (Pixel& pixel : rounded.pixels()) {
    const unsigned red = nearest_level(pixel, 16, 31);
    const unsigned green = nearest_level(pixel, 8, 63);
    const unsigned blue = nearest_level(pixel, 0, 31);
    pixel = kOpaque | (red * 33 / 4) << 16 | (green * 65 / 16) << 8 | blue * 33 / 4;
  }
  return rounded;
}

Image pasted(Image screen, const Image& picture, int x, int y) {
  const Rect area = intersection({x, y, picture.width(), picture.height()}, whole(screen.size()));
  for (int row = area.y; row < area.bottom(); ++row) {
    for (int column = area.x; column < area.right(); ++column)
      screen.at(column, row) = picture.at(column - x, row - y);
  }
  return screen;
}

Image on_screen(const Image& picture, Size screen, Rgb background) {
  const auto half = [](int space) { return static_cast<int>(std::floor(space / 2.0)); };
  return pasted(Image(screen, kOpaque | background), picture, half(screen.width - picture.width()),
                half(screen.height - picture.height()));
}

Image turned_clockwise(const Image& picture, int degrees) {
  if (degrees == 0)
    return picture;
  Image quarter({picture.height(), picture.width()});
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x)
      quarter.at(picture.height() - 1 - y, x) = picture.at(x, y);
  }
  return turned_clockwise(quarter, degrees - 90);
}

Bytes bmp_file(const Image& picture) {
  const int row_bytes = (picture.width() * 3 + 3) / 4 * 4;
  const int data_bytes = row_bytes * picture.height();
  Bytes file{'B', 'M'};
  for (const int field : {54 + data_bytes, 0, 54, 40, picture.width(), picture.height(),
                          24 << 16 | 1, 0, data_bytes, 2835, 2835, 0, 0})
    append_u32(file, static_cast<std::uint32_t>(field));
  for (int y = picture.height() - 1; y >= 0; --y) {
    const std::size_t row_end = file.size() + row_bytes;
    for (const Pixel pixel : picture.row(y)) {
      append_u16(file, static_cast<std::uint16_t>(pixel));
      file.push_back(static_cast<std::uint8_t>(pixel >> 16));
    }
    file.resize(row_end);
  }
  return file;
}

Bytes rle_file(const Image& picture) {
  Bytes file;
  for (auto rest = picture.pixels(); !rest.empty();) {
    const std::uint16_t color = nearest_565(rest.front());
    std::uint16_t count = 1;
    while (count < rest.size() && count < 0xffff && nearest_565(rest[count]) == color)
      ++count;
    append_u16(file, count);
    append_u16(file, color);
    rest = rest.subspan(count);
  }
  return file;
}

testing::AssertionResult same_picture(const Image& actual, const Image& expected, int tolerance) {
  if (actual.size() != expected.size())
    return testing::AssertionFailure()
           << fmt::format("the size is {}x{}, not {}x{}", actual.width(), actual.height(),
                          expected.width(), expected.height());
  int wrong = 0;
  std::string first;
  for (int y = 0; y < actual.height(); ++y) {
    for (int x = 0; x < actual.width(); ++x) {
      if (!is_close(actual.at(x, y), expected.at(x, y), tolerance) && wrong++ == 0)
        first =
            fmt::format("({}, {}) is {:08x}, not {:08x}", x, y, actual.at(x, y), expected.at(x, y));
    }
  }
  if (wrong == 0)
    return testing::AssertionSuccess();
  return testing::AssertionFailure() << wrong << " pixels differ; the first at " << first;
}

}  // namespace triptych::test
