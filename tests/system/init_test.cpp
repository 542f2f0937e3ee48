// Boots of a system whose kernel our loader starts: each init, and the ways in which a boot fails.

#include <gmock/gmock.h>

#include "films.hpp"

namespace triptych::test {
namespace {

using testing::HasSubstr;

constexpr const char* kDirect = "DISKS=direct";
// The kernel's own font has another f and v than the one that the tests read.
constexpr const char* kRescueShell = "built-in shell (ash)";
constexpr const char* kWithoutHook = "INITRD=plain-initrd.img";

TEST(Systemd, KeepsThePictureFromTheLoaderToTheLoginPromptAndPlaysAtShutdown) {
  BootingSystem system("systemd", {kDirect});
  expect_unbroken_to_the_outro(system);
  // Only the initramfs's copy has been deleted.
  EXPECT_THAT(system.serial_log(), HasSubstr("program: /usr/bin/bootanimation (deleted)"));

  ASSERT_TRUE(system.logs_in());
  system.type_line("ownfont");
  EXPECT_TRUE(system.shows_text("tty1 has its font"));
  system.type_line("poweroff");
  EXPECT_TRUE(system.shows_frame("shutdown/0"));
}

TEST(Initramfs, ShowsTheRescueShellWhenTheRootIsBroken) {
  BootingSystem system("broken-root",
                       {kDirect, "ROOT=blank.img", "APPEND=root=/dev/disk/by-id/virtio-root"});
  ASSERT_TRUE(system.shows_frame("loop/1"));
  ASSERT_TRUE(system.shows_text(kRescueShell));
  system.type_line("uname");
  EXPECT_TRUE(system.shows_text("uname\nLinux"));
}

TEST(Initramfs, ShowsAShellThatStartsAfterRunHasMoved) {
  BootingSystem system("late-shell", {kDirect, "APPEND=break=init"});
  ASSERT_TRUE(system.shows_frame("loop/1"));
  EXPECT_TRUE(system.shows_text(kRescueShell));
}

TEST(Initramfs, GivesAConsoleAndNoLogoUnderNosplash) {
  BootingSystem system("nosplash", {kDirect, "APPEND=nosplash break=premount"});
  ASSERT_TRUE(system.shows_text(kRescueShell));
  system.type_line("rmmod fblogo");
  EXPECT_TRUE(system.shows_text("is not currently loaded"));
}

TEST(Systemd, StartsTheSplashItselfAndGivesWayToTheEmergencyShell) {
  BootingSystem system("emergency", {kDirect, kWithoutHook, "DATA=blank.img"});
  ASSERT_TRUE(system.shows_frame("loop/1"));
  ASSERT_TRUE(system.shows_text("Press Enter for"));
  system.type_line("");
  EXPECT_TRUE(system.shows_text("root@debian:"));
}

TEST(Systemd, EndsInAConsoleThoughTheModulesAreRefusedAndEfifbIsOff) {
  BootingSystem system("no-modules", {kDirect, "APPEND=module_blacklist=fblogo,splashfb"});
  ASSERT_TRUE(system.shows_frame("loop/1"));
  EXPECT_TRUE(system.logs_in());
}

TEST(BusyboxInit, KeepsThePictureFromTheLoaderToTheLoginPrompt) {
  BootingSystem system("busybox", {kDirect, kWithoutHook, "APPEND=init=/usr/local/bin/init"});
  expect_unbroken_to_the_outro(system);
  EXPECT_TRUE(system.shows_text("login:"));
}

}  // namespace
}  // namespace triptych::test
