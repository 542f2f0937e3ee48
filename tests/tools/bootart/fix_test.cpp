#include <fmt/core.h>

#include <random>

#include "workbench.hpp"

namespace triptych::test {
namespace {

using Fix = Workbench;

enum Flaw { kNoNewline, kMark, kIndent, kUnpadded, kJunk, kNested, kTwice, kClimbing, kFlawCount };

const Words kFlawCodes{"no-final-newline", "byte-order-mark", "leading-space",  "frame-order",
                       "junk-files",       "extra-folder",    "duplicate-name", "unsafe-name"};

bool has_flaw(unsigned flaws, int flaw) { return (flaws >> flaw & 1) != 0; }

/// An animation of `frames`, with the flaws whose bits are set.
std::string flawed_zip(const Words& frames, unsigned flaws) {
  const auto with = [flaws](Flaw flaw, const char* text, const char* otherwise = "") {
    return has_flaw(flaws, flaw) ? text : otherwise;
  };
  Entries entries{{"desc.txt", fmt::format("{}8 6 10\n{}p 0 0 a{}", with(kMark, "\xef\xbb\xbf"),
                                           with(kIndent, "  "), with(kNoNewline, "", "\n"))}};
  if (has_flaw(flaws, kTwice))
    entries.emplace_back("a/10.png", frames[0]);
  entries.emplace_back("a/11.png", frames[2]);
  entries.emplace_back(with(kUnpadded, "a/9.png", "a/09.png"), frames[0]);
  entries.emplace_back("a/10.png", frames[1]);
  entries.emplace_back(with(kJunk, "a/.DS_Store", "licence.txt"), "text");
  entries.emplace_back(with(kClimbing, "../../escaped", "readme.txt"), "text");
  for (auto& entry : entries)
    entry.first.insert(0, with(kNested, "bootanimation/"));
  return zip_of(entries);
}

/// The frames of the folder "a", in the order in which Android plays them.
Words frames_for_android(const std::string& zip) {
  Words names = names_in_zip(zip);
  std::ranges::sort(names);
  Words frames;
  for (const std::string& name : names)
    if (name.starts_with("a/") && name != "a/trim.txt")
      frames.push_back(from_zip(zip, name));
  return frames;
}

Words three_frames() {
  return {png_of(noise({8, 6}, 1)), png_of(noise({8, 6}, 2)), png_of(noise({8, 6}, 3))};
}

TEST_F(Fix, FindsAndMendsFlawsAloneAndInAnyMix) {
  const Words frames = three_frames();
  std::mt19937 random(3);
  for (unsigned round = 0; round < 24; ++round) {
    const unsigned flaws = round < kFlawCount ? 1U << round : random() % (1U << kFlawCount);
    SCOPED_TRACE(flaws);
    const std::string flawed = flawed_zip(frames, flaws);
    put("in/a.zip", flawed);
    Words expected;
    for (int flaw = 0; flaw < kFlawCount; ++flaw)
      if (has_flaw(flaws, flaw))
        expected.push_back("warning " + kFlawCodes[flaw]);

    const auto report = checked({"in/a.zip", "--fix"});
    EXPECT_THAT(faults_in(report), testing::UnorderedElementsAreArray(expected));
    EXPECT_THAT(faults_in(report.at("fixed")), IsEmpty());
    EXPECT_TRUE(is_sound_and_stored("in/a-fixed.zip"));
    EXPECT_EQ(from_zip("in/a-fixed.zip", "desc.txt"), "8 6 10\np 0 0 a\n");
    EXPECT_EQ(frames_for_android("in/a-fixed.zip"), frames);
    EXPECT_THAT(names_in_zip("in/a-fixed.zip"), testing::Each(testing::Not(HasSubstr(".."))));
    EXPECT_EQ(contents_of("in/a.zip"), flawed);
    EXPECT_THAT(names_in("."), ElementsAre("in"));
  }
}

TEST_F(Fix, StoresWhatZipDeflatedEvenIfOnlyDescTxt) {
  const std::string description = "8 6 10\np 0 0 a\n" + std::string(200, '\n');
  put("desc.txt", description);
  put("a/1.png", png_of(noise({8, 6}, 1)) + std::string(999, '\0'));
  output_of({"zip", "-r", "all.zip", "desc.txt", "a"});
  output_of({"zip", "-r", "-n", ".png", "text.zip", "desc.txt", "a"});
  for (const char* zip : {"all.zip", "text.zip"}) {
    EXPECT_THAT(faults_in(checked({zip, "--fix", "-o", "out.zip"})),
                ElementsAre("warning deflated"));
    EXPECT_TRUE(is_sound_and_stored("out.zip"));
    EXPECT_EQ(from_zip("out.zip", "a/1.png"), contents_of("a/1.png"));
    EXPECT_EQ(from_zip("out.zip", "desc.txt"), description);
  }
}

TEST_F(Fix, RewritesWhatWindowsSaved) {
  std::string utf16 = "\xff\xfe";
  for (const char letter : std::string_view("8 6 10\r\np 0 0 .\\a\\\r\n"))
    utf16 += {letter, '\0'};
  put("a.zip", zip_of({{"desc.txt", utf16}, {"a\\1.png", png_of(noise({8, 6}, 1))}}));
  EXPECT_THAT(faults_in(checked({"a.zip", "--fix"})),
              ElementsAre("warning utf-16", "warning separator"));
  EXPECT_EQ(from_zip("a-fixed.zip", "desc.txt"), "8 6 10\np 0 0 a\n");
  EXPECT_THAT(names_in_zip("a-fixed.zip"), ElementsAre("desc.txt", "a/1.png"));
}

TEST_F(Fix, KeepsEachFrameWithItsLineOfTrimTxt) {
  const std::string nine = png_of(noise({2, 2}, 9));
  const std::string ten = png_of(noise({3, 3}, 10));
  // Whether the author wrote the lines in Android's order or in counting order.
  for (const char* trim : {"3x3+4+0\n2x2+1+1\n", "2x2+1+1\n3x3+4+0\n"}) {
    put("a.zip", zip_of({{"desc.txt", "8 6 10\np 0 0 a\n"},
                         {"a/9.png", nine},
                         {"a/10.png", ten},
                         {"a/trim.txt", trim}}));
    quietly({"check", "a.zip", "--fix"});
    EXPECT_THAT(frames_for_android("a-fixed.zip"), ElementsAre(nine, ten));
    EXPECT_EQ(from_zip("a-fixed.zip", "a/trim.txt"), "2x2+1+1\n3x3+4+0\n");
  }
}

TEST_F(Fix, DropsABadFrameButWritesNoZipWithoutFrames) {
  const Words frames = three_frames();
  put("a.zip", flawed_zip({frames[0], "no picture", frames[2]}, 0));
  EXPECT_TRUE(refused(bootart({"check", "a.zip"}), "a/10.png"));
  quietly({"check", "a.zip", "--fix"});
  EXPECT_THAT(frames_for_android("a-fixed.zip"), ElementsAre(frames[0], frames[2]));

  put("b.zip", flawed_zip({"no", "picture", "here"}, 0));
  EXPECT_TRUE(refused(bootart({"check", "b.zip", "--fix"}), "cannot be decoded"));
  EXPECT_THAT(names_in("."), ElementsAre("a-fixed.zip", "a.zip", "b.zip"));
}

TEST_F(Fix, MakesABmpThatUBootCanDraw) {
  const Image odd = noise({7, 4}, 1);
  put("odd.bmp", bmp_file(odd));
  EXPECT_THAT(faults_in(checked({"odd.bmp", "--fix"})), ElementsAre("warning u-boot-bmp"));
  const Image even = from_bmp(contents_of("odd-fixed.bmp"));
  EXPECT_EQ(even.width(), 8);
  EXPECT_TRUE(same_picture(on_screen(even, {20, 10}), on_screen(odd, {20, 10})));

  const Bytes bmp = bmp_file(noise({8, 4}, 1));
  put("packed.bmp.gz", output_of({"gzip"}, text_of(bmp)));
  put("art.png", png_of(noise({8, 4}, 1)));
  EXPECT_THAT(faults_in(checked({"packed.bmp.gz", "--fix"})), ElementsAre("warning gzip"));
  EXPECT_THAT(faults_in(checked({"art.png", "--fix"})), ElementsAre("error not-bmp"));
  for (const char* copy : {"packed-fixed.bmp", "art-fixed.bmp"})
    EXPECT_TRUE(same_picture(from_bmp(contents_of(copy)), noise({8, 4}, 1)));
}

TEST_F(Fix, FitsABmpToTheScreenAndThePartition) {
  put("big.bmp", bmp_file(Image({200, 100}, kRed)));
  EXPECT_THAT(faults_in(checked({"big.bmp", "--fix", "--screen", "40x40"})),
              ElementsAre("error exceeds-screen"));
  EXPECT_TRUE(same_picture(from_bmp(contents_of("big-fixed.bmp")), Image({40, 20}, kRed)));
  quietly({"check", "big.bmp", "--fix", "--partition", "2K"});
  EXPECT_LE(contents_of("big-fixed.bmp").size(), 2048U);
  EXPECT_TRUE(same_picture(from_bmp(contents_of("big-fixed.bmp")), Image({200, 100}, kRed)));
}

TEST_F(Fix, MakesAnRleOfTheScreensSize) {
  const Image logo = rounded_to_565(emblem({96, 64}));
  put("small.rle", rle_file(logo));
  put("png.rle", png_of(on_screen(logo, {128, 100})));
  EXPECT_THAT(faults_in(checked({"small.rle", "--fix", "--screen", "128x100"})),
              ElementsAre("warning not-screen-size"));
  EXPECT_THAT(faults_in(checked({"png.rle", "--fix"})), ElementsAre("warning not-rle"));
  for (const char* copy : {"small-fixed.rle", "png-fixed.rle"})
    EXPECT_TRUE(same_picture(from_rle(contents_of(copy), {128, 100}), on_screen(logo, {128, 100})));
}

TEST_F(Fix, MendsAWholeKitIntoAnother) {
  put("kit/logo.bmp", bmp_file(noise({8, 6}, 1)));
  put("kit/initlogo.rle", rle_file(noise({8, 6}, 1)));
  put("kit/bootanimation.zip", flawed_zip(three_frames(), 1U << kNested));
  quietly({"check", "kit/", "--fix", "--strict"});
  EXPECT_EQ(contents_of("kit-fixed/logo.bmp"), contents_of("kit/logo.bmp"));
  EXPECT_EQ(names_in_zip("kit-fixed/bootanimation.zip").at(0), "desc.txt");
}

TEST_F(Fix, WorksInAPipeAndNeverInPlace) {
  const std::string flawed = flawed_zip(three_frames(), 1U << kNoNewline);
  const Outcome piped = bootart({"check", "-", "--fix", "-o", "-"}, flawed);
  EXPECT_THAT(piped.err, HasSubstr("no-final-newline"));
  put("a.zip", piped.out);
  EXPECT_EQ(from_zip("a.zip", "desc.txt"), "8 6 10\np 0 0 a\n");
  EXPECT_TRUE(refused(bootart({"check", "a.zip", "--fix", "-o", "./a.zip"}), "replace"));
  EXPECT_TRUE(refused(bootart({"check", "-", "--fix"}, flawed), "-o", 2));
}

}  // namespace
}  // namespace triptych::test
