// A kernel as most distributions build it: simpledrm, deferred takeover and lockdown.
#include "fixture.hpp"
#include "framebuffer.hpp"
#include "qemu/bootfilm/judge.hpp"

namespace triptych::test {

class OnSimpledrm : public ModuleTest {
 protected:
  // Each test has a command line of its own.
  void SetUp() override {}

  qemu::GuestOptions machine() const override {
    return {.boot = qemu::Boot::kUefi, .loader_logo = bmp_file(noise({64, 48}, 2))};
  }

  void boot_with(const std::string& words) const {
    qemu::GuestOptions options = machine();
    options.command_line = words;
    boot_once(options);
  }

  static void expect_unbroken_handover(const std::string& first_driver) {
    const Image loader = splash(noise({64, 48}, 2), kMonitor);
    const Image ours = splash(logo(), kMonitor, 0, 0x102060);
    const Image marked = pasted(ours, Image({1, 1}, 0xff555555), 0, 0);
    const qemu::Film film = guest().film([&] {
      load_fblogo("file=logo.bmp background=102060");
      load_splashfb();
      EXPECT_EQ(sh("state; cat /proc/fb"), "showing\n0 " + first_driver);
      EXPECT_TRUE(shows(ours));
      EXPECT_EQ(sh("modprobe virtio-gpu; state; cat /proc/fb"), "showing\n0 virtio_gpudrmfb");
      sh("printf UUUU >/dev/fb0");
      EXPECT_TRUE(shows(marked));
    });
    const qemu::Verdict verdict =
        qemu::judge(film, {qemu::showing("loader", {loader}), qemu::showing("kernel", {ours}),
                           qemu::showing("driver", {marked})});
    EXPECT_TRUE(verdict.is_unbroken())
        << verdict.black << " black, " << verdict.foreign << " foreign";
    sh("echo 1 >$control/release");
    EXPECT_TRUE(shows(Image(kMonitor))) << "an empty console";
    EXPECT_TRUE(shows_text());
  }
};

TEST_F(OnSimpledrm, DeferredTakeoverNeedsNoWord) {
  boot_with("");
  expect_unbroken_handover("simpledrmdrmfb");
}

TEST_F(OnSimpledrm, WithoutDeferralSplashfbTakesSimpledrmsPlace) {
  boot_with("fbcon=nodefer initcall_blacklist=simpledrm_platform_driver_init");
  expect_unbroken_handover("splashfb");
}

TEST_F(OnSimpledrm, AMappedConsoleComesBackThoughItIsDeferredToo) {
  boot_with("fbcon=map:9");
  expect_unbroken_handover("simpledrmdrmfb");
}

TEST_F(OnSimpledrm, WithNoModulesThePictureStaysUntilThereIsText) {
  boot_with("");
  EXPECT_TRUE(shows(splash(noise({64, 48}, 2), kMonitor)));
  sh("echo login: >/dev/tty1");
  EXPECT_TRUE(shows_text());
}

TEST_F(OnSimpledrm, LockdownRefusesAnAddressFromEitherSource) {
  boot_with("lockdown=integrity splashfb.base=0xd0000000");
  const std::string insmod = "insmod /tmp/splashfb.ko width=64 height=64";
  EXPECT_THAT(guest().run(insmod).output, testing::HasSubstr("not permitted"));
  EXPECT_THAT(take_log(), testing::Contains(testing::HasSubstr("base= is not allowed")));
  EXPECT_THAT(guest().run(insmod + " base=0xd0000000").output, testing::HasSubstr("not permitted"));
  EXPECT_EQ(sh("cat /proc/fb"), "0 simpledrmdrmfb");

  load_fblogo();
  EXPECT_TRUE(shows(splash(logo(), kMonitor)));
}

}  // namespace triptych::test
