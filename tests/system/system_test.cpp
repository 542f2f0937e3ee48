// Boots of a Debian system that has our packages, and a kit enabled.

#include <gmock/gmock.h>

#include "booting_system.hpp"
#include "qemu/bootfilm/film_gif.hpp"
#include "qemu/bootfilm/kit_pictures.hpp"
#include "qemu/bootfilm/timeline.hpp"

namespace triptych::test {
namespace {

using testing::HasSubstr;

constexpr Size kScreen{1280, 800};
constexpr const char* kWithoutHook = "INITRD=plain-initrd.img";

/// The outro plays only once init has said quit, so it marks the animation's end.
void expect_unbroken_to_the_outro(BootingSystem& system, const std::string& name) {
  const qemu::Film film = system.film_until("outro/0");
  const qemu::Verdict verdict =
      qemu::judge(film, qemu::expected_of_kit(system_path("kit"), {kScreen}));
  qemu::write_gif(system_path("films/" + name + ".gif"), film, verdict, kScreen);
  std::cout << qemu::timeline_text(film, verdict);

  EXPECT_TRUE(verdict.is_unbroken()) << system.serial_log();
  EXPECT_GT(verdict.stages.back().pictures, 3) << "the animation stood still";
  EXPECT_THAT(system.serial_log(), HasSubstr("display: drm"));
}

TEST(Systemd, KeepsThePictureFromTheLoaderToTheLoginPromptAndPlaysAtShutdown) {
  BootingSystem system("systemd", {});
  expect_unbroken_to_the_outro(system, "systemd");
  // Only the initramfs's copy has been deleted.
  EXPECT_THAT(system.serial_log(), HasSubstr("program: /usr/bin/bootanimation (deleted)"));

  ASSERT_TRUE(system.shows_text("debian login:"));
  system.type_line("root");
  ASSERT_TRUE(system.shows_text("root@debian:"));
  system.type_line("poweroff");
  EXPECT_TRUE(system.shows_frame("shutdown/0"));
}

TEST(Initramfs, ShowsTheRescueShellWhenTheRootIsBroken) {
  BootingSystem system("broken-root", {"ROOT=blank.img"});
  ASSERT_TRUE(system.shows_frame("loop/1"));
  ASSERT_TRUE(system.shows_text("(initramfs)"));
  system.type_line("uname");
  EXPECT_TRUE(system.shows_text("uname\nLinux"));
}

TEST(Initramfs, GivesWayToAPasswordPromptAndThenPlaysOn) {
  BootingSystem system(
      "password", {"APPEND=cryptopts=source=/dev/disk/by-id/virtio-secret,target=secret,luks"});
  ASSERT_TRUE(system.shows_text("Please unlock disk secret"));
  system.type_line("sesame");
  EXPECT_TRUE(system.shows_frame("loop/1"));
}

TEST(Initramfs, GivesAConsoleAndNoLogoUnderNosplash) {
  BootingSystem system("nosplash", {"APPEND=nosplash break=premount"});
  ASSERT_TRUE(system.shows_text("(initramfs)"));
  system.type_line("rmmod fblogo");
  EXPECT_TRUE(system.shows_text("fblogo is not currently loaded"));
}

TEST(Systemd, StartsTheSplashItselfAndGivesWayToTheEmergencyShell) {
  BootingSystem system("emergency", {kWithoutHook, "DATA=blank.img"});
  ASSERT_TRUE(system.shows_frame("loop/1"));
  ASSERT_TRUE(system.shows_text("Press Enter for maintenance"));
  system.type_line("");
  EXPECT_TRUE(system.shows_text("root@debian:"));
}

TEST(BusyboxInit, KeepsThePictureFromTheLoaderToTheLoginPrompt) {
  BootingSystem system("busybox", {kWithoutHook, "APPEND=init=/usr/local/bin/init"});
  expect_unbroken_to_the_outro(system, "busybox");
  EXPECT_TRUE(system.shows_text("login:"));
}

}  // namespace
}  // namespace triptych::test
