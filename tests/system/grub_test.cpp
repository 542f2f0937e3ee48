// Boots of Debian as it comes, through GRUB.

#include <gmock/gmock.h>

#include "films.hpp"

namespace triptych::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

testing::AssertionResult enables(BootingSystem& system, const std::string& arguments) {
  if (testing::AssertionResult shell = system.logs_in(); !shell)
    return shell;
  system.type_line("triptych-setup enable " + arguments);
  return system.shows_text("The splash shows from the next boot on.");
}

TEST(OneCommand, ShowsAPictureFromTheFirmwareOn) {
  BootingSystem system("one-command", {"DISKS=installed"});
  ASSERT_TRUE(enables(system, "logo.png --esp /boot/efi --hide-menu"));
  system.restart();
  const qemu::Verdict verdict =
      judged(system, system.film_until_logged("triptych: worked"), stages_of("default-kit"));
  EXPECT_EQ(verdict.black + verdict.foreign, 0);
  EXPECT_GT(verdict.stages.back().pictures, 3) << "the animation stood still";

  ASSERT_TRUE(system.logs_in());
  system.type_line("triptych-setup doctor");
  EXPECT_TRUE(system.shows_text("ours, then /EFI/debian/shimx64.efi"));
}

/// The part of the screen that OVMF's logo takes, with a margin.
std::vector<Pixel> vendors_place(const Image& screen) {
  std::vector<Pixel> pixels;
  for (int y = 360; screen.size() == kScreen && y < 432; ++y)
    pixels.insert(pixels.end(), &screen.row(y)[520], &screen.row(y)[760]);
  return pixels;
}

TEST(OneCommand, KeepsTheFirmwaresLogoWhereItIs) {
  BootingSystem system("firmware-logo", {"DISKS=installed"});
  ASSERT_TRUE(enables(system, "--firmware-logo --hide-menu"));
  system.restart();
  const qemu::Film film = system.film_until_logged("triptych: worked");
  system.keep(film.shots.back().picture);

  const std::vector<Pixel> logo = vendors_place(film.shots.back().picture);
  const auto has_logo = [&](const qemu::Shot& shot) { return vendors_place(shot.picture) == logo; };
  const auto first = std::ranges::find_if(film.shots, has_logo);
  EXPECT_GT(std::ssize(logo) - std::ranges::count(logo, kOpaque), 1000) << "that is no logo";
  EXPECT_LT(first->start_seconds, film.seconds / 6) << "the firmware showed another";
  EXPECT_TRUE(std::all_of(first, film.shots.end(), has_logo));
  EXPECT_GT(film.shots.end() - first, 20) << "no spinner turned";
}

TEST(OneCommand, AnimatesUnderSecureBootWithTheModulesRefused) {
  BootingSystem system("secure-boot", {"DISKS=installed", "SECURE_BOOT=1"});
  ASSERT_TRUE(enables(system, "kit"));
  EXPECT_TRUE(system.shows_text("Secure Boot refuses the modules"));
  system.restart();
  ASSERT_TRUE(system.shows_frame("loop/1"));
  ASSERT_TRUE(system.logs_in());
  EXPECT_THAT(system.serial_log(), testing::Not(HasSubstr("efifb:off")));
  system.type_line("modprobe fblogo");
  EXPECT_TRUE(system.shows_text("Key was rejected"));
}

void expect_unbroken_to_the_compositor(BootingSystem& system, const qemu::Film& film) {
  Image desktop(kScreen);
  std::ranges::fill(desktop.pixels(), kOpaque | 0x604080);
  std::vector<qemu::Expected> stages = stages_of("kit");
  stages.push_back(qemu::showing("compositor", {desktop}));
  EXPECT_TRUE(judged(system, film, stages, kOverlay).is_unbroken()) << system.serial_log();
  EXPECT_THAT(system.serial_log(), ContainsRegex("\nprogress: [1-9]"));
}

TEST(Compositor, TakesOverWithNoBlackFrame) {
  BootingSystem system("weston", {"DISKS=enabled", "PRODUCT=kiosk"});
  expect_unbroken_to_the_compositor(system, system.film_until([](const Image& screen) {
    return screen.pixels().back() == (kOpaque | 0x604080);
  }));
}

TEST(Compositor, TakesOverThroughTheCallsThatGdmMakes) {
  BootingSystem system("gdm-calls", {"DISKS=enabled", "PRODUCT=greeter"});
  expect_unbroken_to_the_compositor(system, system.film_until_logged("triptych: ready"));
  EXPECT_THAT(system.serial_log(), HasSubstr("triptych: ready"));
}

TEST(Grub, OfDebian12BreaksThePictureOnlyUntilTheKernelsLogo) {
  BootingSystem system("grub-2.06", {"DISKS=enabled", "GRUB=bookworm"});
  const qemu::Film film = system.film_until("loop/1");
  std::vector<qemu::Expected> stages = stages_of("kit");
  EXPECT_TRUE(judged(system, film, stages).stages.front().seconds);
  stages.erase(stages.begin());
  EXPECT_TRUE(qemu::judge(film, stages).is_unbroken());
}

TEST(Packages, FollowAKernelUpgrade) {
  BootingSystem system("new-kernel", {"DISKS=new-kernel"});
  expect_unbroken_to_the_outro(system);
  EXPECT_THAT(system.serial_log(), ContainsRegex("kernel: [7-9]\\."));
  EXPECT_TRUE(system.shows_text("debian login:"));
}

TEST(Packages, LeaveASystemThatBootsWhenPurged) {
  BootingSystem system("purged", {"DISKS=purged"});
  EXPECT_TRUE(system.logs_in());
}

}  // namespace
}  // namespace triptych::test
