// The kernel arguments that a loader passes on.

#include <bootlogo/handover.h>
#include <bootlogo/sequence.h>
#include <gtest/gtest.h>

#include <string>

namespace triptych::test {
namespace {

std::string with_placement(std::string line, const bootlogo_placement& placement) {
  line.resize(300);
  EXPECT_EQ(bootlogo_pass_placement(line.data(), line.size(), &placement), 0);
  return line.substr(0, line.find('\0'));
}

TEST(Handover, AddsNothingForTheDefaults) {
  EXPECT_EQ(with_placement("quiet", {}), "quiet");
  char line[40] = "quiet";
  EXPECT_EQ(bootlogo_pass_mode(line, sizeof line, BOOTLOGO_MODE_NORMAL), 0);
  EXPECT_STREQ(line, "quiet");
}

TEST(Handover, PutsThePlacementBeforeInitsArguments) {
  EXPECT_EQ(with_placement("quiet -- single", {10, 0, BOOTLOGO_START, BOOTLOGO_END, 270, 0x0000a5}),
            "fblogo.rotate=270 fblogo.pos=10,-1 fblogo.background=0000a5 quiet -- single");
}

TEST(Handover, WritesAPositionAsItWasGiven) {
  for (const std::string text : {"0,0", "m,7", "-1,m", "-300,16777215"}) {
    bootlogo_placement placement = {};
    ASSERT_EQ(bootlogo_parse_position(&placement, text.c_str()), 0);
    EXPECT_EQ(with_placement("", placement), "fblogo.pos=" + text);
  }
}

TEST(Handover, LeavesWhatTheUserWrote) {
  EXPECT_EQ(with_placement("fblogo.rotate=180", {.rotation = 90, .background = 0xffffff}),
            "fblogo.background=ffffff fblogo.rotate=180");
}

TEST(Handover, RefusesAPositionThatSplashposCannotWrite) {
  char line[80] = "quiet";
  const bootlogo_placement off_centre = {.x = 5, .rotation = 90};
  EXPECT_EQ(bootlogo_pass_placement(line, sizeof line, &off_centre), BOOTLOGO_ERR_ARGUMENT);
  EXPECT_STREQ(line, "quiet");
}

TEST(Handover, DescribesAFramebuffer) {
  char line[200] = "quiet";
  const bootlogo_surface screen = {nullptr, 800, 480, 1664, BOOTLOGO_RGB565};
  EXPECT_EQ(bootlogo_pass_framebuffer(line, sizeof line, &screen, 0x1'8fe0'0000), 0);
  EXPECT_STREQ(line,
               "splashfb.base=0x18fe00000 splashfb.width=800 splashfb.height=480 "
               "splashfb.stride=1664 splashfb.format=r5g6b5 quiet");
}

TEST(Handover, HasRoomForTheLargestNumbersAndTheLongestName) {
  char line[200] = "x";
  const bootlogo_surface screen = {nullptr, ~0U, ~0U, ~0U, BOOTLOGO_XRGB2101010};
  EXPECT_EQ(bootlogo_pass_framebuffer(line, sizeof line, &screen, ~0ULL), 0);
  EXPECT_STREQ(line,
               "splashfb.base=0xffffffffffffffff splashfb.width=4294967295 "
               "splashfb.height=4294967295 splashfb.stride=4294967295 "
               "splashfb.format=x2r10g10b10 x");
}

TEST(Handover, FillsABufferExactlyOrNotAtAll) {
  constexpr char kWanted[] = "androidboot.mode=charger ro";
  char line[sizeof kWanted] = "ro";
  EXPECT_EQ(bootlogo_pass_mode(line, sizeof line - 1, BOOTLOGO_MODE_CHARGER), BOOTLOGO_ERR_NO_ROOM);
  EXPECT_STREQ(line, "ro");
  EXPECT_EQ(bootlogo_pass_mode(line, sizeof line, BOOTLOGO_MODE_CHARGER), 0);
  EXPECT_STREQ(line, kWanted);
}

TEST(Handover, FindsAnArgumentAsTheKernelDoes) {
  EXPECT_STREQ(bootlogo_find_argument("a=1 b\ta=2 c", "a"), "2 c");
  EXPECT_STREQ(bootlogo_find_argument("--x a=", "a"), "");
  EXPECT_STREQ(bootlogo_find_argument("\"a=1 2\"", "a"), "1 2\"");
  for (const char* line : {"", "a", "ba=1", "ab=1", "x=\"y a=1\"", "x -- a=1", "x=\"y a=1"})
    EXPECT_EQ(bootlogo_find_argument(line, "a"), nullptr) << line;
}

}  // namespace
}  // namespace triptych::test
