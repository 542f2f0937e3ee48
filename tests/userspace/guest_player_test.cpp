#include "userspace/guest_fixture.hpp"

namespace triptych::test {
namespace {

// Not black, so that a cleared screen cannot pass for the area around a frame.
constexpr Rgb kBackdrop = 0x002040;

Image frame_on(Size screen, unsigned frame, Rgb background = kBackdrop) {
  return on_screen(sample_frame(frame), screen, background);
}

std::vector<Image> frames_on(Size screen, std::initializer_list<unsigned> numbers) {
  std::vector<Image> pictures;
  for (const unsigned number : numbers)
    pictures.push_back(frame_on(screen, number));
  return pictures;
}

struct DrmOnNewKernel {
  static constexpr const char* kKernel = "6.12";
  static constexpr const char* kDisplayAtBoot = "auto";
  static constexpr const char* kDriverAfterChange = "drm /dev/dri/card0";
};
struct FbdevOnOldKernel {
  static constexpr const char* kKernel = "6.1";
  static constexpr const char* kDisplayAtBoot = "fbdev";
  static constexpr const char* kDriverAfterChange = "fbdev /dev/fb0";
};

/// A virtio GPU with two heads, and a smaller bochs display whose driver each case loads itself.
/// The firmware gives all cards one size, so the other sizes come from the kernel's command line.
class PlayerGuest : public GuestTest {
 protected:
  static constexpr Size kSecondHead{1024, 768};
  static constexpr Size kSecondCard{800, 600};

  /// A driver changes once in a boot, so that is filmed here.
  static void boot(const char* kernel, const std::string& display) {
    guest = std::make_unique<qemu::Guest>(qemu::GuestOptions{
        .kernel = kernel,
        .boot = qemu::Boot::kUefi,
        .gpus = {"virtio-vga,max_outputs=2", "secondary-vga"},
        .command_line = "video=efifb:off video=Virtual-2:1024x768 video=Virtual-3:800x600",
        .loader_logo = bmp_file(sample_frame(8))});
    guest->put("init.bmp", bmp_file(sample_frame(9)));
    guest->put("loop.zip", sample_zip(10, "p 0 0 a #002040\nc 1 0 b #002040").bytes());
    guest->must("insmod /modules/fblogo.ko && insmod /modules/splashfb.ko");
    guest->must("initlogo /host/init.bmp");
    boot_film = guest->film([&] {
      guest->must("bootanimation /host/loop.zip --daemon --display " + display);
      status_before = guest->must("splashctl status");
      guest->must("modprobe virtio-gpu");
      moved_after_change = plays();
      status_after = guest->must("splashctl status");
      guest->must("splashctl quit --wait && sleep 0.5");
    });
  }

  static void start(const std::string& options = "") {
    guest->must("bootanimation /host/loop.zip --daemon " + options);
  }
  static bool plays(Size screen = kMonitor, int gpu = 0, int head = 0) {
    return comes_to(frame_on(screen, 1), gpu, head) && comes_to(frame_on(screen, 2), gpu, head);
  }
  static void await_state(const std::string& state) {
    await("splashctl status | grep -qx 'state: " + state + "'");
  }
  static void set_second_head(const std::string& state) {
    guest->must("echo " + state +
                " >/sys/class/drm/card0-Virtual-2/status && "
                "echo change >/sys/class/drm/card0/uevent");
  }

