#pragma once

#include <gmock/gmock.h>

#include <optional>
#include <string>
#include <vector>

#include "qemu/rig/guest.hpp"
#include "support/pictures.hpp"

namespace triptych::test {

inline constexpr Size kMonitor{1280, 800};

/// The name of the kernel under test, in build/kernels.
std::string kernel();

/// The logo.bmp of the test machines: noise, small enough for any screen.
const Image& logo();
/// What fblogo shows when it has no file.
const Image& builtin_logo();

/// How many pixels have this colour.
int count_of(const Image& picture, Rgb color);

/// A test in a running machine. It starts with our modules unloaded, and fails if the kernel warns.
class ModuleTest : public testing::Test {
 public:
  static void TearDownTestSuite();

 protected:
  virtual qemu::GuestOptions machine() const = 0;
  void SetUp() override;
  void TearDown() override;

  static qemu::Guest& guest();
  /// For a test that needs the machine as the firmware left it.
  void need_fresh_boot();
  /// For a test that leaves the machine unfit for the next.
  static void spend_machine();
  /// Boots another machine, for this test alone.
  static void boot_once(const qemu::GuestOptions& options);

  /// Runs shell text that must succeed, and returns its output with no final newline.
  static std::string sh(const std::string& script);
  static void load_fblogo(const std::string& arguments = "file=logo.bmp");
  static void load_splashfb(const std::string& arguments = "");
  /// Loads module/probe.c, which subscribes to the notifier and can oops.
  void load_probe();
  /// /sys/kernel/fblogo/state, which is read once all drawing is done.
  static std::string state();
  /// The kernel's messages since the last call, or since the test began.
  static std::vector<std::string> take_log();

  /// Waits for the monitor to show exactly this.
  static testing::AssertionResult shows(const Image& expected, int gpu = 0);
  /// Writes to a console, and waits for the monitor to show that text and no logo.
  static testing::AssertionResult shows_text(int console = 1);
  /// Panics the kernel, and waits for the monitor to show why.
  static testing::AssertionResult shows_a_panic(int rotation = 0);

 private:
  static void boot(qemu::GuestOptions options);
};

/// Four CPUs. The framebuffers are splashfb's, in RAM, until a test loads virtio-gpu or bochs.
class InRam : public ModuleTest {
 protected:
  qemu::GuestOptions machine() const override;
};

/// The default set-up: the loader's picture on virtio-vga, and video=efifb:off.
class OnFirmwareScreen : public ModuleTest {
 protected:
  qemu::GuestOptions machine() const override;
  /// Loads splashfb on the firmware's framebuffer, by its address if the device has been evicted.
  static void adopt_screen();
  /// Shell text for the arguments that name the screen by its address.
  static constexpr const char* kByAddress = "base=$(screen_base) width=1280 height=800";
};

}  // namespace triptych::test
