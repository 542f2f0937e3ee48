#include "fixture.hpp"

#include <bootlogo/status.h>
#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <sstream>

#include "base/input.hpp"
#include "codec/picture.hpp"
#include "support/paths.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

// What the console's palette makes of "\033[42m".
constexpr Rgb kConsoleGreen = 0x00aa00;

struct SharedMachine {
  std::unique_ptr<qemu::Guest> guest;
  bool is_used = false;
  bool is_spent = false;
};

SharedMachine& shared() {
  static SharedMachine machine;
  return machine;
}

/// Whether a line of the core's font, at the scale that suits this screen, is on it somewhere.
bool has_line_of_text(const Image& screen, const std::string& text) {
  const int scale = screen.width() >= 1200 ? 2 : 1;
  Image line({(6 * static_cast<int>(text.size()) - 1) * scale, 9 * scale});
  const bootlogo_surface surface = line.surface();
  const bootlogo_rect all = bootlogo_upright(&surface, 0);
  bootlogo_draw_text(&surface, 0, &all, text.c_str(), 0xffffff, 0);

  const auto is_at = [&](int left, int top) {
    for (int y = 0; y < line.height(); ++y) {
      if (!std::ranges::equal(line.row(y), screen.row(top + y).subspan(left, line.width())))
        return false;
    }
    return true;
  };
  for (int top = 0; top + line.height() <= screen.height(); ++top) {
    for (int left = 0; left + line.width() <= screen.width() && left < 120 * scale; ++left) {
      if (is_at(left, top))
        return true;
    }
  }
  return false;
}

}  // namespace

std::string kernel() { return qemu::kernel_under_test("6.12"); }

const Image& logo() {
  static const Image picture = noise({53, 37}, 1);
  return picture;
}

const Image& builtin_logo() {
  static const Image picture = load_picture(source_path("art/kernel-logo.bmp"));
  return picture;
}

int count_of(const Image& picture, Rgb color) {
  return static_cast<int>(std::ranges::count(picture.pixels(), kOpaque | color));
}

qemu::Guest& ModuleTest::guest() { return *shared().guest; }

void ModuleTest::boot(qemu::GuestOptions options) {
  options.command_line += " panic_on_warn=1 vt.global_cursor_default=0";
  shared() = {};
  shared().guest = std::make_unique<qemu::Guest>(options);
  guest().put("logo.bmp", bmp_file(logo()));
  guest().put("guest.sh", read_file(source_path("tests/kmod/guest.sh")));
  sh(". /host/guest.sh && prepare");
}

void ModuleTest::SetUp() {
  if (!shared().guest)
    boot(machine());
  sh("dmesg -c >/dev/null");
}

void ModuleTest::need_fresh_boot() {
  if (shared().is_used)
    boot(machine());
}

void ModuleTest::spend_machine() { shared().is_spent = true; }

void ModuleTest::boot_once(const qemu::GuestOptions& options) {
  boot(options);
  spend_machine();
}

void ModuleTest::TearDown() {
  if (!shared().guest)
    return;
  shared().is_used = true;
  if (HasFailure())
    fmt::print("The serial console:\n{}\n", guest().console_log());
  if (!shared().is_spent && guest().console_log().find("Kernel panic") == std::string::npos) {
    const qemu::Reply reply = guest().run("clean_up; complaints");
    EXPECT_EQ(reply.output, "");
    if (reply.output.empty())
      return;
  }
  shared() = {};
}

void ModuleTest::TearDownTestSuite() {
  if (shared().guest) {
    EXPECT_EQ(sh("lost_memory"), "");
  }
  shared() = {};
}

std::string ModuleTest::sh(const std::string& script) {
  std::string output = guest().must(script, std::chrono::seconds(600));
  if (output.ends_with('\n'))
    output.pop_back();
  return output;
}

void ModuleTest::load_fblogo(const std::string& arguments) {
  sh("insmod /tmp/fblogo.ko " + arguments);
}

void ModuleTest::load_splashfb(const std::string& arguments) {
  sh("insmod /tmp/splashfb.ko " + arguments);
}

void ModuleTest::load_probe() {
  output_of({"env", "TRIPTYCH_BUILD=" + build_path(""), source_path("tests/kmod/module/build"),
             kernel(), guest().host_path("probe.ko")});
  sh("insmod /host/probe.ko");
}

std::string ModuleTest::state() { return sh("state"); }

std::vector<std::string> ModuleTest::take_log() {
  std::istringstream text(sh("our_messages"));
  std::vector<std::string> lines;
  for (std::string line; std::getline(text, line);)
    lines.push_back(line);
  return lines;
}

testing::AssertionResult ModuleTest::shows(const Image& expected, int gpu) {
  return same_picture(
      guest().await_screen([&](const Image& screen) { return screen == expected; }, gpu), expected);
}

testing::AssertionResult ModuleTest::shows_text(int console) {
  constexpr int kTenCells = 10 * 8 * 16;
  sh(fmt::format(R"(printf '\033[H\033[J\033[42m%10s\033[0m\n' '' >/dev/tty{})", console));
  const auto is_text = [](const Image& screen) {
    return count_of(screen, kConsoleGreen) == kTenCells &&
           count_of(screen, 0) + kTenCells == static_cast<int>(screen.size().area());
  };
  const Image screen = guest().await_screen(is_text);
  if (is_text(screen))
    return testing::AssertionSuccess();
  return testing::AssertionFailure()
         << count_of(screen, kConsoleGreen) << " pixels are green and " << count_of(screen, 0)
         << " black, of " << screen.size().area();
}

testing::AssertionResult ModuleTest::shows_a_panic(int rotation) {
  spend_machine();
  guest().send("echo c >/proc/sysrq-trigger");
  const auto tells_why = [&](const Image& screen) {
    return has_line_of_text(turned_clockwise(screen, (360 - rotation) % 360),
                            "Kernel panic - not syncing: sysrq triggered crash");
  };
  if (!guest().await_console("end Kernel panic"))
    return testing::AssertionFailure() << "the panic did not run to its end";
  return testing::AssertionResult(tells_why(guest().await_screen(tells_why)));
}

qemu::GuestOptions InRam::machine() const {
  qemu::GuestOptions options;
  options.gpus = {"virtio-gpu-pci,xres=1024,yres=768", "bochs-display,xres=800,yres=600,romfile="};
  options.cpus = 4;
  // Four threads would spin on each other's locks on a busy host.
  options.qemu_arguments = {"-accel", "tcg,thread=single"};
  // On a small screen fbcon would choose a smaller font.
  options.command_line = "fbcon=font:VGA8x16";
  return options;
}

qemu::GuestOptions OnFirmwareScreen::machine() const {
  qemu::GuestOptions options;
  options.boot = qemu::Boot::kUefi;
  options.loader_logo = bmp_file(noise({64, 48}, 2));
  options.command_line = "video=efifb:off slub_debug=FZP";
  return options;
}

void OnFirmwareScreen::adopt_screen() {
  const bool has_device =
      guest().run("test -e /sys/bus/platform/devices/efi-framebuffer.0").status == 0;
  load_splashfb(has_device ? "" : kByAddress);
}

}  // namespace triptych::test
