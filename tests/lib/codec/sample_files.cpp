#include "lib/codec/sample_files.hpp"

// clang-format off
#include <cstdio>  // jpeglib.h needs FILE.
#include <jpeglib.h>
// clang-format on
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <random>
#include <string>

namespace triptych::test {
namespace {

void append_big(Bytes& bytes, std::uint32_t value, int size) {
  while (size-- > 0)
    bytes.push_back(static_cast<std::uint8_t>(value >> 8 * size));
}

/// `fill_row` gives the samples of a row.
Bytes jpeg_of_rows(Size size, JpegForm form, const std::function<void(int, Bytes&)>& fill_row) {
  jpeg_compress_struct encoder{};
  jpeg_error_mgr errors{};
  encoder.err = jpeg_std_error(&errors);
  jpeg_create_compress(&encoder);
  unsigned char* memory = nullptr;
  unsigned long length = 0;
  jpeg_mem_dest(&encoder, &memory, &length);
  encoder.image_width = size.width;
  encoder.image_height = size.height;
  encoder.input_components = form == JpegForm::kGrey ? 1 : (form == JpegForm::kCmyk ? 4 : 3);
  encoder.in_color_space =
      form == JpegForm::kGrey ? JCS_GRAYSCALE : (form == JpegForm::kCmyk ? JCS_CMYK : JCS_RGB);
  jpeg_set_defaults(&encoder);
  jpeg_set_quality(&encoder, 100, TRUE);
  encoder.comp_info[0].h_samp_factor = encoder.comp_info[0].v_samp_factor = 1;
  if (form == JpegForm::kProgressive)
    jpeg_simple_progression(&encoder);
  jpeg_start_compress(&encoder, TRUE);
  Bytes samples;
  for (int y = 0; y < size.height; ++y) {
    fill_row(y, samples);
    JSAMPROW row = samples.data();
    jpeg_write_scanlines(&encoder, &row, 1);
  }
  jpeg_finish_compress(&encoder);
  jpeg_destroy_compress(&encoder);
  Bytes file(memory, memory + length);
  std::free(memory);
  return file;
}

/// The sizes of a PNG's passes that have pixels.
std::vector<Size> png_passes(Size size, bool is_interlaced) {
  constexpr std::array<std::string_view, 8> kAdam7{"16462646", "77777777", "56565656", "77777777",
                                                   "36463646", "77777777", "56565656", "77777777"};
  if (!is_interlaced)
    return {size};
  std::vector<Size> passes;
  for (char pass = '1'; pass <= '7'; ++pass) {
    Size part;
    for (int y = 0; y < size.height; ++y) {
      int count = 0;
      for (int x = 0; x < size.width; ++x)
        count += kAdam7[y % 8][x % 8] == pass ? 1 : 0;
      part = {std::max(part.width, count), part.height + (count > 0 ? 1 : 0)};
    }
    if (part.height > 0)
      passes.push_back(part);
  }
  return passes;
}

}  // namespace

Bytes joined(std::initializer_list<ByteView> parts) {
  Bytes all;
  for (const ByteView part : parts)
    all.insert(all.end(), part.begin(), part.end());
  return all;
}

Bytes zlib_stream(ByteView data, int level) {
  uLongf size = compressBound(data.size());
  Bytes stream(size);
  compress2(stream.data(), &size, data.data(), data.size(), level);
  stream.resize(size);
  return stream;
}

Image sample_logo(Size size) {
  Image picture(size, 0xff102031);
  const double radius = std::min(size.width, size.height) / 3.0;
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      const double distance = std::hypot(x - size.width * 0.45, y - size.height * 0.4);
      if (distance < radius && distance > radius / 2)
        picture.at(x, y) = x < size.width / 2 ? 0xffff8200 : 0xff00c3ff;
      else if (y > size.height * 0.8 && y < size.height * 0.9 && x > size.width / 3)
        picture.at(x, y) = 0xffffffff;
    }
  }
  return picture;
}

Bytes raw_565(const Image& picture) {
  Bytes bytes;
  for (const Pixel p : picture.pixels())
    append_u16(bytes, (p >> 16 & 0xff) / 8 * 2048 + (p >> 8 & 0xff) / 4 * 32 + (p & 0xff) / 8);
  return bytes;
}

Bytes raw_32(const Image& picture) {
  Bytes bytes;
  for (const Pixel pixel : picture.pixels())
    append_u32(bytes, pixel);
  return bytes;
}

Bytes png_chunk(std::string_view type, ByteView body) {
  Bytes length;
  append_big(length, body.size(), 4);
  Bytes chunk = joined({length, bytes_of(type), body});
  append_big(chunk, crc32_z(0, &chunk[4], chunk.size() - 4), 4);
  return chunk;
}

