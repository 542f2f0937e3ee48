// The ways back to the text console, with the default hold.
#include "fixture.hpp"
#include "framebuffer.hpp"

namespace triptych::test {

TEST_F(OnFirmwareScreen, ReleaseUnloadAndTextModeBringTheConsoleBack) {
  for (const bool is_native : {false, true}) {
    SCOPED_TRACE(is_native ? "virtio-gpu" : "splashfb");
    load_fblogo();
    if (is_native)
      sh("modprobe virtio-gpu");
    else
      adopt_screen();

    for (const char* way : {"echo 1 >$control/release", "fbprobe text",
                            "echo userspace >$control/state; echo 1 >$control/release"}) {
      sh("echo hidden >/dev/tty1");
      ASSERT_TRUE(shows(splash(logo(), kMonitor))) << way;
      EXPECT_EQ(sh(std::string(way) + "; state"), "released");
      EXPECT_TRUE(shows_text()) << way;
      sh("echo 1 >$control/reload");
    }
    ASSERT_TRUE(shows(splash(logo(), kMonitor)));
    sh("rmmod fblogo");
    EXPECT_TRUE(shows_text());
  }
}

TEST_F(OnFirmwareScreen, TheUserCanAlwaysSwitchToAnotherConsole) {
  sh("true >/dev/tty2");
  adopt_screen();
  load_fblogo();
  for (int round = 0; round < 2; ++round) {
    guest().press("ctrl-alt-f2");
    EXPECT_TRUE(shows_text(2));
    EXPECT_EQ(state(), "hidden");
    guest().press("ctrl-alt-f1");
    EXPECT_TRUE(shows(splash(logo(), kMonitor)));
    EXPECT_EQ(state(), "showing");
  }

  // A program took the console, and has exited with its picture left up.
  EXPECT_EQ(sh("echo userspace >$control/state; fbprobe own /none; state"), "owned\nuserspace");
  guest().press("ctrl-alt-f2");
  EXPECT_TRUE(shows_text(2));
  EXPECT_EQ(sh("chvt 1; state"), "released");
  EXPECT_TRUE(shows_text(1));
}

TEST_F(OnFirmwareScreen, TextCanBeReadThoughADrmMasterLives) {
  load_fblogo();
  sh("modprobe virtio-gpu; state; start_owner master; echo 1 >$control/release");
  EXPECT_TRUE(shows_text());
  sh("stop_owner");
}

TEST_F(OnFirmwareScreen, NologoLeavesTheConsoleAlone) {
  load_fblogo("nologo");
  adopt_screen();
  EXPECT_NE(guest().run("echo 1 >$control/reload").status, 0);
  EXPECT_EQ(state(), "released");
  EXPECT_TRUE(shows_text());
}

TEST_F(InRam, TheKernelsNologoMayHaveAValue) {
  boot_once({.command_line = "logo.nologo=1"});
  load_fblogo();
  EXPECT_EQ(sh("state; cat /sys/module/fblogo/parameters/nologo"), "released\nY");
}

}  // namespace triptych::test
