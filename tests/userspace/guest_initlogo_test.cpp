#include "base/input.hpp"
#include "support/paths.hpp"
#include "userspace/guest_fixture.hpp"

namespace triptych::test {
namespace {

struct RamFormat {
  const char* name;
  int bytes;
  int red;  ///< the lowest bit of each channel
  int green;
  int blue;
};
constexpr RamFormat kRamFormats[] = {{"r5g6b5", 2, 11, 5, 0},
                                     {"r8g8b8", 3, 16, 8, 0},
                                     {"x8r8g8b8", 4, 16, 8, 0},
                                     {"x8b8g8r8", 4, 0, 8, 16}};

Image unpacked(ByteView memory, Size size, int stride, const RamFormat& format) {
  Image picture(size);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      std::uint32_t value = 0;
      for (int byte = 0; byte < format.bytes; ++byte)
        value |= memory[y * stride + x * format.bytes + byte] << 8 * byte;
      const auto channel = [&](int shift, int bits_in_565) {
        const int bits = format.bytes == 2 ? bits_in_565 : 8;
        const std::uint32_t level = value >> shift & ((1 << bits) - 1);
        return level << (8 - bits) | level >> (2 * bits - 8);
      };
      picture.at(x, y) = kOpaque | channel(format.red, 5) << 16 | channel(format.green, 6) << 8 |
                         channel(format.blue, 5);
    }
  }
  return picture;
}

/// /dev/fb0 is a virtio GPU, and /dev/fb1 a framebuffer in RAM of whatever shape a case needs.
class Initlogo : public GuestTest {
 protected:
  static constexpr Size kRamScreen{166, 90};
  static constexpr int kRamStride = 768;

  static void SetUpTestSuite() {
    guest = std::make_unique<qemu::Guest>();
    guest->must("modprobe virtio-gpu");
    guest->put("small.bmp", bmp_file(sample_frame(1)));
  }

  static void make_ram_screen(const RamFormat& format, const std::string& more = "") {
    guest->must(fmt::format(
        "rmmod splashfb; insmod /modules/splashfb.ko width={} height={} stride={} format={} {}",
        kRamScreen.width, kRamScreen.height, kRamStride, format.name, more));
  }
  static Image ram_screen(const RamFormat& format, int top_row = 0) {
    guest->must("cat /dev/fb1 >/host/memory");
    const Bytes memory = guest->get("memory");
    return unpacked(ByteView(memory).subspan(top_row * kRamStride), kRamScreen, kRamStride, format);
  }
};

TEST_F(Initlogo, ShowsTheDefaultFileAndDeletesItOnlyWhenAsked) {
  const Image logo = on_screen(sample_frame(2), kMonitor, 0xff0000);
  guest->put("full.rle", rle_file(logo));
  EXPECT_EQ(guest->must("cp /host/full.rle /initlogo.rle && initlogo && [ -e /initlogo.rle ]"), "");
  EXPECT_TRUE(comes_to(logo));
  guest->must("initlogo --unlink && [ ! -e /initlogo.rle ]");
}

TEST_F(Initlogo, DrawsAtAnyDepthChannelOrderStrideAndRotation) {
  int rotation = 0;
  for (const RamFormat& format : kRamFormats) {
    const Image upright = rounded_to_565(noise(turned(kRamScreen, rotation), 5));
    guest->put("noise.rle", rle_file(upright));
    make_ram_screen(format);
    guest->must(fmt::format("initlogo /host/noise.rle --fb /dev/fb1 --rotate {}", rotation));
    EXPECT_TRUE(same_picture(ram_screen(format), turned_clockwise(upright, rotation)))
        << format.name;
    rotation += 90;
  }
}

TEST_F(Initlogo, ShowsAFileMadeForThePaddedStrideAndOneOfRawPixels) {
  const RamFormat& format = kRamFormats[0];
  make_ram_screen(format);
  const Image logo = rounded_to_565(noise(kRamScreen, 6));
  guest->put("padded.rle",
             rle_file(pasted(Image({kRamStride / 2, kRamScreen.height}), logo, 0, 0)));
  EXPECT_EQ(guest->must("initlogo /host/padded.rle --fb /dev/fb1"), "");
  EXPECT_TRUE(same_picture(ram_screen(format), logo));

  const Image other = rounded_to_565(noise(kRamScreen, 7));
  Bytes raw;
  for (const Pixel pixel : other.pixels())
    append_u16(raw, (pixel >> 8 & 0xf800) | (pixel >> 5 & 0x07e0) | (pixel >> 3 & 0x001f));
  guest->put("raw.rle", raw);
  EXPECT_EQ(guest->must("initlogo /host/raw.rle --fb /dev/fb1"), "");
  EXPECT_TRUE(same_picture(ram_screen(format), other));
}

