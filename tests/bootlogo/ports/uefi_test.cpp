// The UEFI loader, under OVMF.

#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>

#include "base/input.hpp"
#include "base/output.hpp"
#include "boot_support.hpp"
#include "codec/picture.hpp"
#include "qemu/bootfilm/timeline.hpp"
#include "qemu/rig/guest.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr Size kFirmwareScreen{1280, 800};

void press(qemu::Machine& machine, const std::string& key) {
  machine.qmp("human-monitor-command", R"({"command-line": "sendkey )" + key + "\"}");
}

class UefiLoader : public testing::Test {
 protected:
  UefiLoader() {
    write_file(volume / "logo.bmp", bmp_file(first));
    write_file(volume / "logo2.bmp", bmp_file(second));
    write_file(volume / "vmlinuz", read_file(build_path("kernels/" + kernel + "/vmlinuz")));
    write_file(volume / "initrd.img", bytes_of("never unpacked"));
  }

  qemu::Machine& boot(const std::vector<std::string>& gpus, const std::string& settings) {
    write_file(volume / "triptych.conf", bytes_of("announce = yes\n" + settings));
    run_qemu_script("boards/pc/disk", {volume.path(), out / "disk.img", out / "disk.args"});
    std::vector<std::string> command{
        "qemu-system-x86_64", "-nodefaults", "-no-reboot", "-machine", "q35", "-m", "512"};
    for (const std::string& gpu : gpus)
      command.insert(command.end(), {"-device", gpu});
    for (const std::string& word : qemu::read_command(out / "disk.args"))
      command.push_back(word);
    return machine.emplace(command);
  }

