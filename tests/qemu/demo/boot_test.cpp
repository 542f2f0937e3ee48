// Whole boots of the pc board, from the firmware to `ready`.

#include <gmock/gmock.h>

#include <filesystem>

#include "base/input.hpp"
#include "base/output.hpp"
#include "codec/picture.hpp"
#include "qemu/bootfilm/timeline.hpp"
#include "qemu/rig/camera.hpp"
#include "qemu/rig/guest.hpp"
#include "qemu/stage_kit.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr Size kPcScreen{1280, 800};

/// Runs one step of `make demo`, with make's variables.
Outcome demo_step(const std::string& step, const TempDir& out,
                  const std::vector<std::string>& variables) {
  std::vector<std::string> command{"env", "TRIPTYCH_BUILD=" + build_path(""), "BOARD=pc",
                                   "DEMO_DIR=" + out.path(),
                                   "KERNEL=" + qemu::kernel_under_test("6.12")};
  command.insert(command.end(), variables.begin(), variables.end());
  command.insert(command.end(), {source_path("qemu/demo/run"), step});
  return run(command);
}

struct FilmedBoot {
  qemu::Verdict verdict;
  std::vector<std::string> marks;
  std::string console;
  std::string story;  // what to print if a test fails
};

FilmedBoot boot_with(const StageKit& kit, std::vector<std::string> variables,
                     const qemu::JudgeOptions& options = {}) {
  const TempDir out;
  variables.push_back("KIT=" + kit.folder().path());
  const Outcome built = demo_step("image", out, variables);
  EXPECT_EQ(built.status, 0) << built.err;

  qemu::Machine machine(qemu::read_command(out / "qemu.args"));
  const qemu::Film film = qemu::record_boot(machine, std::chrono::seconds(400));
  FilmedBoot boot{qemu::judge(film, kit.expected(), options), {}, machine.console_log()};
  for (const qemu::Mark& mark : film.marks)
    boot.marks.push_back(mark.name);
  boot.story = qemu::timeline_text(film, boot.verdict) + boot.console;
  return boot;
}

void expect_every_announcement(const FilmedBoot& boot) {
  EXPECT_THAT(boot.marks, ElementsAre("loader", "kernel", "init", "animation", "ready"))
      << boot.story;
}

void expect_unbroken(const FilmedBoot& boot) {
  expect_every_announcement(boot);
  EXPECT_TRUE(boot.verdict.is_unbroken()) << boot.story;
  EXPECT_GT(boot.verdict.stages.back().pictures, 1) << "the animation stood still\n" << boot.story;
}

int lines_with(const std::string& log, const std::string& text) {
  std::istringstream lines(log);
  int count = 0;
  for (std::string line; std::getline(lines, line);)
    count += line.find(text) != std::string::npos ? 1 : 0;
  return count;
}

TEST(Boot, ShowsEveryStageInOrderAcrossTheDriverChange) {
  const FilmedBoot boot = boot_with(StageKit(kPcScreen), {"GPU=virtio-vga", "LOGLEVEL=7"});
  expect_unbroken(boot);
  EXPECT_THAT(boot.console, HasSubstr("virtio_gpudrmfb frame buffer device"));
}

TEST(Boot, ControlThatLetsFbconClearTheScreenIsJudgedBroken) {
  const FilmedBoot boot = boot_with(StageKit(kPcScreen), {"CMDLINE="});
  expect_every_announcement(boot);
  EXPECT_GT(boot.verdict.black + boot.verdict.foreign, 0) << boot.story;
  EXPECT_FALSE(boot.verdict.is_unbroken());
}

TEST(Boot, ShowsEveryStageOnABltOnlyDisplayApartFromItsGap) {
  const FilmedBoot boot = boot_with(StageKit(kPcScreen), {"GPU=virtio-gpu-pci"}, {"kernel"});
  expect_unbroken(boot);
}

TEST(Boot, OneRotationSettingTurnsEveryStage) {
  expect_unbroken(boot_with(StageKit({800, 600}, 90), {"GPU=ramfb", "ROTATE=90"}));
}

TEST(Boot, ReachesReadyWithOneLogLineForEachBadFile) {
  const StageKit kit(kPcScreen);
  for (const char* name : {"logo.bmp", "kernel.bmp", "bootanimation.zip"})
    std::filesystem::resize_file(kit.folder() / name, 100);
  std::filesystem::remove(kit.folder() / "initlogo.rle");

  const FilmedBoot boot = boot_with(kit, {});
  expect_every_announcement(boot);
  for (const char* name : {"logo.bmp", "kernel.bmp", "initlogo.rle", "bootanimation.zip"})
    EXPECT_EQ(lines_with(boot.console, name), 1) << name << '\n' << boot.console;
  for (const qemu::Appearance& stage : boot.verdict.stages)
    EXPECT_EQ(stage.seconds, std::nullopt) << stage.stage;
}

TEST(Demo, FilmsTheDefaultKitAsOnePicture) {
  const TempDir out;
  ASSERT_EQ(demo_step("image", out, {}).status, 0);
  const Outcome filmed = demo_step("film", out, {});
  EXPECT_EQ(filmed.status, 0) << filmed.err;
  EXPECT_THAT(filmed.out,
              ContainsRegex("s  loader\n.*s  kernel +the same picture\n"
                            ".*s  init +the same picture\n.*s  animation +[0-9]+ pictures\n"
                            ".*s  ready\n.*: 0 black, 0 foreign"));
  EXPECT_THAT(output_of({"ffprobe", "-v", "error", "-show_entries",
                         "stream=codec_name,width,height", "-of", "csv=p=0", out / "boot.gif"}),
              HasSubstr("gif,1280,800"));
}

TEST(Shell, RunsTheCommandsThatItSuggestsAndSavesTheScreen) {
  const StageKit kit(kPcScreen);
  const TempDir out;
  write_file(out / "typed", bytes_of("insmod fblogo.ko file=kernel.bmp\ninsmod splashfb.ko\n"
                                     "cat /sys/kernel/fblogo/state >/host/state\nscreenshot\n"));
  const Outcome shell =
      demo_step("shell", out,
                {"KIT=" + kit.folder().path(), "sh", "-c", R"(exec "$@" <"$0")", out / "typed"});
  ASSERT_EQ(shell.status, 0) << shell.out << shell.err;
  EXPECT_THAT(shell.out, HasSubstr("insmod splashfb.ko    "));
  EXPECT_EQ(read_file(out / "host/state"), Bytes({'s', 'h', 'o', 'w', 'i', 'n', 'g', '\n'}));
  EXPECT_TRUE(same_picture(load_picture(out / "screen.png"),
                           on_screen(load_picture(kit.folder() / "kernel.bmp"), kPcScreen)));
}

TEST(Demo, RefusesABadChoiceByName) {
  const TempDir out;
  EXPECT_TRUE(refused(demo_step("check", out, {"GPU=cirrus"}), "GPU=cirrus: use virtio-vga"));
  EXPECT_TRUE(
      refused(demo_step("check", out, {"ART=no; such $(file)"}), "no; such $(file): no such file"));
}

}  // namespace
}  // namespace triptych::test
