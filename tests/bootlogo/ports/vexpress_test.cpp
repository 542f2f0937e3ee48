// The bootlogo command in real U-Boot, and whole boots of the vexpress board.

#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>

#include "base/input.hpp"
#include "base/output.hpp"
#include "boot_support.hpp"
#include "qemu/bootfilm/timeline.hpp"
#include "qemu/stage_kit.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr Size kLcd{800, 480};

/// QEMU widens 565 by shifting.
Image on_lcd(const Image& picture) {
  Image shown = rounded_to_565(picture);
  for (Pixel& pixel : shown.pixels())
    pixel &= 0xfff8fcf8;
  return shown;
}

Bytes gzipped(const Bytes& file) {
  const std::string packed = output_of({"gzip", "-c"}, text_of(file));
  return {packed.begin(), packed.end()};
}

class Vexpress : public testing::Test {
 protected:
  const TempDir out;
};

class UBootCommand : public Vexpress {
 protected:
  static constexpr std::string_view kStart = "bootlogo start mmc 0#boot_logo";

  /// Runs a script, and returns the screen that it leaves.
  Image run_script(const std::string& script, const std::string& logos) {
    write_file(out / "env", bytes_of("boot_script=" + script + "; echo triptych: ready\n"));
    run_qemu_script("boards/vexpress/disk", {out.path(), out / "env", logos});
    board.emplace(qemu::read_command(out / "qemu.args"));
    return screen_after(*board, "triptych: ready");
  }
  Image start_and(const std::string& rest) {
    return run_script(std::string(kStart) + rest, files.path());
  }
  Image start_bare(const Bytes& partition) {
    write_file(out / "bare", partition);
    return run_script(std::string(kStart) + "; bootlogo next", out / "bare");
  }
  std::vector<std::string> log() const { return lines_starting(*board, "bootlogo: "); }

  const Image logo = noise({121, 75}, 1);
  const Image other = noise({64, 90}, 2);
  const Image logo_screen = on_lcd(on_screen(logo, kLcd));
  const TempDir files;
  std::optional<qemu::Machine> board;
};

TEST_F(UBootCommand, ReadsOneBareLogoOfAnyKind) {
  Bytes wrong_size = bmp_file(logo);
  std::fill_n(wrong_size.begin() + 2, 4, 0);
  for (const Bytes& file :
       {bmp_file(logo), wrong_size, gzipped(bmp_file(logo)), rle_file(on_screen(logo, kLcd))}) {
    EXPECT_TRUE(same_picture(start_bare(file), logo_screen));
    EXPECT_THAT(log(), IsEmpty());
  }
}

TEST_F(UBootCommand, PlacesAFileByTheEnvironmentAndPassesThatOn) {
  write_file(files / "logo.bmp", bmp_file(logo));
  write_file(files / "battery.bmp.gz", gzipped(bmp_file(other)));
  const Image screen = run_script(
      "setenv splashpos -1,7; setenv bootlogo_rotate 270; setenv bootlogo_background 204060; " +
          std::string(kStart) +
          "; bootlogo show battery; setenv bootargs ro; bootlogo finish; echo args: ${bootargs}",
      files.path());
  const Image upright({480, 800}, kOpaque | 0x204060);
  EXPECT_TRUE(same_picture(screen, on_lcd(turned_clockwise(pasted(upright, other, 416, 7), 270))));
  EXPECT_THAT(lines_starting(*board, "args: "),
              ElementsAre(testing::MatchesRegex(
                  "args: splashfb.base=0x6[0-9a-f]{4}000 splashfb.width=800 splashfb.height=480 "
                  "splashfb.stride=1600 splashfb.format=r5g6b5 fblogo.rotate=270 "
                  "fblogo.pos=-1,7 fblogo.background=204060 ro")));
}

TEST_F(UBootCommand, GivesOneLineForEachBadFileOrSettingAndKeepsTheLogo) {
  Bytes cut = gzipped(bmp_file(other));
  cut.resize(cut.size() / 2);
  write_file(files / "logo.bmp", bmp_file(logo));
  write_file(files / "logo2.bmp.gz", cut);
  write_file(files / "empty.bmp", {});
  write_file(files / "huge.bmp.gz", gzipped(Bytes(17 << 20)));
  const Image screen = run_script(
      "bootlogo next; setenv splashpos left; setenv bootlogo_rotate 45; "
      "setenv bootlogo_background red; " +
          std::string(kStart) +
          " turbo; bootlogo next; bootlogo show empty; bootlogo show huge; bootlogo show none; "
          "bootlogo progress 101",
      files.path());
  EXPECT_TRUE(same_picture(screen, logo_screen));
  EXPECT_THAT(log(),
              ElementsAre(HasSubstr("run 'bootlogo start' first"), HasSubstr("turbo: no such mode"),
                          HasSubstr("splashpos: ignored"), HasSubstr("bootlogo_rotate: ignored"),
                          HasSubstr("bootlogo_background: ignored"),
                          HasSubstr("logo2.bmp.gz: damaged gzip data"),
                          HasSubstr("empty.bmp: the file is empty"),
                          HasSubstr("huge.bmp.gz: the file is larger than the staging area"),
                          HasSubstr("none.bmp: no such logo"), HasSubstr("101: progress is")));
}

