#pragma once

// PNG files of every layout and filter, written by libpng.

#include <png.h>

#include <random>
#include <vector>

#include "base/bytes.hpp"
#include "base/geometry.hpp"

namespace triptych::test {

struct PngLayout {
  int color_type;
  int depth;
};

inline constexpr PngLayout kCommonPngLayouts[] = {
    {PNG_COLOR_TYPE_RGB, 8},     {PNG_COLOR_TYPE_RGBA, 8},    {PNG_COLOR_TYPE_GRAY, 1},
    {PNG_COLOR_TYPE_GRAY, 2},    {PNG_COLOR_TYPE_GRAY, 4},    {PNG_COLOR_TYPE_GRAY, 8},
    {PNG_COLOR_TYPE_PALETTE, 1}, {PNG_COLOR_TYPE_PALETTE, 2}, {PNG_COLOR_TYPE_PALETTE, 4},
    {PNG_COLOR_TYPE_PALETTE, 8}};

/// Rows with noise, flat stretches and repeats of the row above, as animations have.
inline std::vector<Bytes> patchy_rows(int height, std::size_t bytes, std::mt19937& random) {
  std::vector<Bytes> rows(height, Bytes(bytes));
  for (int y = 0; y < height; ++y) {
    unsigned kind = 0;
    for (std::size_t x = 0; x < bytes; ++x) {
      kind = x == 0 || random() % 60 == 0 ? random() % 8 : kind;
      rows[y][x] = static_cast<std::uint8_t>(kind == 0           ? random()
                                             : kind < 4 && y > 0 ? rows[y - 1][x]
                                                                 : kind % 2 * 200);
    }
  }
  return rows;
}

/// `filters` is a mask of PNG_FILTER_*. The data is split over many chunks.
inline Bytes sample_png(Size size, PngLayout layout, int filters, bool is_interlaced,
                        std::mt19937& random) {
  Bytes file;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  const auto write = [](png_structp writer, png_bytep data, std::size_t count) {
    Bytes& out = *static_cast<Bytes*>(png_get_io_ptr(writer));
    out.insert(out.end(), data, data + count);
  };
  png_set_write_fn(png, &file, write, nullptr);
  png_set_compression_buffer_size(png, 200);
  png_set_filter(png, 0, filters);
  png_set_IHDR(png, info, size.width, size.height, layout.depth, layout.color_type, is_interlaced,
               0, 0);
  png_set_gAMA(png, info, 1);
  if (layout.color_type == PNG_COLOR_TYPE_PALETTE) {
    Bytes colors(256 * 4);
    for (std::uint8_t& byte : colors)
      byte = static_cast<std::uint8_t>(random());
    png_set_PLTE(png, info, reinterpret_cast<png_colorp>(colors.data()), 1 << layout.depth);
    png_set_tRNS(png, info, &colors[256 * 3], 1 << (layout.depth - 1), nullptr);
  }
  png_write_info(png, info);
  const std::vector<Bytes> rows = patchy_rows(size.height, png_get_rowbytes(png, info), random);
  for (int passes = png_set_interlace_handling(png); passes > 0; --passes) {
    for (const Bytes& row : rows)
      png_write_row(png, row.data());
  }
  png_write_end(png, info);
  png_destroy_write_struct(&png, &info);
  return file;
}

}  // namespace triptych::test
