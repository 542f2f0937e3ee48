// usage: bench_rle565 [PHOTOGRAPH.png]

#include <png.h>

#include <cmath>
#include <cstdio>
#include <memory>
#include <random>

#include "base/error.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "bench/support/report.hpp"
#include "codec/png/writer.hpp"
#include "support/paths.hpp"

namespace triptych::bench {
namespace {

constexpr Size kPhone{1080, 1920};

/// Soft shapes under a sensor's grain. Like a photograph, it packs to about half, and has few runs.
Image photograph(Size size) {
  std::minstd_rand random(1);
  Image picture(size);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      const double light = 40 * std::sin(x / 37.0 + 3 * std::sin(y / 91.0)) + random() % 7;
      for (int channel = 0; channel < 3; ++channel) {
        const double tint = 60 * std::sin((x + 2 * y) / (300.0 + 90 * channel) + channel);
        picture.at(x, y) |= static_cast<Pixel>(120 + light + tint + random() % 3) << 8 * channel;
      }
    }
  }
  return picture;
}

/// The least that libpng can do: each row as it is stored, into one buffer. An error aborts.
void decode_with_libpng(const std::string& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"),
                                                             std::fclose);
  if (!file)
    throw errno_error(path, "open");
  png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  png_init_io(png, file.get());
  png_read_info(png, info);
  Bytes row(png_get_rowbytes(png, info));
  for (png_uint_32 y = 0; y < png_get_image_height(png, info); ++y)
    png_read_row(png, row.data(), nullptr);
  png_destroy_read_struct(&png, &info, nullptr);
}

/// Replacing a file makes ext4 start writing it to the disk, so every run gets a new name.
std::string new_output(const TempDir& folder) {
  static int count = 0;
  return folder / fmt::format("out-{}", count++);
}

std::vector<std::string> encoding(const std::string& png, const TempDir& folder) {
  return {test::program("rle565"), "encode", png, "-o", new_output(folder)};
}

void report_photograph(const std::string& png, const TempDir& folder) {
  constexpr std::string_view kWork = "rle565 encode, 1080x1920 photograph";
  const auto ours = [&] { run_quietly(encoding(png, folder)); };
  const auto ffmpeg = [&] {
    run_quietly({"ffmpeg", "-nostdin", "-loglevel", "error", "-i", png, "-pix_fmt", "rgb565le",
                 "-f", "rawvideo", new_output(folder)});
  };
  report(kWork, "ffmpeg", race(ours, ffmpeg, 10), faster_by(4));
  report(kWork, "libpng alone",
         race(
             ours, [&] { decode_with_libpng(png); }, 30),
         at_most(1.3));
  report_limit(fmt::format("{}, peak memory", kWork), peak_megabytes(encoding(png, folder)), "MB",
               16);
}

void report_8k(const std::string& usual, const TempDir& folder) {
  constexpr Size k8k{7680, 4320};
  const std::string large = folder / "8k.png";
  write_file(large, encode_png(photograph(k8k)));
  const Times times = race([&] { run_quietly(encoding(large, folder)); },
                           [&] { run_quietly(encoding(usual, folder)); }, 3);
  report("rle565 encode, 8K photograph, a megapixel", times.ours_ms * 1e6 / k8k.area(),
         "at 1080x1920", times.peer_ms * 1e6 / kPhone.area(), "ms", at_most(1.25));
  report_limit("rle565 encode, 8K photograph, peak memory", peak_megabytes(encoding(large, folder)),
               "MB", 16);
}

}  // namespace
}  // namespace triptych::bench

int main(int argc, char** argv) try {
  using namespace triptych;
  const TempDir folder;
  if (argc > 1) {
    bench::report_photograph(argv[1], folder);
    return 0;
  }
  const std::string png = folder / "photograph.png";
  write_file(png, encode_png(bench::photograph(bench::kPhone)));
  bench::report_photograph(png, folder);
  bench::report_8k(png, folder);
  return 0;
} catch (const std::exception& error) {
  triptych::log_line(error.what());
  return 1;
}
