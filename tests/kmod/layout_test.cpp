// Where fblogo's pixels land.
#include <fmt/core.h>

#include "fixture.hpp"
#include "framebuffer.hpp"

namespace triptych::test {
namespace {

constexpr int kRotations[] = {0, 90, 180, 270};
constexpr Rgb kSlate = 0x20405f;
// The logo's 37 pixels take three rows of the 8x16 font.
constexpr int kBannerHeight = 48;

Image upright(const Image& screen, int rotation) {
  return turned_clockwise(screen, (360 - rotation) % 360);
}

}  // namespace

TEST_F(InRam, EveryFormatRotationAndLayoutIsExact) {
  for (const int rotation : kRotations) {
    for (const bool per_cpu : {false, true}) {
      // Each framebuffer that arrives gets the logo, so one fblogo serves all the formats.
      std::string script =
          fmt::format("insmod /tmp/fblogo.ko file=logo.bmp rotate={} layout={} background={:06x}\n",
                      rotation, per_cpu ? "cpus" : "center", kSlate);
      const auto screen_in = [](const Format& format) {
        return Framebuffer{{251, 190}, format, 20};
      };
      for (const Format& format : kFormats) {
        script += fmt::format(
            "insmod /tmp/splashfb.ko {} && state && cp /dev/fb0 /host/{}\n"
            "rmmod splashfb\n",
            screen_in(format).arguments(), format.name);
      }
      sh(script + "rmmod fblogo");

      for (const Format& format : kFormats) {
        const Framebuffer screen = screen_in(format);
        const Size size = turned(screen.size, rotation);
        // Four logos fit across 251 pixels, and three across 190.
        const Image banner =
            logo_row(logo(), size.width == 251 ? 4 : 3, {size.width, kBannerHeight}, kSlate);
        const Image expected =
            per_cpu ? pasted(Image(size), banner, 0, 0) : on_screen(logo(), size, kSlate);
        EXPECT_TRUE(same_picture(upright(screen.decode(guest().get(format.name)), rotation),
                                 screen.reduced(expected)))
            << format.name << " turned " << rotation << (per_cpu ? ", cpus" : ", center");
      }
    }
  }
}

TEST_F(InRam, ALogoLargerThanTheScreenIsClipped) {
  const Image large = noise({301, 277}, 4);
  const Framebuffer screen{{200, 160}, kXrgb, 12};
  guest().put("large.bmp", bmp_file(large));
  load_splashfb(screen.arguments());
  for (const int rotation : kRotations) {
    sh(fmt::format(R"(for layout in center cpus; do
                        insmod /tmp/fblogo.ko file=large.bmp rotate={} layout=$layout
                        cp /dev/fb0 /host/$layout && rmmod fblogo
                      done)",
                   rotation));
    EXPECT_TRUE(
        same_picture(screen.decode(guest().get("center")), splash(large, screen.size, rotation)))
        << rotation;

    // Four rows are left for text.
    const Size size = turned(screen.size, rotation);
    const Image banner = logo_row(large, 1, {size.width, (size.height / 16 - 4) * 16});
    EXPECT_TRUE(same_picture(upright(screen.decode(guest().get("cpus")), rotation),
                             pasted(Image(size), banner, 0, 0)))
        << rotation;
  }
}

TEST_F(InRam, PosCountsFromEitherEdgeOfTheUprightScreen) {
  const Framebuffer screen{{200, 160}};
  const std::tuple<const char*, int, int> cases[] = {{"10,20", 10, 20},
                                                     {"m,-1", 53, 163},
                                                     {"-11,m", 97, 81},
                                                     {"140,190", 140, 190},
                                                     {"16777215,0", 1000, 0}};
  load_splashfb(screen.arguments());
  for (const auto& [position, x, y] : cases) {
    load_fblogo(fmt::format("file=logo.bmp rotate=90 background=#{:06x} pos={}", kSlate, position));
    sh("cp /dev/fb0 /host/memory; rmmod fblogo");
    EXPECT_TRUE(same_picture(upright(screen.decode(guest().get("memory")), 90),
                             pasted(Image({160, 200}, kOpaque | kSlate), logo(), x, y)))
        << position;
  }
}

