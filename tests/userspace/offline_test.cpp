#include <gmock/gmock.h>
#include <sys/stat.h>

#include "base/input.hpp"
#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "codec/frame_decoder.hpp"
#include "support/paths.hpp"
#include "support/run.hpp"
#include "userspace/zips.hpp"

namespace triptych::test {
namespace {

class Offline : public testing::Test {
 protected:
  static constexpr Size kScreen{64, 48};

  void install(const std::string& path, const ZipBuilder& zip) {
    for (std::size_t slash = 0; (slash = path.find('/', slash + 1)) != std::string::npos;)
      ::mkdir((folder_ / path.substr(0, slash)).c_str(), 0700);
    write_file(folder_ / path, zip.bytes());
  }

  Outcome dump(std::vector<std::string> words = {}) {
    words.insert(words.begin(), {program("bootanimation"), "--screen", "64x48", "--root",
                                 folder_.path(), "--dump", folder_ / "frames"});
    return run(words);
  }

  Outcome dump(const ZipBuilder& zip, std::vector<std::string> words = {}) {
    install("boot.zip", zip);
    words.push_back(folder_ / "boot.zip");
    return dump(words);
  }

  std::vector<Image> pictures() const {
    std::vector<Image> all;
    for (std::string path;
         ::access((path = folder_ / fmt::format("frames/{:06}.png", all.size())).c_str(), F_OK) ==
         0;)
      decode_frame(read_file(path), path, all.emplace_back());
    return all;
  }

  /// The number of the sample frame at each tick.
  std::string ticks(const Outcome& outcome) const {
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    std::string numbers;
    for (const Image& picture : pictures()) {
      unsigned number = 5;
      while (number > 0 && picture != on_screen(sample_frame(number), kScreen))
        --number;
      numbers += std::to_string(number);
    }
    return numbers;
  }

