// Questions, on a machine's own keyboard and console: ours, Plymouth's callers', and strangers'.

#include <sys/stat.h>

#include <fstream>

#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "support/paths.hpp"
#include "support/run.hpp"
#include "userspace/guest_fixture.hpp"

namespace triptych::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// Sets the guest up so that `splash` is the script that init systems run. No module is installed.
void install_splash_script(qemu::Guest& guest) {
  guest.must("sed s,@PREFIX@,/build, '/hostroot" + source_path("userspace/integration/splash") +
             "' >/bin/splash && chmod +x /bin/splash && mkdir -p /etc/triptych /etc/default");
}

class Prompts : public GuestTest {
 protected:
  static constexpr Rgb kBackdrop = 0x002040;

  static void SetUpTestSuite() {
    serial = std::make_unique<TempDir>();
    ::mkfifo((*serial / "line.in").c_str(), 0600);
    write_file(*serial / "line.out", {});
    guest = std::make_unique<qemu::Guest>(qemu::GuestOptions{
        .kernel = qemu::kernel_under_test("6.12"),
        .boot = qemu::Boot::kUefi,
        .command_line = "console=hvc0 console=tty0 quiet",
        .qemu_arguments = {"-chardev", "pipe,id=line,path=" + *serial / "line", "-device",
                           "virtio-serial-pci", "-device", "virtconsole,chardev=line"}});
    guest->put("loop.zip", sample_zip(10, "p 0 0 a #002040").bytes());
    guest->put("logo.bmp", bmp_file(sample_frame(9)));
    install_splash_script(*guest);
    guest->must(R"(cd /build/kernels/$TRIPTYCH_KERNEL/root/lib/modules/*/kernel/drivers
                   for name in input/evdev char/virtio_console; do insmod $name.ko* || true; done; cd /)");

    // A framebuffer that comes while the console is held has never been given the text's colours.
    guest->must(R"(printf '\033[?25l\033[41m\033[2J' >/dev/tty1)");
    guest->must("bootanimation /host/loop.zip --daemon && modprobe virtio-gpu");
    await("splashctl status | grep -q 'display: drm'");
    guest->must("splashctl --socket /tmp/none console");
    await("[ ! -e /run/bootanimation.sock ]");
    was_readable_after_live_master = comes_to_console();
  }

  void TearDown() override {
    guest->run(
        "kill $(jobs -p) 2>/dev/null; wait; rm -f /run/triptych.state /etc/*/triptych "
        "/etc/triptych/* /tmp/out*");
  }

  static Image frame(unsigned number) {
    return on_screen(sample_frame(number), kMonitor, kBackdrop);
  }
  static bool plays() { return comes_to(frame(1)) && comes_to(frame(2)); }
  static void start(const std::string& options = "") {
    guest->must("bootanimation /host/loop.zip --daemon " + options);
  }
  static void start_installed(const std::string& from, const std::string& name) {
    guest->must("cp " + from + " /etc/triptych/" + name + " && splash start >/dev/null 2>&1");
  }

  /// Runs it in the background, until the splash shows its prompt.
  static void begin_asking(const std::string& command, const std::string& label) {
    guest->must("rm -f /tmp/out*; (" + command +
                " >/tmp/out; echo $? >/tmp/out.status) 2>/tmp/out.log &");
    await("splashctl status | grep -qx 'prompt: " + label + "'");
  }
  /// The exit status, a newline, and what it printed.
  static std::string result() {
    await("[ -s /tmp/out.status ]");
    return guest->must("cat /tmp/out.status /tmp/out");
  }
  static void type(std::initializer_list<const char*> keys) {
    for (const char* const key : keys)
      guest->press(key);
  }

  /// Waits for so many bright shapes along the middle of the field: the bullets and the caret.
  static bool comes_to_shapes(const testing::Matcher<int>& count, int row = 638) {
    const auto is_wanted = [&](const Image& picture) {
      int shapes = 0;
      for (int x = 1; x < picture.width(); ++x)
        shapes += picture.at(x, row) == 0xffffffff && picture.at(x - 1, row) != 0xffffffff;
      return count.Matches(shapes);
    };
    return is_wanted(guest->await_screen(is_wanted));
  }
  static bool comes_to_text_in_time() {
    return is_console(guest->await_screen(is_console, 0, 0, std::chrono::seconds(10)));
  }

  /// Debian's own client, unpacked and not installed.
  static std::string debians_plymouth() {
    output_of({source_path("scripts/debian"), "amd64", "unpack", guest->host_path("plymouth"),
               "plymouth", "libplymouth5"});
    guest->must(R"(cd /host/plymouth; client=$(find $PWD -name plymouth -type f -path '*bin*'); cd /
                   libraries=$(dirname $(find /host/plymouth -name 'libply.so.5')))");
    return "env LD_LIBRARY_PATH=$libraries $client";
  }

  static inline std::unique_ptr<TempDir> serial;
  static inline bool was_readable_after_live_master = false;
};

