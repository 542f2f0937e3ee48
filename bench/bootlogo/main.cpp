// The freestanding core beside memcpy, memset and a byte loop. Each time includes opening the file.
#include <bootlogo/bootlogo.h>

#include <cstring>
#include <random>

#include "base/error.hpp"
#include "bench/bootlogo/byte_loop.hpp"
#include "bench/support/report.hpp"
#include "codec/bmp_writer.hpp"
#include "codec/core_image.hpp"
#include "codec/picture.hpp"
#include "codec/rle565_writer.hpp"
#include "pixels/transform.hpp"

namespace triptych::bench {
namespace {

constexpr Size kFullHd{1920, 1080};
constexpr Size k8k{7680, 4320};
constexpr int kRounds = 300;

Image random_picture(Size size) {
  std::minstd_rand random;
  Image picture(size);
  for (Pixel& pixel : picture.pixels())
    pixel = kOpaque | random();
  return picture;
}

/// A file that fills a screen, and that screen.
class Drawing {
 public:
  /// Draws once, and checks that what will be timed gives the right picture.
  Drawing(Bytes file, const Image& picture, int rotation)
      : file_(std::move(file)),
        size_(picture.size()),
        placement_{.rotation = static_cast<std::uint32_t>(rotation), .flags = BOOTLOGO_FILL_SCREEN},
        screen_(turned(size_, rotation), 0) {
    (*this)();
    if (screen_ != rotated(picture, rotation))
      throw Error("the core drew the wrong picture");
  }

  void operator()() {
    bootlogo_image image;
    const bootlogo_surface surface = screen_.surface();
    check_opened(bootlogo_open(&image, file_.data(), file_.size(), size_.width, size_.height),
                 "the picture");
    check_opened(bootlogo_draw(&surface, &image, &placement_), "the screen");
  }

  ByteView file() const { return file_; }
  std::uint8_t* frame() { return reinterpret_cast<std::uint8_t*>(screen_.pixels().data()); }
  std::size_t frame_bytes() const { return screen_.pixels().size_bytes(); }

 private:
  Bytes file_;
  Size size_;
  bootlogo_placement placement_;
  Image screen_;
};

/// Each side runs twice in a row, so that its best time is not spent refilling the cache.
Times warm_race(const std::function<void()>& ours, const std::function<void()>& peer, int rounds) {
  Times best{1e9, 1e9};
  for (int round = 0; round < rounds; ++round) {
    best.ours_ms = std::min({best.ours_ms, milliseconds_of(ours), milliseconds_of(ours)});
    best.peer_ms = std::min({best.peer_ms, milliseconds_of(peer), milliseconds_of(peer)});
  }
  return best;
}

void measure_bmp() {
  const Image picture = random_picture(kFullHd);
  Drawing upright(encode_bmp(picture), picture, 0);
  const auto copy = [&] {
    std::memcpy(upright.frame(), picture.pixels().data(), upright.frame_bytes());
  };
  const auto copy_bytes = [&] {
    copy_by_bytes(&upright.file()[read_u32(upright.file(), 10)], kFullHd, upright.frame());
  };
  const char* const work = "core, scalar, 1920x1080: 24-bit BMP to 32 bits";
  report(work, "memcpy", warm_race(std::ref(upright), copy, kRounds), at_most(3));
  report(work, "byte loop", warm_race(std::ref(upright), copy_bytes, kRounds), faster_by(2));

  Drawing sideways(encode_bmp(picture), picture, 90);
  report("core: that BMP turned 90 degrees", "upright",
         warm_race(std::ref(sideways), std::ref(upright), kRounds), at_most(2.5));
}

void measure_rle() {
  const Bytes file = encode_rle565(on_canvas(load_picture(LOGO_PATH), kFullHd, Fit::kCenter, 0));
  bootlogo_image image;
  check_opened(bootlogo_open(&image, file.data(), file.size(), kFullHd.width, kFullHd.height),
               LOGO_PATH);
  const Image picture = render(image);
  Drawing upright(file, picture, 0);
  const auto clear = [&] { std::memset(upright.frame(), 0x11, upright.frame_bytes()); };
  report(fmt::format("core: our logo as 565RLE ({} runs), 1920x1080 at 32 bits", file.size() / 4),
         "memset", warm_race(std::ref(upright), clear, kRounds), at_most(1.5));

  Drawing sideways(file, picture, 90);
  report("core: that 565RLE turned 90 degrees", "upright",
         warm_race(std::ref(sideways), std::ref(upright), kRounds), at_most(2.5));
}

/// The peer has as many pixels, in as much memory, so that neither side fits a cache.
void measure_scaling() {
  const Image large = random_picture(k8k);
  const Image small = random_picture(kFullHd);
  Drawing one(encode_bmp(large), large, 0);
  std::vector<Drawing> many(k8k.area() / kFullHd.area(), Drawing(encode_bmp(small), small, 0));
  const auto draw_many = [&] {
    for (Drawing& drawing : many)
      drawing();
  };
  report("core: a 24-bit BMP at 7680x4320", "16 at 1920x1080", race(std::ref(one), draw_many, 15),
         at_most(1.25));
}

}  // namespace
}  // namespace triptych::bench

int main() try {
  triptych::bench::measure_bmp();
  triptych::bench::measure_rle();
  triptych::bench::measure_scaling();
} catch (const std::exception& error) {
  std::fprintf(stderr, "bench_core: %s\n", error.what());
  return 1;
}