Bytes png_around(ByteView stream, Size size, PngForm form, ByteView chunks) {
  Bytes header;
  append_big(header, size.width, 4);
  append_big(header, size.height, 4);
  for (const int field : {form.depth, form.color_type, 0, 0, form.is_interlaced ? 1 : 0})
    append_big(header, field, 1);
  return joined({bytes_of("\x89PNG\r\n\x1a\n"), png_chunk("IHDR", header), chunks,
                 png_chunk("IDAT", stream.first(stream.size() / 2)),
                 png_chunk("IDAT", stream.subspan(stream.size() / 2)), png_chunk("IEND", {})});
}

Bytes random_png(Size size, PngForm form, unsigned seed) {
  constexpr std::array<int, 7> kChannels{1, 0, 3, 1, 2, 0, 4};
  std::mt19937 random(seed);
  const auto random_bytes = [&](std::size_t count) {
    Bytes bytes(count);
    std::ranges::generate(bytes, std::ref(random));
    return bytes;
  };
  Bytes rows;
  for (const Size pass : png_passes(size, form.is_interlaced)) {
    const std::size_t length = (pass.width * kChannels[form.color_type] * form.depth + 7) / 8;
    for (int y = 0; y < pass.height; ++y) {
      rows.push_back(random() % 5);
      const std::size_t end = rows.size() + length;
      const std::size_t calm = random() % 3 == 0 ? 4 : 300;
      while (rows.size() < end) {
        rows.push_back(random());
        rows.resize(rows.size() + random() % calm);
      }
      rows.resize(end);
    }
  }
  Bytes chunks = png_chunk("tEXt", bytes_of(std::string_view("Title\0sample", 12)));
  if (form.color_type == 3) {
    chunks = joined({chunks, png_chunk("PLTE", random_bytes(std::size_t{3} << form.depth)),
                     png_chunk("tRNS", random_bytes(2))});
  }
  // Unpacked rows let a fuzzer change one sample or filter at a time.
  return png_around(zlib_stream(rows, seed % 2 == 1 ? Z_NO_COMPRESSION : Z_BEST_SPEED), size, form,
                    chunks);
}

Bytes jpeg_file(const Image& picture, JpegForm form) {
  return jpeg_of_rows(picture.size(), form, [&](int y, Bytes& samples) {
    samples.clear();
    for (const Pixel pixel : picture.row(y)) {
      append_big(samples, pixel, form == JpegForm::kGrey ? 1 : 3);
      if (form == JpegForm::kCmyk)
        samples.push_back(0xff);  // No black ink. Adobe's files store inks inverted.
    }
  });
}

Bytes with_orientation(ByteView jpeg, int orientation, bool is_big_endian) {
  Bytes segment = joined(
      {Bytes{0xff, 0xe1, 0, 34, 'E', 'x', 'i', 'f', 0, 0}, bytes_of(is_big_endian ? "MM" : "II")});
  const auto append = [&](std::uint32_t value, int size) {
    append_big(segment, value, size);
    if (!is_big_endian)
      std::reverse(segment.end() - size, segment.end());
  };
  // A directory of one entry: the orientation's tag, one short, its value. No directory follows.
  for (const auto& [value, size] : std::initializer_list<std::pair<int, int>>{
           {42, 2}, {8, 4}, {1, 2}, {0x112, 2}, {3, 2}, {1, 4}, {orientation, 2}, {0, 2}, {0, 4}})
    append(value, size);
  return joined({jpeg.first(2), segment, jpeg.subspan(2)});
}

Bytes black_png(Size size) {
  return png_around(zlib_stream(Bytes(Size{1 + (size.width + 7) / 8, size.height}.area())), size,
                    {.color_type = 0, .depth = 1});
}

Bytes black_jpeg(Size size) {
  return jpeg_of_rows(size, JpegForm::kGrey, [&](int, Bytes& row) { row.resize(size.width); });
}

Bytes black_bmp(Size size) {
  // RLE8 with one colour, whose data is only the end mark.
  Bytes file{'B', 'M'};
  for (const int field :
       {60, 0, 58, 40, size.width, size.height, 1 | 8 << 16, 1, 2, 2835, 2835, 1, 0, 0})
    append_u32(file, field);
  append_u16(file, 0x0100);
  return file;
}