TEST_F(Prompts, TextThatReturnsUnderALiveMasterGetsItsColours) {
  EXPECT_TRUE(was_readable_after_live_master);
}

TEST_F(Prompts, AskShowsBulletsAndCapsLockAndLeaksNothing) {
  start("--give-way --timeout 3");
  begin_asking("splashctl ask 'Key: '", "Key");
  type({"x", "x", "ctrl-u", "s", "e", "left", "q"});
  EXPECT_TRUE(comes_to_shapes(3 + 1));
  type({"backspace", "caps_lock"});
  EXPECT_TRUE(comes_to_shapes(testing::Gt(6)));
  type({"z", "caps_lock", "shift-1"});
  EXPECT_TRUE(comes_to_shapes(4 + 1));
  EXPECT_THAT(
      guest->must("sleep 4; splashctl status; cat /dev/vcs1; dmesg"),
      testing::AllOf(HasSubstr("state: playing"), HasSubstr("Key: "), Not(HasSubstr("seZ"))));
  guest->must("for p in $(pidof splashctl); do cat /proc/$p/status; done | grep 'VmLck:.*[1-9]'");
  type({"ret"});
  EXPECT_EQ(result(), "0\nseZ!");
  EXPECT_TRUE(plays());
  EXPECT_THAT(guest->must("stty -a </dev/tty1"), Not(HasSubstr("-echo ")));
}

TEST_F(Prompts, ASerialConsoleCanAnswerAndASecondQuestionWaitsItsTurn) {
  start();
  begin_asking("splashctl ask First", "First");
  guest->must("splashctl ask --echo Second >/tmp/out2 & second=$!; sleep 1");
  std::ofstream(*serial / "line.in") << "grüß\r";
  EXPECT_EQ(result(), "0\ngrüß");
  await("splashctl status | grep -qx 'prompt: Second'");
  type({"o", "k", "ret"});
  EXPECT_EQ(guest->must("wait $second && cat /tmp/out2"), "ok");
}

TEST_F(Prompts, OnlyRootAsksAndNeverOverAnotherReader) {
  EXPECT_EQ(guest->run("splashctl ask Key").status, 1) << "with no player";
  start();
  guest->must("echo user:x:1000:1000::/:/bin/sh >/etc/passwd; cp /build/bin/splashctl /tmp");
  EXPECT_THAT(guest->run("su user -c '/tmp/splashctl ask Key'").output, HasSubstr("only root"));
  EXPECT_THAT(guest->run("head -n 1 /dev/tty1 & sleep 1; splashctl ask Key").output,
              HasSubstr("is waiting for its keys"));
}

TEST_F(Prompts, WhenThePlayerDiesAskFailsOrGoesOnInText) {
  const std::string kill = "kill -9 $(splashctl status | sed -n 's/^pid: //p')";
  start();
  begin_asking("splashctl ask Key", "Key");
  guest->must(kill);
  EXPECT_EQ(result(), "1\n");
  EXPECT_TRUE(comes_to_console());

  await("[ ! -e /run/bootanimation.sock ]");
  start("--plymouth");
  begin_asking("plymouth ask-for-password --prompt Key", "Key");
  guest->must(kill);
  EXPECT_TRUE(comes_to_console());
  guest->must("sleep 1");
  type({"o", "k", "ret"});
  EXPECT_EQ(result(), "0\nok");
}

TEST_F(Prompts, AHungPlayerGivesTheConsoleUp) {
  start();
  guest->must("kill -STOP $(splashctl status | sed -n 's/^pid: //p'); splashctl console");
  EXPECT_TRUE(comes_to_console());
  await("[ ! -e /run/bootanimation.sock ]");
}

TEST_F(Prompts, AnInstalledSplashGivesWayToAnyReaderAndComesBack) {
  start_installed("/host/loop.zip", "bootanimation.zip");
  // One polls and prints nothing; one reads /dev/console; one never sleeps on the terminal.
  for (const char* reader : {"read -r line </dev/tty1; echo $line", "head -n 1 /dev/console",
                             "printf 'Go on? ' >/dev/tty1; until read -r -t 0 </dev/tty1; do sleep "
                             "1; done; head -n 1 /dev/tty1"}) {
    ASSERT_TRUE(plays());
    guest->must(fmt::format("({}) >/tmp/out & reader=$!", reader));
    EXPECT_TRUE(comes_to_text_in_time()) << reader;
    type({"o", "k", "ret"});
    EXPECT_EQ(guest->must("wait $reader; cat /tmp/out"), "ok\n");
  }
  EXPECT_TRUE(plays());
}

TEST_F(Prompts, AKitWithNoAnimationGivesWayToo) {
  start_installed("/host/logo.bmp", "logo.bmp");
  const Image logo = on_screen(sample_frame(9), kMonitor, 0);
  ASSERT_TRUE(comes_to(logo));
  guest->must("head -n 1 /dev/tty1 >/tmp/out & reader=$!");
  EXPECT_TRUE(comes_to_text_in_time());
  type({"esc", "ret"});
  EXPECT_EQ(guest->must("wait $reader; cat /tmp/out"), "\033\n") << "that Esc was the reader's";
  EXPECT_TRUE(comes_to(logo));
}

