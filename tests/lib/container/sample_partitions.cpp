#include "lib/container/sample_partitions.hpp"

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

}  // namespace triptych::test
