#include <gmock/gmock.h>

#include "base/error.hpp"
#include "base/log.hpp"
#include "base/parse.hpp"

namespace triptych {
namespace {

TEST(Parse, ReadsSizesColoursAndRotations) {
  EXPECT_EQ(parse_size("1280x800"), (Size{1280, 800}));
  EXPECT_EQ(parse_color("#1a2B3c"), 0x1a2b3cU);
  EXPECT_EQ(parse_color("ffffff"), 0xffffffU);
  EXPECT_EQ(parse_color("#f80"), 0xff8800U);
  EXPECT_EQ(parse_color("0x102031"), 0x102031U);
  EXPECT_EQ(parse_color("White"), 0xffffffU);
  EXPECT_EQ(parse_color("navy"), 0x000080U);
  EXPECT_EQ(parse_rotation("-90"), 270);
}

TEST(Parse, RefusesWhatIsNotWhollyAValue) {
  for (const char* text : {"", "12", "x8", "8x", "0x8", "-8x8", "8x8x8", "8x8 "})
    EXPECT_THROW(parse_size(text), UsageError) << text;
  for (const char* text :
       {"", "#12345", "1234567", "-12345", "#ff", "#ffff", "0xfff", "#white", "whit"})
    EXPECT_THROW(parse_color(text), UsageError) << text;
  for (const char* text : {"", "1", "45", "450", "90deg"})
    EXPECT_THROW(parse_rotation(text), UsageError) << text;
}

TEST(Parse, TakesASizeAtTheLimitsAndNamesTheLimitPastThem) {
  using testing::HasSubstr;
  using testing::ThrowsMessage;
  EXPECT_EQ(parse_size("16384x8192").area(), 1U << 27);
  EXPECT_THAT([] { parse_size("16385x1"); },
              ThrowsMessage<Error>(HasSubstr("16384 pixels a side")));
  EXPECT_THAT([] { parse_size("16384x8193"); },
              ThrowsMessage<Error>(HasSubstr("134217728 pixels")));
}

TEST(Geometry, CentringRoundsDownOnBothSidesOfZero) {
  EXPECT_EQ(centered({3, 9}, {6, 6}), (Rect{1, -2, 3, 9}));
}

TEST(Geometry, EachFitPlacesAWidePicture) {
  const Size picture{200, 100};
  EXPECT_EQ(fitted(picture, {400, 400}, Fit::kContain), (Rect{0, 100, 400, 200}));
  EXPECT_EQ(fitted(picture, {400, 400}, Fit::kCover), (Rect{-200, 0, 800, 400}));
  EXPECT_EQ(fitted(picture, {400, 400}, Fit::kStretch), (Rect{0, 0, 400, 400}));
  EXPECT_EQ(fitted(picture, {400, 400}, Fit::kShrink), (Rect{100, 150, 200, 100}));
  EXPECT_EQ(fitted(picture, {100, 100}, Fit::kShrink), (Rect{0, 25, 100, 50}));
  EXPECT_EQ(fitted({16384, 1}, {10, 10}, Fit::kContain).height, 1);
}

TEST(Printable, KeepsTextAndEscapesWhatATerminalWouldObey) {
  EXPECT_EQ(printable("café 日本 %s"), "café 日本 %s");
  EXPECT_EQ(printable("a\nb\x1b[2J"), "a\\x0ab\\x1b[2J");
  EXPECT_EQ(printable("\xc2\x9b \xff \xc0\x80 \xe6\x97"), "\\xc2\\x9b \\xff \\xc0\\x80 \\xe6\\x97");
}

}  // namespace
}  // namespace triptych