TEST_F(Prompts, EscSwitchesToTheTextAndBackAndLeavesOtherKeys) {
  start();
  guest->must("sleep 1");
  type({"a", "esc"});
  EXPECT_TRUE(comes_to_console());
  type({"esc"});
  EXPECT_TRUE(plays());
  type({"b", "ret"});
  EXPECT_EQ(guest->must("head -n 1 /dev/tty1"), "ab\n");
}

TEST_F(Prompts, AKioskCanTurnEscOff) {
  guest->must("echo ESCAPE=no >/etc/default/triptych");
  start_installed("/host/loop.zip", "bootanimation.zip");
  guest->must("sleep 2");
  type({"esc", "ctrl-u"});
  EXPECT_THAT(guest->must("sleep 1; splashctl status"), HasSubstr("state: playing"));
}

TEST_F(Prompts, ABadKitEndsInTheConsole) {
  for (const char* name : {"bootanimation.zip", "logo.bmp"}) {
    guest->must("rm -f /etc/triptych/* /run/triptych.state; initlogo /host/logo.bmp");
    ASSERT_TRUE(comes_to(on_screen(sample_frame(9), kMonitor, 0)));
    guest->must("head -c 99 /host/logo.bmp >/tmp/cut");
    start_installed("/tmp/cut", name);
    EXPECT_TRUE(comes_to_console()) << name;
  }
}

TEST_F(Prompts, TheBarFollowsTheLastBootsTime) {
  const std::string boot =
      "rm -f /run/triptych.state; splash start >/dev/null 2>&1; splash progress";
  guest->must("cp /host/loop.zip /etc/triptych/bootanimation.zip; " + boot);
  EXPECT_THAT(guest->must("splashctl status; sleep 2; splash quit"), Not(HasSubstr("progress")));
  guest->must(boot);
  await("splashctl status | grep -qx 'progress: [5-9][0-9]'");
  guest->must("rm -r /var/lib/triptych");
}

TEST_F(Prompts, PlymouthsCallersWorkWithItsClientAndWithOurs) {
  guest->put("check", bytes_of("tee -a /tmp/out.tried | grep -qx ok"));
  for (const std::string& client : {debians_plymouth(), std::string("plymouth")}) {
    SCOPED_TRACE(client);
    guest->must("ply() { " + client + " \"$@\"; }; ! ply --ping && ply --wait");
    start("--plymouth");
    EXPECT_THAT(
        guest->must("ply --ping && ply --has-active-vt && ply change-mode --updates && "
                    "ply system-update --progress=40 && ply update --status=cron.service && "
                    "ply display-message --text=Grüße && splashctl status"),
        HasSubstr("progress: 40\nmessage: Grüße\n"));

    begin_asking(
        "ply ask-for-password --prompt=Key --number-of-tries=2 "
        "--command='sh /host/check'",
        "Key");
    type({"n", "o", "ret"});
    await("[ -s /tmp/out.tried ] && splashctl status | grep -q ^prompt");
    type({"o", "k", "ret"});
    EXPECT_EQ(result(), "0\n");

    guest->must("ply hide-splash");
    EXPECT_TRUE(comes_to_console());
    guest->must("ply show-splash");
    EXPECT_TRUE(comes_to_shapes(1, 654)) << "the bar is back";

    // As GDM does, with a second player for its compositor.
    guest->must("ply --wait & waiter=$!; ply deactivate && ! ply --has-active-vt");
    EXPECT_TRUE(comes_to_shapes(1, 654)) << "the picture stays";
    start("--socket /tmp/second --fifo= --wait 0");
    guest->must("ply quit --retain-splash && wait $waiter");
    EXPECT_TRUE(plays());
    guest->must("splashctl --socket /tmp/second quit --wait");

    start("--plymouth");
    guest->must("ply --wait quit");
    EXPECT_TRUE(comes_to_console());
  }
}

class MappedAway : public GuestTest {
 protected:
  static void SetUpTestSuite() {
    guest =
        std::make_unique<qemu::Guest>(qemu::GuestOptions{.kernel = qemu::kernel_under_test("6.12"),
                                                         .boot = qemu::Boot::kUefi,
                                                         .command_line = "fbcon=map:9 nosplash"});
  }
  void SetUp() override {}
};

TEST_F(MappedAway, NosplashGetsAConsoleThatOutlastsTheFirmwaresFramebuffer) {
  const std::string paint = R"(printf '\033[?25l\033[41m\033[2J' >/dev/tty1)";
  install_splash_script(*guest);
  guest->must("splash start; " + paint);
  EXPECT_TRUE(comes_to_console());
  guest->must("modprobe virtio-gpu");
  await("! pidof splash-map");
  guest->must(paint);
  EXPECT_TRUE(comes_to_console());
}

}  // namespace
}  // namespace triptych::test
