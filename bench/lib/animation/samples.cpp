#include "bench/lib/animation/samples.hpp"

#include <fmt/core.h>

#include <cmath>

#include "base/output.hpp"
#include "codec/png/writer.hpp"
#include "support/paths.hpp"
#include "tests/lib/animation/zip_builder.hpp"

namespace triptych::bench {
namespace {

constexpr int kRipplePeriod = 25;

Image ripple(Size size, int step) {
  const double reach = std::min(size.width, size.height) * 0.4;
  Image picture(size);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      const double distance = std::hypot(x - size.width / 2, y - size.height / 2) / reach;
      const double wave = std::sin(2 * M_PI * (3 * distance - 1.0 * step / kRipplePeriod));
      const auto light =
          static_cast<Pixel>(255 * std::max(wave, 0.0) * std::max(1 - distance, 0.0));
      picture.at(x, y) = kOpaque | light / 2 << 16 | light << 8 | y * 96 / size.height;
    }
  }
  return picture;
}

}  // namespace

Bytes ripple_zip(Size box, Size frame, int frames) {
  std::vector<Bytes> files(kRipplePeriod);
  for (int step = 0; step < kRipplePeriod; ++step)
    files[step] = encode_png(ripple(frame, step));
  test::ZipBuilder zip;
  zip.add_text("desc.txt", fmt::format("{} {} 60\np 0 0 part0\n", box.width, box.height));
  for (int i = 0; i < frames; ++i)
    zip.add(fmt::format("part0/{:05}.png", i), files[i % kRipplePeriod]);
  return zip.bytes();
}

std::vector<Sample> sample_animations(const TempDir& folder) {
  std::vector<Sample> samples;
  if (test::has_corpus()) {
    for (const std::string& path : test::corpus_files("bootanimation", ".zip"))
      samples.push_back({path.substr(path.rfind('/') + 1), path});
    return samples;
  }
  const auto add = [&](const std::string& name, const Bytes& zip) {
    write_file(folder / name, zip);
    samples.push_back({name, folder / name});
  };
  add("generated-800x480.zip", ripple_zip({800, 480}, {800, 480}, 150));
  add("generated-half-size-frames.zip", ripple_zip({1080, 1920}, {540, 960}, 75));
  return samples;
}

}  // namespace triptych::bench
