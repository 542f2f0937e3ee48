// fbcon=map:9, which keeps efifb, and parameters that come from the kernel command line.
#include "fixture.hpp"
#include "framebuffer.hpp"

namespace triptych::test {

class WithConsoleUnmapped : public ModuleTest {
 protected:
  qemu::GuestOptions machine() const override {
    qemu::GuestOptions options;
    options.boot = qemu::Boot::kUefi;
    options.gpus = {"VGA"};
    options.command_line =
        "fbcon=map:9,rotate:1 fblogo.file=wrong.bmp fblogo.file=\"logo.bmp\" "
        "fblogo.background=20405f fblogo.pos=nonsense splashfb.width=96 splashfb.height=64";
    return options;
  }

  void TearDown() override {
    // Once it has been bound, fbcon stays so until its framebuffer goes.
    if (!HasFailure() && !is_spent_)
      sh("unload probe fblogo; echo 0 >/sys/class/vtconsole/vtcon1/bind; true");
    ModuleTest::TearDown();
  }

  static Image expected() { return splash(logo(), kMonitor, 90, 0x20405f); }
  static bool is_console_bound() {
    return guest().run("grep -q 1 /sys/class/vtconsole/vtcon1/bind").status == 0;
  }

  bool is_spent_ = false;
};

TEST_F(WithConsoleUnmapped, TheCommandLineAppliesUnderInsmodAndArgumentsWin) {
  const std::string parameters =
      "cd /sys/module/fblogo/parameters; cat rotate background pos; cd /";
  load_fblogo("");
  EXPECT_THAT(take_log(), testing::ElementsAre(testing::HasSubstr("pos=nonsense is not valid")));
  EXPECT_EQ(sh("cat /proc/fb"), "0 EFI VGA");
  EXPECT_TRUE(shows(expected()));
  EXPECT_EQ(sh(parameters), "90\n20405f\nm,m");

  load_splashfb("height=48");
  EXPECT_EQ(sh("cat /sys/class/graphics/fb1/virtual_size; rmmod splashfb fblogo"), "96,48");

  load_fblogo("rotate=0 background=000000 pos=1,2");
  EXPECT_TRUE(shows(pasted(Image(kMonitor), logo(), 1, 2)));
  EXPECT_EQ(sh(parameters), "0\n000000\n1,2");
}

TEST_F(WithConsoleUnmapped, EveryWayBackBindsTheConsole) {
  for (const auto& [way, console] : {std::pair{"echo 1 >$control/release", 1},
                                     {"fbprobe text", 1},
                                     {"true", 1},
                                     {"chvt 2", 2}}) {
    SCOPED_TRACE(way);
    load_fblogo("");
    ASSERT_TRUE(shows(expected()));
    ASSERT_FALSE(is_console_bound());
    sh(std::string_view(way) == "true" ? "rmmod fblogo" : way);
    EXPECT_TRUE(shows_text(console));
    sh("chvt 1; unload fblogo; echo 0 >/sys/class/vtconsole/vtcon1/bind");
  }
}

TEST_F(WithConsoleUnmapped, TheKernelsOwnSwitchOfConsoleDoesNotEndTheHold) {
  load_fblogo("");
  EXPECT_EQ(sh("echo userspace >$control/state; suspend_and_resume; state"), "userspace");
}

TEST_F(WithConsoleUnmapped, TheConsoleFollowsToTheNativeDriver) {
  spend_machine();
  is_spent_ = true;
  load_fblogo("");
  load_probe();
  take_log();
  EXPECT_EQ(sh("echo 1 >$control/release; modprobe bochs; state; cut -c1-7 /proc/fb"),
            "released\n0 bochs");
  EXPECT_TRUE(shows_text());
  EXPECT_THAT(take_log(), testing::Each(testing::Not(testing::HasSubstr("fb1"))));
}

TEST_F(WithConsoleUnmapped, TheLogosOfTheCpusStandAboveTheTurnedConsole) {
  load_fblogo("layout=cpus background=000000");
  sh(R"(printf '\033[H\033[42m \033[0m' >/dev/tty1)");
  const Image screen = logo_row(logo(), 1, turned(kMonitor, 90));
  EXPECT_TRUE(shows(turned_clockwise(pasted(screen, Image({8, 16}, 0xff00aa00), 0, 48), 90)));
}

TEST_F(WithConsoleUnmapped, AnOopsAndAPanicAreShown) {
  spend_machine();
  load_fblogo("");
  load_probe();
  ASSERT_TRUE(shows(expected()));
  guest().run("cat /sys/kernel/debug/probe-oops");
  sh("until_true grep -q 'invalid opcode\\|end trace' /dev/vcs1");
  EXPECT_TRUE(shows_text());

  sh("echo 1 >$control/reload; echo 0 >/sys/class/vtconsole/vtcon1/bind");
  ASSERT_TRUE(shows(expected()));
  ASSERT_FALSE(is_console_bound());
  is_spent_ = true;
  EXPECT_TRUE(shows_a_panic(90));
}

}  // namespace triptych::test
