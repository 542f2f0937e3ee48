// splashfb as an fbdev driver.
#include <fmt/core.h>

#include "codec/picture.hpp"
#include "fixture.hpp"
#include "framebuffer.hpp"

namespace triptych::test {

using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(InRam, SplashfbDescribesItselfAndKeepsItsMode) {
  load_splashfb("width=320 height=200 stride=704 format=r5g6b5");
  EXPECT_EQ(sh("cat /proc/fb /sys/class/graphics/fb0/stride"), "0 splashfb\n704");
  const std::string mode = sh("fbset");
  EXPECT_THAT(mode, HasSubstr("geometry 320 200 320 200 16"));
  EXPECT_THAT(mode, HasSubstr("rgba 5/11,6/5,5/0,0/0"));

  sh("fbset -g 320 200 320 200 16");
  for (const char* other : {"-xres 640", "-depth 32", "-vyres 400"})
    EXPECT_NE(guest().run(fmt::format("fbset {}", other)).status, 0) << other;
  EXPECT_EQ(sh("fbset"), mode);
}

TEST_F(InRam, SplashfbReadsWritesAndMapsTheSameMemory) {
  const Image picture = noise({96, 64}, 3);
  const auto bytes = std::as_bytes(picture.pixels());
  guest().put("pixels", {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()});
  load_splashfb("width=96 height=64");
  sh("fbprobe graphics; cat /host/pixels >/dev/fb0 && cmp /host/pixels /dev/fb0");
  EXPECT_NE(guest().run("cat /host/pixels /host/pixels >/dev/fb0").status, 0);

  sh("fbcat /dev/fb0 >/host/shot.ppm");
  EXPECT_TRUE(same_picture(decode_picture(guest().get("shot.ppm"), "shot.ppm"), picture));

  sh("fbprobe fill 90 && cat /dev/fb0 >/host/memory");
  EXPECT_EQ(guest().get("memory"), Bytes(bytes.size(), 90));
  EXPECT_EQ(sh("fbprobe bad-maps"), "90");
  EXPECT_EQ(sh("fbprobe colors; fbprobe text"), "1111 2222 3333");
}

TEST_F(InRam, TheConsoleDrawsOnSplashfbInEveryFormat) {
  for (const Format& format : kFormats) {
    // With 16 and 24 bits, this stride is not a whole number of words.
    const Framebuffer screen{{161, 96}, format, 8};
    load_splashfb(screen.arguments());
    sh(R"(printf '\033[H\033[J\033]P1ff00ff\033[6;19H\033[41m  \033[0m' >/dev/tty1
          cat /dev/fb0 >/host/memory; printf '\033]R' >/dev/tty1; rmmod splashfb)");
    EXPECT_TRUE(same_picture(screen.decode(guest().get("memory")),
                             pasted(Image(screen.size), Image({16, 16}, 0xffff00ff), 144, 80)))
        << format.name;
  }
}

TEST_F(InRam, TwoBuffersPanAndTheLogoGoesToTheOneInView) {
  const Framebuffer both{{96, 128}};
  load_fblogo();
  load_splashfb("width=96 height=64 buffers=2");
  EXPECT_EQ(sh("cd /sys/class/graphics/fb0; cat virtual_size; echo 0,64 >pan; cat pan; cd /"),
            "96,128\n0,64");
  EXPECT_NE(guest().run("echo 0,65 >/sys/class/graphics/fb0/pan").status, 0);

  sh("state; fbprobe fill 0; echo 1 >$control/reload; cat /dev/fb0 >/host/memory");
  EXPECT_TRUE(same_picture(both.decode(guest().get("memory")),
                           pasted(Image(both.size), splash(logo(), {96, 64}), 0, 64)));
}

TEST_F(InRam, SplashfbRefusesWhatCannotBeWithOneLine) {
  const std::pair<const char*, const char*> cases[] = {
      {"width=640", "width and height"},
      {"base=0xf0000000", "width and height"},
      {"width=4 height=4", "width and height"},
      {"width=4294967295 height=4294967295", "width and height"},
      {"width=640 height=480 stride=2556", "stride 2556 is less"},
      {"width=640 height=480 stride=2562", "not a multiple of 4"},
      {"width=640 height=480 format=r8g8b8 base=0xf0000001", "not a multiple of 4"},
      {"width=640 height=480 stride=4294967292", "larger than 512 MiB"},
      {"width=16384 height=8192", "no room in RAM"},
      {"width=640 height=480 buffers=4294967295", "too many"},
      {"width=640 height=480 format=yuv", "unknown format \"yuv\""},
      {"width=640 height=480 format=r3g3b2", "unknown format"},
      {"width=-1 height=480", "invalid for parameter"},
      {"width height=480", "invalid for parameter"},
      {"width=640 height=480 base=0x1000000", "in RAM that the kernel uses"},
      {"width=640 height=480 base=0xfffffffffffff000", "beyond this machine's addresses"},
      {"width=640 height=480 base=0x8000000000000", "beyond this machine's addresses"},
      {"width=8 height=8 base=0xfec00000", "belongs to another driver"},
  };
  for (const auto& [arguments, cause] : cases) {
    SCOPED_TRACE(arguments);
    EXPECT_NE(guest().run(fmt::format("insmod /tmp/splashfb.ko {}", arguments)).status, 0);
    // busybox tries a second system call when the first fails.
    std::vector<std::string> log = take_log();
    log.erase(std::unique(log.begin(), log.end()), log.end());
    EXPECT_THAT(log, ElementsAre(HasSubstr(cause)));
  }
  EXPECT_EQ(sh("cat /proc/fb; ls /sys/bus/platform/devices | grep splashfb; true"), "");
}

TEST_F(InRam, SplashfbSaysWhenThereIsNothingToAdopt) {
  load_splashfb();
  EXPECT_THAT(take_log(), ElementsAre(HasSubstr("nothing to adopt")));
  EXPECT_EQ(sh("cat /proc/fb"), "");
}

}  // namespace triptych::test