TEST_F(InRam, EachOfTwoFramebuffersGetsItsOwnGeometry) {
  const Framebuffer laptop{{1366, 768}, kFormats[0], 18};
  const Size monitor{1024, 768};
  load_fblogo("file=logo.bmp rotate=270 background=20405f");
  EXPECT_EQ(state(), "waiting");
  load_splashfb(laptop.arguments());
  sh("modprobe virtio-gpu; state; cp /dev/fb0 /host/memory");
  EXPECT_TRUE(same_picture(laptop.decode(guest().get("memory")),
                           laptop.reduced(splash(logo(), laptop.size, 270, kSlate))));
  EXPECT_TRUE(shows(splash(logo(), monitor, 270, kSlate)));

  sh("rmmod fblogo");
  load_fblogo("file=logo.bmp layout=cpus");
  sh("cp /dev/fb0 /host/memory");
  EXPECT_TRUE(same_picture(laptop.decode(guest().get("memory")),
                           laptop.reduced(logo_row(logo(), 4, laptop.size))));
  EXPECT_TRUE(shows(logo_row(logo(), 4, monitor)));
}

TEST_F(InRam, FblogoWorksAloneOnBochs) {
  load_fblogo("file=logo.bmp rotate=180 background=20405f");
  EXPECT_EQ(sh("modprobe bochs; state; cat /proc/fb"), "showing\n0 bochs-drmdrmfb");
  EXPECT_TRUE(shows(splash(logo(), {800, 600}, 180, kSlate), 1));
}

TEST_F(InRam, TextScrollsBeneathTheLogosAndNeverOverThem) {
  const Framebuffer screen{{320, 208}};
  const Image banner = logo_row(logo(), 4, {320, kBannerHeight});
  const auto look = [&] {
    sh("state; cp /dev/fb0 /host/memory");
    return screen.decode(guest().get("memory"));
  };
  // The console's own record shows any text in those rows, even if a logo has covered it since.
  const auto text_in_banner = [] { return sh("head -c 120 /dev/vcs1 | tr -d ' '"); };
  load_splashfb(screen.arguments());
  sh("echo earlier >/dev/tty1");
  load_fblogo("file=logo.bmp layout=cpus");
  EXPECT_EQ(sh("head -c 127 /dev/vcs1 | tail -c 7"), "earlier");

  for (const char* text : {"", R"(\033[H)", R"(\033[2J\033[1;1H)", R"(\033c)", R"(\033[1;2r)",
                           R"(\033[r\033[99A\033M\033M)"}) {
    SCOPED_TRACE(text);
    sh(fmt::format(R"(printf '{}top' >/dev/tty1)", text));
    EXPECT_EQ(text_in_banner(), "");
    sh(R"(seq 40 >/dev/tty1; printf '\033[42m \033[0m' >/dev/tty1)");
    EXPECT_EQ(text_in_banner(), "");
    const Image shot = look();
    EXPECT_TRUE(same_picture(top_of(shot, kBannerHeight), banner));
    EXPECT_EQ(shot.at(0, 207), 0xff00aa00);
  }

  EXPECT_EQ(sh("chvt 2; state"), "hidden");
  EXPECT_TRUE(same_picture(look(), Image(screen.size)));
  sh("chvt 1");
  EXPECT_TRUE(same_picture(top_of(look(), kBannerHeight), banner));

  sh(R"(echo 1 >$control/release; printf '\033[Hfree' >/dev/tty1)");
  EXPECT_EQ(text_in_banner(), "free");
  EXPECT_EQ(look().at(70, 30), kOpaque);
}

TEST_F(InRam, OnlyOnlineCpusGetALogo) {
  const Framebuffer screen{{320, 208}};
  load_splashfb(screen.arguments());
  sh("echo 0 >/sys/devices/system/cpu/cpu2/online");
  load_fblogo("file=logo.bmp layout=cpus");
  sh("cp /dev/fb0 /host/memory; echo 1 >/sys/devices/system/cpu/cpu2/online");
  EXPECT_TRUE(same_picture(screen.decode(guest().get("memory")), logo_row(logo(), 3, screen.size)));
}

}  // namespace triptych::test