  TempDir folder_;
};

TEST_F(Offline, DumpsEveryTickAndPlaysAnEndlessPartOnce) {
  EXPECT_EQ(ticks(dump(sample_zip(1, "p 2 1 b\np 0 0 a"))), "455455123");
}

TEST_F(Offline, ExitComesAfterTheGivenTickAndOlderFramesGo) {
  const ZipBuilder zip = sample_zip(30, "p 0 0 a\nc 1 0 b");
  EXPECT_EQ(ticks(dump(zip, {"--exit-at", "7"})), "123123145");
  EXPECT_EQ(ticks(dump(zip, {"--exit-at", "1"})), "145");
  EXPECT_EQ(ticks(dump(zip, {"--exit-at", "0"})), "45");
}

TEST_F(Offline, LaysOutUprightAndThenTurns) {
  ASSERT_EQ(dump(sample_zip(30, "p 1 0 a #102030"), {"--rotate", "90", "--pos", "3,-1"}).status, 0);
  const Image upright = pasted(Image({48, 64}, 0xff102030), sample_frame(1), 3, 34);
  EXPECT_TRUE(same_picture(pictures().at(0), turned_clockwise(upright, 90)));
}

TEST_F(Offline, ShrinkOnlyEverMakesSmaller) {
  EXPECT_EQ(ticks(dump(sample_zip(30, "p 1 0 b"), {"--fit", "shrink"})), "45");
  const Image wide({128, 32}, 0xff00ff00);
  ASSERT_EQ(dump(zip_of("128 32 1\np 1 0 a\n", {{"a", {wide}}}), {"--fit", "shrink"}).status, 0);
  EXPECT_TRUE(same_picture(pictures().at(0), on_screen(Image({64, 16}, 0xff00ff00), kScreen)));
}

TEST_F(Offline, DynamicColoursMoveToTheUsers) {
  const Image only_red_weight({64, 48}, 0x00ff0000);
  const ZipBuilder zip =
      zip_of("64 48 1\ndynamic_colors a #110000 #002200 #000033 #444444 0 1\np 1 0 a\n",
             {{"a", {only_red_weight, only_red_weight}}});
  ASSERT_EQ(dump(zip, {"--colors", "#abcdef,000000,000000,000000"}).status, 0);
  EXPECT_EQ(pictures().at(0).at(9, 9), 0xff110000);
  EXPECT_EQ(pictures().at(1).at(9, 9), 0xffabcdef);
}

TEST_F(Offline, TheClockIsOffUnlessAskedFor) {
  const ZipBuilder zip = sample_zip(30, "p 1 0 b #000000 c c");
  EXPECT_EQ(ticks(dump(zip)), "45");
  EXPECT_EQ(ticks(dump(zip, {"--clock"})), "00");
}

TEST_F(Offline, SearchesOurFolderAndThenAndroids) {
  std::string expected;
  for (const std::string place : {"system/media", "oem/media", "product/media", "etc/triptych"}) {
    expected += "45";
    install(place + "/bootanimation.zip",
            sample_zip(30, fmt::format("p {} 0 b", expected.size() / 2)));
    EXPECT_EQ(ticks(dump()), expected) << place;
  }
}

TEST_F(Offline, DarkFallsBackToTheUsualZipAndShutdownDoesNot) {
  install("system/media/bootanimation.zip", sample_zip(30, "p 1 0 b"));
  EXPECT_EQ(ticks(dump({"--dark"})), "45");
  EXPECT_THAT(ticks(dump({"--shutdown"})), testing::StartsWith("000"));
  install("product/media/bootanimation-dark.zip", sample_zip(30, "p 1 0 a"));
  install("oem/media/shutdownanimation.zip", sample_zip(30, "p 1 1 b"));
  EXPECT_EQ(ticks(dump()), "45");
  EXPECT_EQ(ticks(dump({"--dark"})), "123");
  EXPECT_EQ(ticks(dump({"--shutdown"})), "455");
}

TEST_F(Offline, WithNoZipTheBuiltInAnimationMoves) {
  ASSERT_EQ(dump({"--fit", "contain"}).status, 0);
  const std::vector<Image> all = pictures();
  EXPECT_NE(all.at(0), Image(kScreen));
  EXPECT_LT(std::count(all.begin(), all.end(), all[0]), std::ssize(all));
}

TEST_F(Offline, SystemPlaysInPlaceAndACycleIsRefused) {
  const ZipBuilder zip = sample_zip(30, "p 1 0 b\n$SYSTEM\np 1 0 b");
  EXPECT_THAT(dump(zip).err, testing::HasSubstr("$SYSTEM is skipped"));
  install("system/media/bootanimation.zip", sample_zip(30, "p 1 0 a"));
  EXPECT_EQ(ticks(dump(zip)), "4512345");
  install("system/media/bootanimation.zip", zip);
  EXPECT_TRUE(refused(dump(zip), "cycle"));
}

TEST_F(Offline, ABadFrameIsSkippedWithOneWarning) {
  const Outcome outcome = dump(sample_zip(30, "p 2 0 b").add_text("b/000x.png", "junk"));
  EXPECT_EQ(ticks(outcome), "4545");
  EXPECT_TRUE(refused(outcome, "b/000x.png", 0));
}

TEST_F(Offline, APartOrATrimThatIsLostGetsOneWarning) {
  const Outcome in_latin1 = dump(sample_zip(30, "p 1 0 b\np 1 0 \xe7\np 1 0 none")
                                     .add("ç/0.png", encode_png(sample_frame(1))));
  EXPECT_EQ(ticks(in_latin1), "45");
  EXPECT_TRUE(refused(in_latin1,
                      "desc.txt, line 3: the zip has no frames in \\xe7 (the zip may encode", 0));
  EXPECT_TRUE(refused(dump(sample_zip(30, "p 1 0 b").add_text("b/trim.txt", "40x30+0+0\n")),
                      "b/trim.txt, line 2: the line is missing", 0));
}

TEST_F(Offline, AnUnusableZipGetsOneLineAndTheOlderDumpStays) {
  const Outcome first = dump(sample_zip(30, "p 1 0 b"));
  for (const ZipBuilder& zip :
       {ZipBuilder().add_text("a/0.png", "x"), sample_zip(0, "p 1 0 a"), sample_zip(30, "p 1 0 c"),
        sample_zip(30, "p 1 0 c").add_text("c/0.png", "x"), sample_zip(30, "c 2000000000 0 a"),
        sample_zip(30, "p 1 2000000000 a")})
    EXPECT_TRUE(refused(dump(zip), "boot.zip: "));
  EXPECT_TRUE(refused(dump({folder_ / "missing.zip"}), "missing.zip: "));
  EXPECT_EQ(ticks(first), "45");
}

TEST_F(Offline, EveryRealZipPlays) {
  SKIP_WITHOUT_CORPUS();
  for (const std::string& zip : corpus_files("bootanimation", ".zip")) {
    const Outcome outcome = run({program("bootanimation"), zip, "--screen", "320x240"});
    EXPECT_EQ(outcome.status, 0) << zip;
    EXPECT_EQ(outcome.err, "");
  }
}

}  // namespace
}  // namespace triptych::test