TEST_F(Initlogo, DrawsWhereTheScreenIsPannedToAndThePlayerPansBack) {
  const RamFormat& format = kRamFormats[0];
  make_ram_screen(format, "buffers=2");
  guest->must("echo 0,90 >/sys/class/graphics/fb1/pan && initlogo /host/small.bmp --fb /dev/fb1");
  EXPECT_TRUE(same_picture(ram_screen(format, 90), on_screen(sample_frame(1), kRamScreen)));

  guest->put("turns.zip", sample_zip(20, "p 0 0 a\nc 1 0 b").bytes());
  guest->must("bootanimation /host/turns.zip --daemon");
  for (const std::string row : {"0", "90"})
    await("grep -qx 0," + row + " /sys/class/graphics/fb1/pan");
  EXPECT_EQ(guest->must("splashctl quit --wait; cat /sys/class/graphics/fb1/pan"), "0,0\n");
  EXPECT_TRUE(same_picture(ram_screen(format), on_screen(sample_frame(5), kRamScreen)));
}

TEST_F(Initlogo, WaitsForAndroidsNodeToAppear) {
  guest->must("rmmod splashfb; mkdir -p /dev/graphics && mv /dev/fb0 /dev/away");
  const qemu::Reply missing = guest->run("initlogo /host/small.bmp --wait 0");
  guest->must(
      "initlogo /host/small.bmp --wait 100 & sleep 0.5; mv /dev/away /dev/graphics/fb0; "
      "wait $! && mv /dev/graphics/fb0 /dev");
  EXPECT_EQ(missing.status, 1);
  EXPECT_THAT(missing.output, testing::HasSubstr("/dev/fb0: no such framebuffer"));
  EXPECT_TRUE(comes_to(on_screen(sample_frame(1), kMonitor)));
}

TEST_F(Initlogo, OnFailureTheConsoleIsBackWithTheBanner) {
  guest->put("cut.bmp", ByteView(bmp_file(sample_frame(1))).first(500));
  for (const std::string bad :
       {"/missing.rle", "/host/cut.bmp", "/host/small.bmp --fb /dev/null"}) {
    guest->must(R"(initlogo /host/small.bmp && printf '\033[H\033[2J' >/dev/tty1)");
    const qemu::Reply reply = guest->run("initlogo --banner 'K I O S K' " + bad);
    EXPECT_EQ(reply.status, 1);
    EXPECT_THAT(reply.output, testing::MatchesRegex("initlogo: " + bad.substr(bad.rfind(' ') + 1) +
                                                    ": [^\n]*\n"));
    EXPECT_TRUE(comes_to_console());
    EXPECT_THAT(guest->must("cat /dev/vcs1"), testing::HasSubstr("K I O S K"));
  }
}

TEST_F(Initlogo, ItAndThePlayerFollowTheKernelsLogoWithoutAFlash) {
  const auto placed = [](unsigned frame) {
    const Image upright(turned(kMonitor, 90), 0xff203040);
    return turned_clockwise(pasted(upright, sample_frame(frame), 100, 1280 - 30), 90);
  };
  guest->put("kernel.bmp", bmp_file(sample_frame(7)));
  guest->put("once.zip", sample_zip(10, "p 1 0 b #203040").bytes());
  guest->must("insmod /modules/fblogo.ko file=kernel.bmp rotate=90 background=203040 pos=100,-1");
  ASSERT_TRUE(comes_to(placed(7)));
  const qemu::Film film = guest->film([&] {
    EXPECT_EQ(guest->must("initlogo /host/small.bmp; cat /sys/kernel/fblogo/state"), "userspace\n");
    EXPECT_TRUE(comes_to(placed(1)));
    guest->must("sleep 0.3; bootanimation /host/once.zip; sleep 0.3");
  });
  guest->must("rmmod fblogo");
  EXPECT_TRUE(
      is_unbroken(film, {qemu::showing("kernel", {placed(7)}), qemu::showing("init", {placed(1)}),
                         qemu::showing("animation", {placed(4), placed(5)})}));
}

/// 565RLE, read by the format's definition.
Image reference_rle(ByteView file, Size size) {
  Bytes raw;
  for (std::size_t at = 0; at + 4 <= file.size(); at += 4) {
    for (int count = read_u16(file, at); count > 0; --count)
      append_u16(raw, read_u16(file, at + 2));
  }
  raw.resize(size.area() * 2);
  return unpacked(raw, size, size.width * 2, kRamFormats[0]);
}

TEST_F(Initlogo, CentresEveryRealLogoAtTheSizeInItsName) {
  SKIP_WITHOUT_CORPUS();
  for (const std::string& path : corpus_files("rle", ".rle")) {
    const Bytes file = read_file(path);
    guest->put("real.rle", file);
    EXPECT_EQ(guest->must("initlogo /host/real.rle"), "") << path;
    if (Size size; std::sscanf(&path[path.rfind('-')], "-%dx%d", &size.width, &size.height) == 2) {
      EXPECT_TRUE(comes_to(on_screen(reference_rle(file, size), kMonitor))) << path;
    }
  }
}

}  // namespace
}  // namespace triptych::test