Bytes black_gif(Size size) {
  // One black pixel on a screen of that size.
  Bytes screen;
  append_u16(screen, size.width);
  append_u16(screen, size.height);
  const Bytes palette{0x80, 0, 0, 0, 0, 0, 0, 0, 0};
  const Bytes frame{',', 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44, 1, 0, ';'};
  return joined({bytes_of("GIF89a"), screen, palette, frame});
}

Bytes black_tga(Size size) {
  Bytes file{0, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0};  // grey, in runs
  for (const int field : {size.width, size.height, 8})
    append_u16(file, field);
  for (std::size_t left = size.area(); left > 0; left -= std::min<std::size_t>(left, 128))
    append_u16(file, 127 + std::min<std::size_t>(left, 128));
  return file;
}

Bytes black_psd(Size size) {
  Bytes row;
  for (int left = size.width; left > 0; left -= 128)
    append_u16(row, (257 - std::min(left, 128)) & 0xff);
  Bytes file{'8', 'B', 'P', 'S', 0, 1, 0, 0, 0, 0, 0, 0, 0, 3};
  for (const int field : {size.height, size.width, 8 << 16 | 3, 0, 0, 0})
    append_big(file, field, 4);
  append_big(file, 1, 2);  // in runs
  for (int y = 0; y < 3 * size.height; ++y)
    append_big(file, row.size(), 2);
  for (int y = 0; y < 3 * size.height; ++y)
    file.insert(file.end(), row.begin(), row.end());
  return file;
}

Bytes black_pbm(Size size) {
  const std::string header =
      "P4\n" + std::to_string(size.width) + ' ' + std::to_string(size.height) + '\n';
  return joined({bytes_of(header), Bytes(Size{(size.width + 7) / 8, size.height}.area(), 0xff)});
}

Bytes black_rle565(Size size) {
  Bytes file;
  for (std::size_t left = size.area(); left > 0; left -= std::min<std::size_t>(left, 0xffff))
    append_u32(file, std::min<std::size_t>(left, 0xffff));
  return file;
}

namespace {

Bytes big_numbers(int bytes_each, std::initializer_list<int> values) {
  Bytes bytes;
  for (const int value : values)
    for (int byte = bytes_each - 1; byte >= 0; --byte)
      bytes.push_back(static_cast<std::uint8_t>(value >> 8 * byte));
  return bytes;
}

Bytes rgba_stream(const Image& picture) {
  Bytes rows;
  for (int y = 0; y < picture.height(); ++y) {
    rows.push_back(0);
    for (const Pixel pixel : picture.row(y))
      append_u32(rows, __builtin_bswap32(pixel << 8 | pixel >> 24));
  }
  return zlib_stream(rows);
}

}  // namespace

Bytes apng_file(Size size, const std::vector<ApngFrame>& frames, const Image* cover) {
  Bytes file = joined(
      {bytes_of("\x89PNG\r\n\x1a\n"),
       png_chunk("IHDR", joined({big_numbers(4, {size.width, size.height}), Bytes{8, 6, 0, 0, 0}})),
       png_chunk("acTL", big_numbers(4, {static_cast<int>(frames.size()), 0})),
       cover != nullptr ? png_chunk("IDAT", rgba_stream(*cover)) : Bytes()});
  int number = 0;
  for (const ApngFrame& frame : frames) {
    const Size own = frame.picture.size();
    const Bytes control =
        joined({big_numbers(4, {number++, own.width, own.height, frame.x, frame.y}),
                big_numbers(2, {frame.delay_in_60ths, 60}),
                big_numbers(1, {frame.disposal, frame.blends ? 1 : 0})});
    const Bytes data =
        number == 1 && cover == nullptr
            ? png_chunk("IDAT", rgba_stream(frame.picture))
            : png_chunk("fdAT", joined({big_numbers(4, {number++}), rgba_stream(frame.picture)}));
    file = joined({file, png_chunk("fcTL", control), data});
  }
  return joined({file, png_chunk("IEND", {})});
}

Bytes psd_file(Size size, int mode, const std::vector<Bytes>& planes, bool is_packed) {
  Bytes file =
      joined({bytes_of("8BPS"), big_numbers(2, {1, 0, 0, 0, static_cast<int>(planes.size())}),
              big_numbers(4, {size.height, size.width}), big_numbers(2, {8, mode}), Bytes(12),
              big_numbers(2, {is_packed ? 1 : 0})});
  for (std::size_t row = 0; is_packed && row < planes.size() * size.height; ++row)
    file = joined({file, big_numbers(2, {2 * size.width})});
  for (const Bytes& plane : planes) {
    for (const std::uint8_t sample : plane) {
      if (is_packed)
        file.push_back(0);
      file.push_back(sample);
    }
  }
  return file;
}

}  // namespace triptych::test
