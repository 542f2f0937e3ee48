// Whole boots of the arm64 boards: U-Boot on the Pi 3's own video driver, and the UEFI loader.

#include <gmock/gmock.h>

#include <filesystem>

#include "boot_support.hpp"
#include "qemu/bootfilm/timeline.hpp"
#include "qemu/stage_kit.hpp"
#include "support/pictures.hpp"

namespace triptych::test {
namespace {

constexpr Size kHdmi{640, 480};

class Arm64 : public testing::Test {
 protected:
  qemu::Machine& boot(const std::string& name, const StageKit& kit,
                      const std::vector<std::string>& variables = {}) {
    run_qemu_script("boards/" + name + "/image", {kit.folder().path(), out.path()}, variables);
    return board.emplace(qemu::read_command(out / "qemu.args"));
  }

  void expect_unbroken(const StageKit& kit) {
    const qemu::Film film = film_until(*board, "triptych: ready");
    const qemu::Verdict verdict = qemu::judge(film, kit.expected());
    const std::string story = qemu::timeline_text(film, verdict) + board->console_log();
    EXPECT_TRUE(verdict.is_unbroken()) << story;
    EXPECT_GT(verdict.stages.back().pictures, 1) << story;
    EXPECT_THAT(lines_starting(*board, "bootlogo: "), testing::IsEmpty());
  }

  /// U-Boot's letters are grey on black, which no stage's picture is.
  testing::AssertionResult shows_text_after(const std::string& text) {
    screen_after(*board, text);
    const qemu::Film film =
        qemu::record(*board, [](const auto& so_far) { return so_far.seconds > 0.5; });
    const auto pixels = film.shots.back().picture.pixels();
    const auto grey = std::ranges::count(pixels, 0xffc0c0c0);
    if (grey > 500 && grey + std::ranges::count(pixels, kOpaque) == std::ssize(pixels))
      return testing::AssertionSuccess();
    return testing::AssertionFailure() << "no text on the screen\n" << board->console_log();
  }

  const TempDir out;
  std::optional<qemu::Machine> board;
};

TEST_F(Arm64, VirtShowsEveryStage) {
  const StageKit kit({800, 600});
  boot("virt", kit);
  expect_unbroken(kit);
}

TEST_F(Arm64, Raspi3ShowsEveryStageThroughExtlinuxWithNoScript) {
  const StageKit kit(kHdmi);
  boot("raspi3", kit, {"LOGLEVEL=7"});
  expect_unbroken(kit);
  EXPECT_THAT(board->console_log(), testing::HasSubstr("holding clocks: 1, regulators: 1"));
}

TEST_F(Arm64, Raspi3HandsATurnedScreenOverUnderBootefi) {
  const StageKit kit(kHdmi, 90);
  boot("raspi3", kit,
       {"ROTATE=90",
        "SCRIPT=bootlogo start mmc 0:1; setenv bootargs $bootargs video=efifb:off; "
        "load mmc 0:1 $fdt_addr_r board.dtb; load mmc 0:1 $ramdisk_addr_r initrd.img; "
        "setexpr end $ramdisk_addr_r + $filesize; "
        "fdt addr $fdt_addr_r; fdt resize; fdt chosen $ramdisk_addr_r $end; "
        "load mmc 0:1 $kernel_comp_addr_r vmlinuz; unzip $kernel_comp_addr_r $kernel_addr_r; "
        "bootefi $kernel_addr_r:$filesize $fdt_addr_r"});
  expect_unbroken(kit);
}

TEST_F(Arm64, Raspi3ShowsItsConsoleWhenItWaitsForAKey) {
  boot("raspi3", StageKit(kHdmi), {"SCRIPT=echo nothing to boot"});
  EXPECT_TRUE(shows_text_after("U-Boot> "));
}

TEST_F(Arm64, Raspi3KeepsItsConsoleWhenTheLogoIsBad) {
  const StageKit kit(kHdmi);
  std::filesystem::resize_file(kit.folder() / "logo.bmp", 100);
  boot("raspi3", kit, {"SCRIPT=echo booting on; while true; do true; done"});
  EXPECT_TRUE(shows_text_after("booting on\n"));
  EXPECT_THAT(lines_starting(*board, "bootlogo: "),
              testing::ElementsAre(testing::HasSubstr("logo.bmp: ")));
}

}  // namespace
}  // namespace triptych::test
