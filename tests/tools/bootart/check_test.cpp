#include "workbench.hpp"

namespace triptych::test {
namespace {

using Check = Workbench;

/// A zip whose folder "a" has three frames of 8x6, and these further entries.
void put_zip(const std::string& description, Entries entries = {}) {
  static const std::string frame = png_of(noise({8, 6}, 1));
  entries.insert(
      entries.begin(),
      {{"desc.txt", description}, {"a/1.png", frame}, {"a/2.png", frame}, {"a/3.png", frame}});
  put("a.zip", zip_of(entries));
}

Words faults_of_zip(const std::string& description, const Entries& entries = {}) {
  put_zip(description, entries);
  return faults_in(checked({"a.zip"}));
}

constexpr const char* kPlainLoop = "8 6 10\np 0 0 a\n";

TEST_F(Check, PassesAnOrdinaryZip) {
  EXPECT_THAT(faults_of_zip("# mine\r\n8 6 10\r\n\r\np 0 0 a\r\n"), IsEmpty());
  EXPECT_THAT(quietly({"check", "a.zip", "--strict", "--screen", "8x6"}),
              testing::EndsWith("OK\n"));
}

TEST_F(Check, FindsWhatOnlyTheAuthorCanMend) {
  const std::string black = png_of(Image({8, 6}, 0x80000000));
  const std::string loop = kPlainLoop;
  EXPECT_THAT(faults_of_zip(loop + "p 1 0 a\n"), ElementsAre("warning unreachable-part"));
  EXPECT_THAT(faults_of_zip(loop + "c 1 0 A\n"), ElementsAre("warning empty-part"));
  EXPECT_THAT(faults_of_zip(loop + "play a\n"), ElementsAre("warning skipped-line"));
  EXPECT_THAT(faults_of_zip("8 6 10\np 0 0 a red\n"), ElementsAre("warning bad-field"));
  EXPECT_THAT(faults_of_zip("6 8 10\np 0 0 a\n"), ElementsAre("warning distorted"));
  EXPECT_THAT(faults_of_zip(loop, {{"a/trim.txt", "8x6+0+0\n"}}), ElementsAre("warning bad-trim"));
  EXPECT_THAT(faults_of_zip(loop, {{"a/trim.txt", "8x6+0+0\n8x6+0+0\n8x6+90+0\n"}}),
              ElementsAre("warning outside-box"));
  EXPECT_THAT(faults_of_zip("8 6 10\np 1 0 b\n", {{"b/1.png", black}}),
              ElementsAre("warning blank"));
  EXPECT_THAT(faults_of_zip("8 6 10\np 1 0 a\np 0 0 b\n", {{"b/1.png", black}}),
              ElementsAre("warning blank"));
  EXPECT_THAT(faults_of_zip("8 6 10\np 0 0 b #FFFFFF\n", {{"b/1.png", black}}), IsEmpty());
}

TEST_F(Check, ShowsTheFoldersWhenDescTxtMisnamesThem) {
  EXPECT_THAT(faults_of_zip("8 6 10\np 0 0 A\n"), ElementsAre("error unusable"));
  EXPECT_THAT(bootart({"check", "a.zip"}).out, HasSubstr("3 files in a/"));
}

TEST_F(Check, ReportsTheExitDelayAndTheMemory) {
  // Exit before the first frame leaves 4 passes of 3 frames, a loop's pass of 3, and 3 more.
  put_zip("8 6 6\nc 4 0 a\nc 0 0 a\nc 1 0 a\n");
  const auto report = checked({"a.zip"});
  EXPECT_EQ(report["files"][0]["exit_delay_frames"], 18);
  EXPECT_EQ(report["files"][0]["exit_delay_seconds"], 3.0);
  EXPECT_EQ(report["files"][0]["android_memory_bytes"], (3 + 1) * 8 * 6 * 4);
  EXPECT_THAT(faults_in(report), ElementsAre("warning slow-exit"));
  EXPECT_THAT(bootart({"check", "a.zip"}).out, HasSubstr("to the last frame: 3.00 s"));
}

TEST_F(Check, FailsOnErrorsAndOnWarningsOnlyWhenStrict) {
  put_zip("8 6 10\np 0 0 a");
  EXPECT_EQ(bootart({"check", "a.zip"}).status, 0);
  EXPECT_TRUE(refused(bootart({"check", "a.zip", "--strict"}), "newline"));
  EXPECT_TRUE(refused(bootart({"check", "a.zip", "--screen", "6x8"}), "rotated"));
  EXPECT_TRUE(refused(bootart({"check", "a.zip", "--partition", "0x100"}), "partition's 256"));
  EXPECT_EQ(bootart({"check", "a.zip", "--partition", "4K"}).status, 0);
  EXPECT_TRUE(refused(bootart({"check", "a.zip", "--partition", "4X"}), "--partition", 2));
  EXPECT_EQ(checked({"a.zip"})["ok"], true);
  EXPECT_EQ(checked({"a.zip", "--strict"})["ok"], false);
}

TEST_F(Check, RefusesFilesThatAreCutShortOrNoise) {
  put_zip(kPlainLoop);
  const Bytes bmp = bmp_file(emblem({96, 64}));
  const std::string png = png_of(noise({40, 40}, 1));
  const Entries files{{"cut.zip", contents_of("a.zip").substr(0, 300)},
                      {"cut.bmp", std::string(text_of(bmp).substr(0, 3000))},
                      {"noise.rle", png.substr(100, 4000)},
                      {"noise.bmp", png.substr(100, 4000)},
                      {"empty.bmp", ""}};
  for (const auto& [name, contents] : files) {
    put(name, contents);
    EXPECT_THAT(faults_in(checked({name})), ElementsAre("error unusable")) << name;
    EXPECT_TRUE(refused(bootart({"check", name}), name));
    EXPECT_TRUE(refused(bootart({"preview", name, "-o", "out.png"}), name));
  }
}

TEST_F(Check, ReadsALoneDescriptionAndAnUnzippedAnimation) {
  put("rom/desc.txt", "8 6 10\np 0 0 a");
  EXPECT_THAT(faults_in(checked({"rom/desc.txt"})), ElementsAre("warning no-final-newline"));
  put("rom/a/1.png", "no picture");
  put("rom/a/2.png", png_of(noise({8, 6}, 1)));
  EXPECT_THAT(faults_in(checked({"rom"})),
              ElementsAre("error bad-frames", "warning no-final-newline"));
}

TEST_F(Check, TellsWhereAKitsPictureChangesAndWhatItLacks) {
  put("kit/logo.bmp", bmp_file(noise({8, 6}, 1)));
  put("kit/initlogo.rle", rle_file(noise({8, 6}, 1)));
  EXPECT_THAT(faults_in(checked({"kit"})), ElementsAre("error missing-file"));
  put_zip(kPlainLoop);
  put("kit/bootanimation.zip", contents_of("a.zip"));
  EXPECT_THAT(quietly({"check", "kit"}), HasSubstr("changes from logo.bmp to initlogo.rle"));
}

TEST_F(Check, JudgesAndCopiesAKitsOtherAnimations) {
  put("kit/logo.bmp", bmp_file(noise({8, 6}, 1)));
  put("kit/initlogo.rle", rle_file(noise({8, 6}, 1)));
  put_zip(kPlainLoop);
  put("kit/bootanimation.zip", contents_of("a.zip"));
  put("kit/shutdownanimation.zip", "cut");
  EXPECT_TRUE(refused(bootart({"check", "kit"}), "shutdownanimation.zip"));

  put_zip(kPlainLoop, {{"a/0.png", png_of(noise({8, 6}, 2))}});
  put("kit/shutdownanimation.zip", contents_of("a.zip"));
  EXPECT_THAT(quietly({"check", "kit", "--fix", "-o", "copy"}),
              testing::Not(HasSubstr("to shutdownanimation.zip")));
  EXPECT_EQ(contents_of("copy/shutdownanimation.zip"), contents_of("a.zip"));
}

TEST_F(Check, KeepsOddNamesAsText) {
  const std::string name = "a/\x1b[2J\"\n\xff.png";
  put_zip(kPlainLoop, {{name, "no picture"}});
  const Outcome outcome = bootart({"check", "a.zip"});
  EXPECT_TRUE(refused(outcome, "\\x1b[2J"));
  EXPECT_EQ(outcome.out.find('\x1b'), std::string::npos);
  EXPECT_THAT(checked({"a.zip"})["files"][0]["findings"][0]["cause"], HasSubstr("\x1b[2J\"\n"));
}

}  // namespace
}  // namespace triptych::test
