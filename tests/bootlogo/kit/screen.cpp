#include "bootlogo/kit/screen.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>

namespace triptych::test {
namespace {

constexpr std::uint8_t kFreshByte = 0x5a;

constexpr Layout kLayouts[] = {
    {"RGB565", BOOTLOGO_RGB565, 2, {0xf800, 0x7e0, 0x1f}},
    {"BGR565", BOOTLOGO_BGR565, 2, {0x1f, 0x7e0, 0xf800}},
    {"XRGB1555", BOOTLOGO_XRGB1555, 2, {0x7c00, 0x3e0, 0x1f}},
    {"RGB888", BOOTLOGO_RGB888, 3, {0xff0000, 0xff00, 0xff}},
    {"BGR888", BOOTLOGO_BGR888, 3, {0xff, 0xff00, 0xff0000}},
    {"XRGB8888", BOOTLOGO_XRGB8888, 4, {0xff0000, 0xff00, 0xff}},
    {"XBGR8888", BOOTLOGO_XBGR8888, 4, {0xff, 0xff00, 0xff0000}},
    {"XRGB2101010", BOOTLOGO_XRGB2101010, 4, {0x3ff00000, 0xffc00, 0x3ff}},
    {"RGBX8888", BOOTLOGO_FORMAT(32, 24, 8, 16, 8, 8, 8), 4, {0xff000000, 0xff0000, 0xff00}},
    {"XRGB4444", BOOTLOGO_FORMAT(16, 8, 4, 4, 4, 0, 4), 2, {0xf00, 0xf0, 0xf}},
    {"RGB666", BOOTLOGO_FORMAT(24, 12, 6, 6, 6, 0, 6), 3, {0x3f000, 0xfc0, 0x3f}},
};

bool is_fresh(ByteView bytes) {
  return std::ranges::all_of(bytes, [](std::uint8_t byte) { return byte == kFreshByte; });
}

/// For each 8-bit value, the least and the most that a channel may hold, in place.
struct ChannelBounds {
  ChannelBounds(std::uint32_t channel_mask, int tolerance) : mask(channel_mask) {
    const int shift = std::countr_zero(mask);
    const auto nearest = [&](int value) {
      const long level = std::lround(std::clamp(value, 0, 255) / 255.0 * (mask >> shift));
      return static_cast<std::uint32_t>(level) << shift;
    };
    for (int value = 0; value < 256; ++value) {
      least[value] = nearest(value - tolerance);
      most[value] = nearest(value + tolerance);
    }
  }
  bool allows(std::uint32_t pixel, std::uint8_t value) const {
    return (pixel & mask) >= least[value] && (pixel & mask) <= most[value];
  }

  std::uint32_t mask;
  std::array<std::uint32_t, 256> least{};
  std::array<std::uint32_t, 256> most{};
};

}  // namespace

std::span<const Layout> layouts() { return kLayouts; }

const Layout& layout_of(std::uint32_t format) {
  return *std::ranges::find(kLayouts, format, &Layout::format);
}

Image blended(const Image& picture, Rgb background) {
  Image flat = picture;
  for (Pixel& pixel : flat.pixels()) {
    const double alpha = (pixel >> 24) / 255.0;
    Pixel mixed = kOpaque;
    for (const int shift : {0, 8, 16})
      mixed |=
          std::lround((pixel >> shift & 0xff) * alpha + (background >> shift & 0xff) * (1 - alpha))
          << shift;
    pixel = mixed;
  }
  return flat;
}

Screen::Screen(Size size, const Layout& layout, int padding, int offset)
    : size_(size),
      layout_(layout),
      offset_(offset),
      memory_(offset + size.area() * layout.bytes + (size.height - 1) * padding, kFreshByte),
      surface_{memory_.data() + offset, static_cast<std::uint32_t>(size.width),
               static_cast<std::uint32_t>(size.height),
               static_cast<std::uint32_t>(size.width * layout.bytes + padding), layout.format} {}

bool Screen::is_untouched() const { return is_fresh(memory_); }

std::uint32_t Screen::pixel_at(int x, int y) const {
  const std::size_t at = offset_ + std::size_t{surface_.stride} * y + x * layout_.bytes;
  if (layout_.bytes == 4)
    return read_u32(memory_, at);
  return read_u16(memory_, at) | (layout_.bytes == 3 ? memory_[at + 2] << 16 : 0);
}

Image Screen::picture() const {
  Image picture(size_);
  for (int y = 0; y < size_.height; ++y) {
    for (int x = 0; x < size_.width; ++x) {
      Pixel color = 0xff;
      for (const std::uint32_t mask : layout_.masks)
        color = color << 8 | std::lround((pixel_at(x, y) & mask) * 255.0 / mask);
      picture.at(x, y) = color;
    }
  }
  return picture;
}

std::string Screen::difference(const Image& expected, int tolerance) const {
  if (expected.size() != size_)
    return fmt::format("a picture of {}x{} was expected", expected.width(), expected.height());
  const ChannelBounds red(layout_.masks[0], tolerance);
  const ChannelBounds green(layout_.masks[1], tolerance);
  const ChannelBounds blue(layout_.masks[2], tolerance);
  const std::uint32_t all = ~0U >> (32 - 8 * layout_.bytes);
  const std::uint32_t fresh = kFreshByte * 0x01010101U & all;
  const std::size_t row_bytes = size_.width * layout_.bytes;

  for (int y = 0; y < size_.height; ++y) {
    const std::size_t before = y == 0 ? offset_ : surface_.stride - row_bytes;
    if (!is_fresh(ByteView(memory_).subspan(offset_ + surface_.stride * y - before, before)))
      return fmt::format("{}: the bytes before row {} were written", layout_.name, y);
    for (int x = 0; x < size_.width; ++x) {
      const std::uint32_t pixel = pixel_at(x, y);
      const Pixel color = expected.at(x, y);
      const bool is_right =
          color == kUntouched
              ? pixel == fresh
              : red.allows(pixel, color >> 16) && green.allows(pixel, color >> 8) &&
                    blue.allows(pixel, color) && (pixel | red.mask | green.mask | blue.mask) == all;
      if (!is_right)
        return fmt::format("{}: ({}, {}) holds {:x} for the colour {:08x}", layout_.name, x, y,
                           pixel, color);
    }
  }
  return {};
}

}  // namespace triptych::test