TEST_F(UBootCommand, StartsTheDisplayEvenWithNoPartition) {
  EXPECT_TRUE(same_picture(run_script("bootlogo start mmc 0#splash", files.path()), Image(kLcd)));
  EXPECT_THAT(log(), ElementsAre("bootlogo: 0#splash: no such partition"));
}

TEST_F(UBootCommand, LetsTheModeChooseTheLogo) {
  write_file(files / "logo.bmp", bmp_file(logo));
  write_file(files / "logo2.bmp", bmp_file(logo));
  write_file(files / "recovery.bmp", bmp_file(other));
  EXPECT_TRUE(same_picture(start_and("; bootlogo next; " + std::string(kStart) + " recovery"),
                           on_lcd(on_screen(other, kLcd))));
  EXPECT_TRUE(same_picture(start_and(" watchdog; bootlogo next"), Image(kLcd)));
  EXPECT_THAT(log(), IsEmpty());

  // A mode with no picture of its own is named under the usual logo.
  const Image fastboot = start_and(" fastboot");
  EXPECT_FALSE(same_picture(fastboot, logo_screen));
  EXPECT_TRUE(same_picture(fastboot, start_and("; bootlogo text fastboot")));
}

TEST_F(UBootCommand, FillsTheProgressBarInProportion) {
  write_file(files / "logo.bmp", bmp_file(Image({1, 1})));
  const auto white_at = [&](const std::string& percent) {
    return std::ranges::count(start_and("; bootlogo progress " + percent).pixels(), 0xfff8fcf8);
  };
  const auto half = white_at("50");
  EXPECT_GT(half, 0);
  EXPECT_EQ(white_at("100"), 2 * half);
}

class VexpressBoot : public Vexpress {
 protected:
  /// The demo's machine, with a kit in which every stage has a picture of its own.
  std::vector<std::string> command() {
    const Image second = on_screen(noise({121, 75}, 20), kLcd, 0x802080);
    write_file(kit.folder() / "logo2.bmp", bmp_file(second));
    for (const qemu::Expected& stage : kit.expected()) {
      std::vector<Image> pictures;
      stage.visit_pictures([&](const Image& picture) { pictures.push_back(on_lcd(picture)); });
      expected.push_back(qemu::showing(stage.stage, pictures));
      if (stage.stage == "loader") {
        first_logo = pictures.front();
        expected.push_back(qemu::showing("logo2", {on_lcd(second)}));
      }
    }
    run_qemu_script("boards/vexpress/image", {kit.folder().path(), out.path()});
    return qemu::read_command(out / "qemu.args");
  }

  int showings_of_the_first_logo(const qemu::Film& film) const {
    return std::ranges::count(film.shots, first_logo, &qemu::Shot::picture);
  }

  const StageKit kit{kLcd};
  std::vector<qemu::Expected> expected;
  Image first_logo;
};

TEST_F(VexpressBoot, ShowsAllFiveStagesWithNoBlackFrameAndNoReturnOfTheFirstLogo) {
  qemu::Machine board(command());
  const qemu::Film film = film_until(board, "triptych: ready");
  const qemu::Verdict verdict = qemu::judge(film, expected);
  const std::string story = qemu::timeline_text(film, verdict) + board.console_log();
  EXPECT_TRUE(verdict.is_unbroken()) << story;
  EXPECT_EQ(showings_of_the_first_logo(film), 1) << story;
  EXPECT_GT(verdict.stages.back().pictures, 1) << story;
  EXPECT_THAT(lines_starting(board, "bootlogo: "), IsEmpty());
}

/// Copies U-Boot, with the library's copy_back() changed to return at once.
void write_without_copy_back(const std::string& u_boot, const std::string& path) {
  constexpr std::string_view kLabel = "<copy_back> (File Offset: ";
  constexpr std::uint8_t kReturn[] = {0x1e, 0xff, 0x2f, 0xe1};  // bx lr
  const std::string listing = output_of(
      {"env", "LC_ALL=C", "arm-linux-gnueabihf-objdump", "-F", "--disassemble=copy_back", u_boot});
  const std::size_t label = listing.find(kLabel);
  ASSERT_NE(label, std::string::npos) << listing;
  Bytes program = read_file(u_boot);
  std::ranges::copy(kReturn,
                    &program.at(std::stoul(listing.substr(label + kLabel.size()), {}, 16)));
  write_file(path, program);
}

TEST_F(VexpressBoot, ControlWithoutTheCopyBackShowsTheFirstLogoAgain) {
  std::vector<std::string> words = command();
  std::string& u_boot = *(std::ranges::find(words, "-kernel") + 1);
  ASSERT_NO_FATAL_FAILURE(write_without_copy_back(u_boot, out / "u-boot"));
  u_boot = out / "u-boot";

  qemu::Machine board(words);
  const qemu::Film film = film_until(board, "Starting kernel");
  // The film ends here, so only the loader's stages are asked of it.
  expected.resize(2);
  const qemu::Verdict verdict = qemu::judge(film, expected);
  EXPECT_TRUE(verdict.stages.back().seconds) << qemu::timeline_text(film, verdict);
  EXPECT_FALSE(verdict.is_unbroken());
  EXPECT_EQ(showings_of_the_first_logo(film), 2);
}

}  // namespace
}  // namespace triptych::test