  static inline qemu::Film boot_film;
  static inline std::string status_before;
  static inline std::string status_after;
  static inline bool moved_after_change = false;
};

template <typename Setup>
class Player : public PlayerGuest {
 protected:
  static void SetUpTestSuite() { boot(Setup::kKernel, Setup::kDisplayAtBoot); }
};
using Setups = testing::Types<DrmOnNewKernel, FbdevOnOldKernel>;
TYPED_TEST_SUITE(Player, Setups);

TYPED_TEST(Player, PlaysOnAcrossADriverChangeWithNoBlackFrame) {
  EXPECT_THAT(TestFixture::status_before, testing::HasSubstr("display: fbdev /dev/fb0 1280x800"));
  EXPECT_THAT(TestFixture::status_after, testing::HasSubstr(TypeParam::kDriverAfterChange));
  EXPECT_TRUE(TestFixture::moved_after_change);
  EXPECT_TRUE(TestFixture::is_unbroken(
      TestFixture::boot_film, {qemu::showing("init", {frame_on(kMonitor, 9, 0)}),
                               qemu::showing("animation", frames_on(kMonitor, {1, 2, 3, 4, 5}))}));
  EXPECT_TRUE(same_picture(TestFixture::boot_film.shots.back().picture, frame_on(kMonitor, 5)));
}

TYPED_TEST(Player, EachBackendTakesOverFromTheOtherAndLeavesItsLastFrame) {
  TestFixture::guest->must("initlogo /host/init.bmp");
  ASSERT_TRUE(TestFixture::comes_to(frame_on(kMonitor, 9, 0)));
  const qemu::Film film = TestFixture::guest->film([] {
    for (const std::string display : {"drm", "fbdev", "drm"}) {
      TestFixture::start("--wait 0 --display " + display);
      EXPECT_TRUE(TestFixture::plays()) << display;
      TestFixture::guest->must("splashctl quit --wait && sleep 0.3");
      EXPECT_TRUE(same_picture(TestFixture::guest->screenshot(), frame_on(kMonitor, 5))) << display;
    }
  });
  EXPECT_TRUE(TestFixture::is_unbroken(
      film, {qemu::showing("init", {frame_on(kMonitor, 9, 0)}),
             qemu::showing("animation", frames_on(kMonitor, {1, 2, 3, 4, 5}))}));
  TestFixture::await("! pidof splash-keep splash-guard bootanimation");
}

TYPED_TEST(Player, APPartIsGoneBeforeItsNextFrameWouldBeDue) {
  const Image outro = sample_frame(4);
  TestFixture::guest->put("slow.zip",
                          zip_of("40 30 1\np 0 0 a\nc 1000 0 b\n",
                                 {{"a", {sample_frame(1), sample_frame(2)}}, {"b", {outro}}})
                              .bytes());
  for (const std::string display : {"drm", "fbdev"}) {
    TestFixture::guest->must("bootanimation /host/slow.zip --daemon --display " + display);
    // The player answers between frames, so this tells what it drew straight after the quit.
    EXPECT_THAT(TestFixture::guest->must("splashctl quit && splashctl status"),
                testing::HasSubstr("part: 2\n"));
    EXPECT_TRUE(TestFixture::comes_to(frame_on(kMonitor, 4, 0)));
    TestFixture::guest->must("splashctl console");
    EXPECT_TRUE(TestFixture::comes_to_console());
  }
}

TYPED_TEST(Player, StepsAsideForAnotherConsoleAndComesBack) {
  TestFixture::guest->must(R"(printf '\033[?25l\033[41m\033[2J' >/dev/tty2)");
  for (const std::string display : {"drm", "fbdev"}) {
    TestFixture::start("--display " + display);
    TestFixture::guest->must("chvt 2");
    TestFixture::await_state("hidden");
    EXPECT_TRUE(TestFixture::comes_to_console()) << display;
    TestFixture::guest->must("chvt 1");
    EXPECT_TRUE(TestFixture::plays()) << display;
    TestFixture::guest->must("splashctl quit --wait");
  }
  TestFixture::guest->must("chvt 2");
  EXPECT_TRUE(TestFixture::comes_to_console()) << "after the player has gone";
  TestFixture::guest->must("chvt 1");
}

TYPED_TEST(Player, ACrashOrATimeoutGivesTheConsoleBack) {
  for (const std::string how : {"drm KILL", "drm SEGV", "fbdev KILL"}) {
    TestFixture::start("--display " + how.substr(0, how.find(' ')));
    ASSERT_TRUE(TestFixture::plays());
    TestFixture::guest->must("kill -" + how.substr(how.find(' ') + 1) +
                             " $(splashctl status | sed -n 's/^pid: //p')");
    EXPECT_TRUE(TestFixture::comes_to_console()) << how;
    TestFixture::await("[ ! -e /run/bootanimation.sock ]");
  }
  TestFixture::guest->must("initlogo /host/init.bmp");
  EXPECT_THAT(TestFixture::guest->must("bootanimation /host/loop.zip --timeout 1"),
              testing::HasSubstr("nobody said quit"));
  EXPECT_TRUE(TestFixture::comes_to_console());
}

TYPED_TEST(Player, EndsWhenSomeoneElseReturnsToTextMode) {
  TestFixture::start();
  EXPECT_EQ(TestFixture::guest->must("cat /sys/kernel/fblogo/state"), "userspace\n");
  TestFixture::guest->must("echo 1 >/sys/kernel/fblogo/release");
  TestFixture::await("[ ! -e /run/bootanimation.sock ]");
  EXPECT_TRUE(TestFixture::comes_to_console());
}

TYPED_TEST(Player, AnUnusableZipLeavesThePictureAlone) {
  TestFixture::guest->put("bad.zip", sample_zip(30, "p 0 0 c").add_text("c/0.png", "x").bytes());
  TestFixture::guest->must("initlogo /host/init.bmp; head -c 2000 /host/loop.zip >/tmp/cut.zip");
  for (const std::string zip : {"/host/bad.zip", "/tmp/cut.zip"}) {
    const qemu::Reply reply = TestFixture::guest->run("bootanimation " + zip);
    EXPECT_EQ(reply.status, 1);
    EXPECT_THAT(reply.output, testing::MatchesRegex("bootanimation: " + zip + ": [^\n]*\n"));
  }
  TestFixture::guest->must("sleep 0.3");
  EXPECT_TRUE(same_picture(TestFixture::guest->screenshot(), frame_on(kMonitor, 9, 0)));
}

TYPED_TEST(Player, OnlyRootMayUseTheSocketAndOnlyOnePlayerTheCard) {
  TestFixture::start();
  TestFixture::guest->must(
      "echo user:x:1000:1000::/:/bin/sh >/etc/passwd; cp /build/bin/splashctl /tmp");
  EXPECT_THAT(TestFixture::guest->run("su user -c '/tmp/splashctl quit'").output,
              testing::HasSubstr("permission denied"));
  EXPECT_THAT(TestFixture::guest->run("bootanimation --socket= --fifo= --wait 0").output,
              testing::HasSubstr("another program is using the display"));
  EXPECT_TRUE(TestFixture::plays());
}

TYPED_TEST(Player, LivesOnWhenItsFilesHaveGoneAndItsMountsHaveMoved) {
  TestFixture::guest->must(
      "mkdir -p /tmp/old/run /tmp/new && cp /host/loop.zip /tmp/old && "
      "mount -t tmpfs none /tmp/old/run && "
      "bootanimation /tmp/old/loop.zip --daemon --persist --cache-mb 0 --socket /tmp/old/run/s && "
      "mount -o move /tmp/old/run /tmp/new && rm -r /tmp/old");
  EXPECT_TRUE(TestFixture::plays());
  TestFixture::guest->must(
      "splashctl --socket /tmp/new/s quit --wait && [ ! -e /tmp/new/s ] && umount -l /tmp/new");
  EXPECT_TRUE(TestFixture::comes_to(frame_on(kMonitor, 5)));
}

TYPED_TEST(Player, CentresOnTwoMonitorsOfOneCardAndLeavesBothLit) {
  TestFixture::start();
  TestFixture::set_second_head("on");
  EXPECT_TRUE(TestFixture::plays(TestFixture::kSecondHead, 0, 1));
  EXPECT_TRUE(TestFixture::plays());
  TestFixture::guest->must("splashctl quit --wait && sleep 0.7");
  EXPECT_TRUE(same_picture(TestFixture::guest->screenshot(), frame_on(kMonitor, 5)));
  EXPECT_TRUE(
      same_picture(TestFixture::guest->screenshot(0, 1), frame_on(TestFixture::kSecondHead, 5)));

  TestFixture::start("--wait 0");
  EXPECT_TRUE(TestFixture::plays(TestFixture::kSecondHead, 0, 1))
      << "the next program gets the card at once";
  TestFixture::set_second_head("off");
  TestFixture::await("[ $(splashctl status | grep -c ^display) = 1 ]");
  EXPECT_TRUE(TestFixture::plays());
  TestFixture::guest->must("splashctl console");
  TestFixture::await("! pidof splash-keep");
}

TYPED_TEST(Player, FlipsPagesOnASecondCardThatComesAndVanishes) {
  TestFixture::start();
  TestFixture::guest->must("modprobe bochs");
  EXPECT_TRUE(TestFixture::plays(TestFixture::kSecondCard, 1));
  TestFixture::guest->must("splashctl quit --wait && sleep 0.5");
  EXPECT_TRUE(
      same_picture(TestFixture::guest->screenshot(1), frame_on(TestFixture::kSecondCard, 5)));

  for (const std::string display : {"fbdev", "drm"}) {
    TestFixture::start("--display " + display);
    EXPECT_TRUE(TestFixture::plays(TestFixture::kSecondCard, 1)) << display;
    if (display == "drm") {
      TestFixture::guest->must("cd /sys/bus/pci/drivers/bochs-drm && echo 0000:* >unbind; cd /");
      TestFixture::await("[ $(splashctl status | grep -c ^display) = 1 ]");
    }
    EXPECT_TRUE(TestFixture::plays()) << display;
    TestFixture::guest->must("splashctl quit --wait");
  }
}

/// A turned panel beside an upright monitor.
class TwoOrientations : public GuestTest {
 protected:
  static void SetUpTestSuite() {
    guest = std::make_unique<qemu::Guest>(
        qemu::GuestOptions{.kernel = qemu::kernel_under_test("6.12"),
                           .gpus = {"virtio-vga", "secondary-vga,xres=600,yres=800"},
                           .command_line = "video=Virtual-2:panel_orientation=right_side_up"});
    guest->must("modprobe virtio-gpu && modprobe bochs");
    guest->put("logo.bmp", bmp_file(sample_frame(9)));
    guest->put("loop.zip", sample_zip(10, "p 0 0 a #002040").bytes());
  }

