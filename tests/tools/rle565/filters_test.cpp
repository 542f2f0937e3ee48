#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

using namespace std::string_literals;

std::string rgb24_of(const Image& picture) {
  std::string rgb;
  for (const Pixel pixel : picture.pixels()) {
    for (const int shift : {16, 8, 0})
      rgb.push_back(static_cast<char>(pixel >> shift));
  }
  return rgb;
}

TEST(To565, TruncatesEachChannelUnderBothItsNames) {
  const Image picture = noise({300, 250}, 1);
  for (const char* name : {"to565", "rgb2565"}) {
    const Outcome outcome = run({program(name)}, rgb24_of(picture));
    EXPECT_TRUE(outcome.out == text_of(raw_565(picture))) << name;
    EXPECT_EQ(outcome.err, "");
  }
}

TEST(To565, WritesAndroidsRecordsAndPixelCount) {
  const Outcome outcome = run({program("to565"), "-rle"}, std::string(3 * 65537, '\7'));
  EXPECT_EQ(outcome.out, "\xff\xff\x20\0\2\0\x20\0"s);
  EXPECT_EQ(outcome.err, "65537 pixels\n");
  EXPECT_EQ(run({program("to565"), "-rle"}).err, "0 pixels\n");
}

TEST(To565, DithersAsAndroidDoes) {
  // Red 6 is level 0 with an error of 6, of which 4 goes right and 1 below. Then 10 is level 1 (8),
  // whose error of 2 is all lost at the edge. The second row starts from 7, and 6 + 4 follows.
  EXPECT_EQ(output_of({program("to565"), "-w", "2"}, rgb24_of(Image({2, 2}, 0xff060000))),
            "\0\0\0\x08\0\0\0\x08"s);
}

TEST(To565, WarnsOfAPictureFileAndOfAPartialPixel) {
  EXPECT_THAT(run({program("to565")}, "P6\n1 1\n255\nabcd").err,
              testing::HasSubstr("not raw pixels"));
  const Outcome outcome = run({program("to565")}, "\xff\xff\xff\1");
  EXPECT_EQ(outcome.out, "\xff\xff");
  EXPECT_THAT(outcome.err, testing::HasSubstr("no whole pixel"));
}

TEST(To565, RefusesWrongUsageAndReportsAFullDisk) {
  EXPECT_TRUE(refused(run({program("to565"), "-rle", "-w", "2"}), "exclude", 2));
  EXPECT_TRUE(refused(run({program("to565"), "-w", "0"}), "--width", 2));
  EXPECT_TRUE(refused(run({program("from565"), "logo.rle"}), "logo.rle", 2));
  EXPECT_TRUE(refused(run({"sh", "-c", "\"$0\" >/dev/full", program("to565")}, "abc"), "No space"));
}

TEST(From565, ReversesBothForms) {
  const Image picture = rounded_to_565(pasted(Image({400, 300}), noise({400, 100}, 1), 0, 200));
  EXPECT_TRUE(output_of({program("from565")}, text_of(raw_565(picture))) == rgb24_of(picture));
  const Outcome outcome = run({program("from565"), "-rle"}, text_of(rle_file(picture)));
  EXPECT_TRUE(outcome.out == rgb24_of(picture));
  EXPECT_EQ(outcome.err, "120000 pixels\n");
}

}  // namespace
}  // namespace triptych::test
