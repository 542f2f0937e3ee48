#include "lib/container/sample_partitions.hpp"

#include <zlib.h>

#include <algorithm>

#include "base/error.hpp"
#include "lib/codec/sample_files.hpp"

namespace triptych::test {

Bytes splash_entry(const Image& picture, bool is_rle) {
  Bytes payload;
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0, count = 1; x < picture.width(); x += count) {
      const Pixel pixel = picture.at(x, y);
      for (count = 1; is_rle && count < 128 && x + count < picture.width() &&
                      picture.at(x + count, y) == pixel;)
        ++count;
      if (is_rle)
        payload.push_back(count == 1 ? 0 : 127 + count);
      append_u32(payload, pixel);
      payload.pop_back();
    }
  }
  const int blocks = static_cast<int>((payload.size() + 511) / 512);
  payload.resize(std::size_t{512} * blocks);
  Bytes header = joined({bytes_of("SPLASH!!")});
  for (const int field : {picture.width(), picture.height(), is_rle ? 1 : 0, is_rle ? blocks : 0})
    append_u32(header, field);
  return with_part_at(header, 512, payload);
}

Bytes with_part_at(Bytes file, std::size_t offset, ByteView part) {
  file.resize(std::max(file.size(), offset + part.size()));
  std::ranges::copy(part, file.data() + offset);
  return file;
}

Bytes mediatek_section(std::string_view name, ByteView payload) {
  Bytes header{0x88, 0x16, 0x88, 0x58};
  append_u32(header, payload.size());
  header = joined({header, bytes_of(name), Bytes(32 - name.size()), Bytes(472, 0xff)});
  return joined({header, payload});
}

Bytes mediatek_logo(const std::vector<Bytes>& entries, bool is_signed) {
  const std::size_t table_size = 8 + 4 * entries.size();
  Bytes offsets;
  Bytes streams;
  for (const Bytes& entry : entries) {
    append_u32(offsets, table_size + streams.size());
    streams = joined({streams, zlib_stream(entry)});
  }
  Bytes start;
  append_u32(start, entries.size());
  append_u32(start, table_size + streams.size());
  Bytes file = mediatek_section("logo", joined({start, offsets, streams}));
  for (int i = 0; i < 2 && is_signed; ++i) {
    file = with_part_at(file, (file.size() + 15) / 16 * 16,
                        mediatek_section(i == 0 ? "cert1" : "cert2", bytes_of("a certificate")));
  }
  return file;
}

std::vector<Bytes> mediatek_streams(ByteView file) {
  const ByteView payload = file.subspan(512);
  const std::size_t count = read_u32(payload, 0);
  const std::size_t size = read_u32(payload, 4);
  if (size != read_u32(file, 4) || size > payload.size())
    throw Error("the sizes in this logo.bin disagree");
  std::vector<Bytes> streams;
  for (std::size_t i = 0; i < count; ++i) {
    streams.emplace_back(payload.data() + read_u32(payload, 8 + 4 * i),
                         payload.data() + (i + 1 < count ? read_u32(payload, 12 + 4 * i) : size));
  }
  return streams;
}

namespace {

Bytes numbers(std::initializer_list<std::size_t> values) {
  Bytes bytes;
  for (const std::size_t value : values)
    append_u32(bytes, value);
  return bytes;
}

/// Pads `image` to a multiple of `unit`, appends `file`, and returns its offset.
std::size_t append_aligned(Bytes& image, ByteView file, std::size_t unit, std::uint8_t filler = 0) {
  image.resize((image.size() + unit - 1) / unit * unit, filler);
  image.insert(image.end(), file.begin(), file.end());
  return image.size() - file.size();
}

Bytes name_field(std::size_t index, std::size_t length) {
  return with_part_at(Bytes(length), 0, bytes_of(fmt::format("logo{}", index)));
}

}  // namespace

Bytes unisoc_logo(const std::vector<Bytes>& files) {
  Bytes image = with_part_at(Bytes(24), 0, numbers({0x5a47 | files.size() << 16}));
  for (const Bytes& file : files)
    append_u32(image, file.size());
  for (const Bytes& file : files)
    append_aligned(image, file, 1);
  return image;
}

Bytes rockchip_resources(const std::vector<Bytes>& files, Bytes (*hash)(ByteView)) {
  Bytes image = with_part_at(Bytes(512 * (1 + files.size())), 0,
                             joined({bytes_of("RSCE"), numbers({0, 0x010101, files.size()})}));
  for (std::size_t i = 0; i < files.size(); ++i) {
    const std::size_t block = append_aligned(image, files[i], 512) / 512;
    const Bytes digest = hash(files[i]);
    image = with_part_at(
        image, 512 * (1 + i),
        joined({bytes_of("ENTR"), name_field(i, 220), with_part_at(Bytes(32), 0, digest),
                numbers({digest.size(), block, files[i].size()})}));
  }
  append_aligned(image, {}, 512);
  return image;
}

Bytes amlogic_logo(const std::vector<Bytes>& files) {
  const std::size_t count = files.size();
  Bytes image(64 * (1 + count));
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t start = append_aligned(image, files[i], 16);
    const std::size_t next = i + 1 < count ? 64 * (2 + i) : 0;
    image = with_part_at(
        image, 64 * (1 + i),
        joined({numbers({0x27051956, 0, files[i].size(), start, 0, next, 0, i | count << 8}),
                name_field(i, 32)}));
  }
  append_aligned(image, {}, 16);
  image = with_part_at(
      image, 4, joined({numbers({2}), bytes_of("AML_RES!"), numbers({image.size(), count, 16})}));
  return with_part_at(image, 0, numbers({~crc32_z(0, &image[4], image.size() - 4)}));
}

Bytes motorola_logo(const std::vector<Bytes>& files) {
  const std::size_t table_end = 13 + 32 * files.size();
  Bytes image = with_part_at(Bytes(table_end), 0,
                             joined({bytes_of("MotoLogo"), Bytes(1), numbers({table_end})}));
  for (std::size_t i = 0; i < files.size(); ++i) {
    const std::size_t start = append_aligned(image, files[i], 512, 0xff);
    image = with_part_at(image, 13 + 32 * i,
                         joined({name_field(i, 24), numbers({start, files[i].size()})}));
  }
  return image;
}

Bytes moto_run(const Image& picture) {
  Bytes file = joined({bytes_of("MotoRun"), Bytes(1)});
  const auto append_big = [&file](int value) { append_u16(file, __builtin_bswap16(value)); };
  append_big(picture.width());
  append_big(picture.height());
  for (int y = 0; y < picture.height(); ++y) {
    append_big(picture.width());
    for (const Pixel pixel : picture.row(y)) {
      append_u32(file, pixel);
      file.pop_back();
    }
  }
  return file;
}

Bytes gzip_file(ByteView data) {
  const Bytes stream = zlib_stream(data, 0);
  return joined({Bytes{0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3},
                 ByteView(stream).subspan(2, stream.size() - 6),
                 numbers({crc32_z(0, data.data(), data.size()), data.size()})});
}

}  // namespace triptych::test