  static void expect_upright_on_both(unsigned frame, Rgb background) {
    EXPECT_TRUE(comes_to(frame_on(kMonitor, frame, background)));
    EXPECT_TRUE(comes_to(turned_clockwise(frame_on({800, 600}, frame, background), 90), 1));
  }
};

TEST_F(TwoOrientations, ThePlayerIsUprightOnBothUnlessARotationIsGiven) {
  guest->must("bootanimation /host/loop.zip --daemon");
  expect_upright_on_both(1, kBackdrop);
  guest->must("splashctl console && bootanimation /host/loop.zip --daemon --rotate 0");
  EXPECT_TRUE(comes_to(frame_on({600, 800}, 1), 1));
}

TEST_F(TwoOrientations, TheKernelsLogoIsUprightOnBothAndSoIsThePlayerAfterIt) {
  guest->must("insmod /modules/fblogo.ko file=logo.bmp");
  expect_upright_on_both(9, 0);
  guest->must("bootanimation /host/loop.zip --daemon");
  expect_upright_on_both(1, kBackdrop);
}

TEST(Handheld, EveryStageFollowsTheKernelsListOfTurnedPanels) {
  qemu::Guest deck(
      {.kernel = qemu::kernel_under_test("6.12"),
       .boot = qemu::Boot::kUefi,
       .gpus = {"VGA,xres=800,yres=1280"},
       .command_line = "video=efifb:off",
       .qemu_arguments = {"-smbios", "type=1,manufacturer=Valve,product=Jupiter,version=1"}});
  const auto shows = [&deck](unsigned frame, Rgb background) {
    const Image wanted = turned_clockwise(frame_on(kMonitor, frame, background), 90);
    return same_picture(deck.await_screen([&](const Image& seen) { return seen == wanted; }),
                        wanted);
  };
  deck.put("kernel.bmp", bmp_file(sample_frame(8)));
  deck.put("init.bmp", bmp_file(sample_frame(9)));
  deck.put("loop.zip", sample_zip(10, "p 0 0 a #002040").bytes());
  deck.must("insmod /modules/fblogo.ko file=kernel.bmp && insmod /modules/splashfb.ko");
  EXPECT_TRUE(shows(8, 0));
  deck.must("initlogo /host/init.bmp");
  EXPECT_TRUE(shows(9, 0));
  deck.must("bootanimation /host/loop.zip --daemon");
  EXPECT_TRUE(shows(1, kBackdrop));
}

}  // namespace
}  // namespace triptych::test