  void add_reporting_initrd() const {
    write_file(out / "init", bytes_of(R"sh(#!/bin/sh
busybox mount -t proc proc /proc
busybox mount -t sysfs sysfs /sys
busybox modprobe efivarfs
busybox mount -t efivarfs efivarfs /tmp
cd /sys/firmware/acpi/bgrt
echo "bgrt: $(busybox cat xoffset),$(busybox cat yoffset)"
[ "$(busybox stat -c %s image)" -lt 9999 ] && echo "image: $(busybox base64 -w0 image)"
echo "command line: $(busybox cat /proc/cmdline)"
echo "variable: $(busybox tail -c +5 /tmp/TriptychLog-*)"
echo "triptych: ready"
busybox sleep 1000
)sh"));
    std::filesystem::permissions(out / "init", std::filesystem::perms::owner_all);
    run_qemu_script("rig/initramfs", {volume / "initrd.img", kernel, "--file", out / "init", "init",
                                      "--modules", "efivarfs"});
  }

  std::vector<std::string> log() const { return lines_starting(*machine, "triptych-loader: "); }

  void expect_only(const qemu::Film& film, const Image& logo, const Image& logo2) const {
    const qemu::Verdict verdict =
        qemu::judge(film, {qemu::showing("loader", {logo}), qemu::showing("logo2", {logo2})});
    EXPECT_TRUE(verdict.is_unbroken()) << qemu::timeline_text(film, verdict);
  }

  const std::string kernel = qemu::kernel_under_test("6.12");
  const Image first = noise({121, 75}, 1);
  const Image second = noise({64, 90}, 2);
  const TempDir volume;
  const TempDir out;
  std::optional<qemu::Machine> machine;
};

TEST_F(UefiLoader, LeavesItsSecondLogoUpAndTellsTheKernelWhereItIs) {
  add_reporting_initrd();
  // Without `quiet`, the kernel's EFI stub prints on the firmware's console.
  const std::string line = "console=ttyS0 loglevel=1 no_timer_check video=efifb:off";
  qemu::Machine& pc = boot({"virtio-vga"},
                           "colour = red\nhold_ms = 1000\nrotate = 90\nposition = 10,-21\n"
                           "background = #204060\ncmdline = " +
                               line);
  const qemu::Film film = film_until(pc, "triptych: ready");

  const auto screen = [](const Image& logo) {
    const Image upright({800, 1280}, kOpaque | 0x204060);
    return turned_clockwise(pasted(upright, logo, 10, 1280 - 20 - logo.height()), 90);
  };
  expect_only(film, screen(first), screen(second));
  EXPECT_THAT(lines_starting(pc, "command line: "),
              ElementsAre("command line: fblogo.rotate=90 fblogo.pos=10,-21 "
                          "fblogo.background=204060 " +
                          line));
  EXPECT_THAT(log(), ElementsAre(HasSubstr("line 2 is ignored: colour is not a setting")));
  EXPECT_THAT(lines_starting(pc, "variable: "), ElementsAre(HasSubstr("colour is not a setting")));
  EXPECT_THAT(pc.console_log(), HasSubstr("EFI stub: Loaded initrd"));
}

TEST_F(UefiLoader, PublishesItsLogoAsTheBgrtAndFallsBackOnTheOlderKernel) {
  const Image logo = noise({21, 14}, 4);
  write_file(volume / "logo.bmp", bmp_file(logo));
  add_reporting_initrd();
  std::filesystem::rename(volume / "initrd.img", volume / "older.img");
  qemu::Machine& pc = boot({"virtio-vga"},
                           "logo2 =\nposition = 30,40\nhold_ms = 1500\nold_kernel = vmlinuz\n"
                           "old_initrd = older.img\ncmdline = console=ttyS0 loglevel=1 "
                           "no_timer_check quiet video=efifb:off\n");
  screen_after(pc, "triptych: loader");
  press(pc, "spc");
  screen_after(pc, "start the older kernel");
  press(pc, "o");
  screen_after(pc, "triptych: ready");

  EXPECT_THAT(lines_starting(pc, "command line: "),
              ElementsAre("command line: nosplash fblogo.pos=30,40 console=ttyS0 loglevel=1 "
                          "no_timer_check"));
  EXPECT_THAT(lines_starting(pc, "bgrt: "), ElementsAre("bgrt: 30,40"));
  write_file(out / "image", bytes_of(lines_starting(pc, "image: ").at(0).substr(7)));
  write_file(out / "bgrt.bmp", bytes_of(output_of({"base64", "-di", out / "image"})));
  EXPECT_TRUE(same_picture(load_picture(out / "bgrt.bmp"), logo));
}

TEST_F(UefiLoader, LetsTheKernelsPanicShowWhenTheInitrdIsMissing) {
  std::filesystem::remove(volume / "initrd.img");
  qemu::Machine& pc = boot({"virtio-vga"},
                           "background = 204060\ncmdline = console=tty0 console=ttyS0 "
                           "no_timer_check quiet video=efifb:off\n");
  const Image screen = screen_after(pc, "end Kernel panic");
  EXPECT_THAT(log(), ElementsAre(HasSubstr("initrd.img: Not Found")));
  EXPECT_EQ(std::ranges::count(screen.pixels(), kOpaque | 0x204060), 0);
  EXPECT_GT(std::ranges::count(screen.pixels(), kOpaque | 0xaaaaaa), 1000);
}

TEST_F(UefiLoader, StartsAnotherLoaderInPlaceOfAKernel) {
  // The other loader is this one, which starts no kernel either: each run announces itself.
  std::filesystem::remove(volume / "vmlinuz");
  qemu::Machine& pc = boot({"virtio-vga"}, "next = EFI/BOOT/BOOTX64.EFI\nhold_ms = 300\n");
  screen_after(pc, "triptych: logo2\n\ntriptych: loader");
  EXPECT_THAT(log(), IsEmpty());
}

TEST_F(UefiLoader, ShowsBothLogosOnABltOnlyDisplayInItsOwnMode) {
  constexpr Size kScreen{1024, 600};
  qemu::Machine& pc = boot({"virtio-gpu-pci,xres=1024,yres=600"}, "hold_ms = 1500\n");
  const qemu::Film film = film_until(pc, on_screen(second, kScreen));
  expect_only(film, on_screen(first, kScreen), on_screen(second, kScreen));
  EXPECT_THAT(log(), IsEmpty());
}

TEST_F(UefiLoader, ShowsAModesLogoOnEveryDisplayAtTheResolutionAskedFor) {
  const Image recovery = noise({50, 51}, 3);
  write_file(volume / "recovery.bmp", bmp_file(recovery));
  qemu::Machine& pc = boot({"VGA", "virtio-gpu-pci,id=other"},
                           "mode = recovery\nresolution = 1024x768\nhold_ms = 600000\n");
  const Image wanted = on_screen(recovery, {1024, 768});
  EXPECT_TRUE(same_picture(screen_after(pc, "triptych: loader"), wanted));
  Image other;
  pc.screenshot(other, "other");
  EXPECT_TRUE(same_picture(other, wanted));
  EXPECT_THAT(log(), IsEmpty());
}

TEST_F(UefiLoader, KeepsTheFirmwaresPictureAndGoesOnPastBadFiles) {
  std::filesystem::resize_file(volume / "logo.bmp", 100);
  qemu::Machine& pc = boot({"virtio-vga"},
                           "logo2 = art/none.bmp\nresolution = 123x45\n"
                           "cmdline = video=efifb:off\n");
  const Image screen = screen_after(pc, "EFI stub: Loaded initrd");
  EXPECT_THAT(log(), ElementsAre(HasSubstr("resolution 123x45: the display has no such mode"),
                                 HasSubstr("logo.bmp: the file is cut short"),
                                 HasSubstr("art/none.bmp: no such file")));
  EXPECT_EQ(screen.size(), kFirmwareScreen);
  EXPECT_FALSE(same_picture(screen, Image(kFirmwareScreen)));
}

TEST_F(UefiLoader, GivesUpThePictureToSayWhyTheKernelCannotStart) {
  qemu::Machine& pc = boot({"virtio-vga"}, "kernel = bzImage\nbackground = 204060\n");
  const Image screen = screen_after(pc, "return to the firmware");
  EXPECT_THAT(log(), testing::Contains(HasSubstr("bzImage: Not Found; set kernel=")));
  EXPECT_EQ(std::ranges::count(screen.pixels(), kOpaque | 0x204060), 0);
  EXPECT_GT(std::ranges::count(screen.pixels(), kOpaque | 0xffffff), 1000);
}

}  // namespace
}  // namespace triptych::test
