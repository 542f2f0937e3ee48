// From the loader's picture to the native driver, with no black frame.
#include "fixture.hpp"
#include "framebuffer.hpp"
#include "qemu/bootfilm/judge.hpp"

namespace triptych::test {
namespace {

// A spare colour, so that a cleared screen differs from the splash everywhere.
constexpr Rgb kNavy = 0x102060;

}  // namespace

TEST_F(OnFirmwareScreen, NoFrameIsBlackFromTheLoaderToTheNativeDriver) {
  need_fresh_boot();
  const Image loader = splash(noise({64, 48}, 2), kMonitor);
  const Image kernel = splash(logo(), kMonitor, 0, kNavy);
  const Image marked = pasted(kernel, Image({1, 1}, 0xff555555), 0, 0);
  const qemu::Film film = guest().film([&] {
    load_fblogo("file=logo.bmp background=102060");
    EXPECT_EQ(state(), "waiting");
    load_splashfb();
    EXPECT_TRUE(shows(kernel));
    EXPECT_EQ(sh("modprobe virtio-gpu; state; cat /proc/fb"), "showing\n0 virtio_gpudrmfb");
    // This shows only if the new driver's buffer is the one on the screen.
    sh("printf UUUU >/dev/fb0");
    EXPECT_TRUE(shows(marked));
  });
  const qemu::Verdict verdict =
      qemu::judge(film, {qemu::showing("loader", {loader}), qemu::showing("kernel", {kernel}),
                         qemu::showing("driver", {marked})});
  EXPECT_TRUE(verdict.is_unbroken())
      << verdict.black << " black, " << verdict.foreign << " foreign";
}

TEST_F(OnFirmwareScreen, UserspacesPictureSurvivesAChangeOfDriver) {
  const Image theirs(kMonitor, 0xff555555);
  const Image marked = pasted(theirs, Image({1, 1}, 0xff414141), 0, 0);
  load_fblogo();
  adopt_screen();
  sh("echo userspace >$control/state; fbprobe fill 0x55");
  ASSERT_TRUE(shows(theirs));
  const qemu::Film film = guest().film([&] {
    EXPECT_EQ(sh("modprobe virtio-gpu; state; cat /proc/fb"), "userspace\n0 virtio_gpudrmfb");
    sh("printf AAAA >/dev/fb0");
    EXPECT_TRUE(shows(marked));
  });
  const qemu::Verdict verdict =
      qemu::judge(film, {qemu::showing("userspace", {theirs}), qemu::showing("driver", {marked})});
  EXPECT_TRUE(verdict.is_unbroken())
      << verdict.black << " black, " << verdict.foreign << " foreign";
}

TEST_F(OnFirmwareScreen, AProcessThatHasTheFramebufferMappedOutlivesEviction) {
  load_fblogo();
  adopt_screen();
  sh("state; touch /tmp/go; fbprobe mapped 0x55 /tmp/go >/tmp/out &"
     "until_true grep -qs mapped /tmp/out");
  ASSERT_TRUE(shows(Image(kMonitor, 0xff555555)));
  EXPECT_EQ(sh("modprobe virtio-gpu; cat /proc/fb"), "0 virtio_gpudrmfb");
  EXPECT_TRUE(shows(splash(logo(), kMonitor)));
  EXPECT_NE(guest().run("rmmod splashfb").status, 0);

  // With the driver gone, the old memory is on screen again. The process no longer reaches it.
  sh("unload_virtio_gpu; devmem $(screen_base) 32 0x414141");
  EXPECT_EQ(sh("rm /tmp/go /tmp/out; wait $!; echo $?"), "0");
  EXPECT_TRUE(shows(pasted(Image(kMonitor, 0xff555555), Image({1, 1}, 0xff414141), 0, 0)));
}

TEST_F(OnFirmwareScreen, BlankingHidesWhatIsDrawnUntilTheUnblank) {
  load_fblogo();
  adopt_screen();
  sh("echo userspace >$control/state; touch /tmp/go; fbprobe mapped 0x55 /tmp/go >/tmp/out &"
     "until_true grep -qs mapped /tmp/out");
  sh("echo 1 >/sys/class/graphics/fb0/blank; rm /tmp/go /tmp/out; wait $!");
  sh("printf AAAA >/dev/fb0");
  EXPECT_TRUE(shows(Image(kMonitor)));
  sh("echo 0 >/sys/class/graphics/fb0/blank");
  EXPECT_TRUE(shows(pasted(Image(kMonitor, 0xff555555), Image({1, 1}, 0xff414141), 0, 0)));
}

TEST_F(OnFirmwareScreen, AnAdoptedFramebufferHasOneBuffer) {
  load_splashfb(std::string(kByAddress) + " buffers=2");
  EXPECT_THAT(take_log(), testing::Contains(testing::HasSubstr("using one buffer")));
  EXPECT_EQ(sh("cat /sys/class/graphics/fb0/virtual_size"), "1280,800");
}

TEST_F(OnFirmwareScreen, OneCpuGetsOneLogoOnEitherDriver) {
  load_fblogo("file=logo.bmp layout=cpus");
  adopt_screen();
  EXPECT_TRUE(shows(logo_row(logo(), 1, kMonitor)));
  sh(R"(modprobe virtio-gpu; state; printf '\033[H\033[42m \033[0m' >/dev/tty1)");
  EXPECT_TRUE(shows(pasted(logo_row(logo(), 1, kMonitor), Image({8, 16}, 0xff00aa00), 0, 48)));
}

}  // namespace triptych::test
