#include "bootlogo/kit/samples.hpp"

#include <random>

#include "support/pictures.hpp"

namespace triptych::test {
namespace {

void append_bgr(Bytes& file, std::span<const Pixel> pixels) {
  for (const Pixel pixel : pixels) {
    append_u32(file, pixel);
    file.pop_back();
  }
}

void append_splash_packets(Bytes& file, std::span<const Pixel> row) {
  while (!row.empty()) {
    const std::size_t most = std::min<std::size_t>(row.size(), 128);
    const bool repeats = most > 1 && row[0] == row[1];
    std::size_t count = 1;
    while (count < most && (row[count] == row[count - 1]) == repeats)
      ++count;
    file.push_back(static_cast<std::uint8_t>((repeats ? 0x80 : 0) | (count - 1)));
    append_bgr(file, row.first(repeats ? 1 : count));
    row = row.subspan(count);
  }
}

}  // namespace

Image patchwork(Size size, unsigned seed) {
  std::mt19937 random(seed);
  Image picture = noise(size, seed);
  for (auto rest = picture.pixels(); !rest.empty();) {
    const std::size_t longest = random() % 24 == 0 ? 4 * size.width : random() % 2 == 0 ? 12 : 1;
    const std::size_t count = std::min(rest.size(), 1 + random() % longest);
    std::fill_n(rest.begin(), count, Pixel{rest[0]});
    rest = rest.subspan(count);
  }
  return picture;
}

Bytes splash_header(Size size, bool run_length) {
  Bytes header{'S', 'P', 'L', 'A', 'S', 'H', '!', '!'};
  for (const int field : {size.width, size.height, run_length ? 1 : 0})
    append_u32(header, field);
  header.resize(512);
  return header;
}

Sample splash_sample(Size size, bool run_length, unsigned seed) {
  Sample sample{run_length ? "run-length splash" : "raw splash", splash_header(size, run_length),
                patchwork(size, seed)};
  for (int y = 0; y < size.height; ++y)
    (run_length ? append_splash_packets : append_bgr)(sample.file, sample.picture.row(y));
  return sample;
}

Sample rle565_sample(Size size, unsigned seed) {
  const Image picture = rounded_to_565(patchwork(size, seed));
  return {"565RLE", rle_file(picture), picture};
}

std::vector<Sample> all_samples(Size size) {
  std::vector<Sample> samples = bmp_samples(size);
  samples.push_back(splash_sample(size, false));
  samples.push_back(splash_sample(size, true));
  samples.push_back(rle565_sample(size));
  return samples;
}

}  // namespace triptych::test
