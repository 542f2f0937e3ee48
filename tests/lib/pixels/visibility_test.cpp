#include "pixels/visibility.hpp"

#include <gmock/gmock.h>

#include "lib/container/unpacked.hpp"
#include "support/pictures.hpp"

namespace triptych::test {
namespace {

std::string said_of(const Image& logo, Rgb background) {
  return warnings_of([&] { warn_if_hidden(logo, background, "x"); });
}

Image with_block(const Image& logo, const Rect& area, Rgb color) {
  return pasted(logo, Image(area.size(), kOpaque | color), area.x, area.y);
}

TEST(Visibility, APartThatStandsAloneMustShow) {
  const Image mark = with_block(Image({60, 20}, 0), {1, 1, 15, 15}, 0xe65014);
  const Image logo = with_block(mark, {30, 1, 5, 15}, 0x101010);
  EXPECT_THAT(said_of(logo, 0), testing::HasSubstr("25% of the logo"));
  EXPECT_THAT(said_of(logo, 0), testing::HasSubstr("--background '#ffffff'"));
  EXPECT_EQ(said_of(logo, 0xffffff), "");
  EXPECT_THAT(said_of(with_block(mark, {30, 1, 5, 15}, 0xffffff), 0xf8f8f8),
              testing::HasSubstr("'#000000'"));
  EXPECT_THAT(said_of(with_block(logo, {50, 1, 5, 15}, 0xffffff), 0),
              testing::HasSubstr("'#b0b0b0'"));
}

TEST(Visibility, AnOutlineASpeckOrAnOpaquePictureIsNoCause) {
  const Image badge = with_block(Image({60, 40}, 0), {1, 1, 38, 38}, 0);
  const Image lettered = with_block(badge, {10, 15, 20, 10}, 0xffffff);
  EXPECT_NE(said_of(badge, 0), "");
  EXPECT_EQ(said_of(lettered, 0), "");
  EXPECT_EQ(said_of(with_block(lettered, {50, 1, 3, 3}, 0), 0), "");
  EXPECT_EQ(said_of(Image({8, 8}, 0xff050505), 0), "");
}

TEST(Visibility, ArmsThatMeetFurtherDownAreOnePart) {
  Image u = with_block(with_block(Image({30, 20}, 0), {1, 1, 5, 15}, 0), {20, 1, 5, 15}, 0xffffff);
  EXPECT_NE(said_of(u, 0), "");
  EXPECT_EQ(said_of(with_block(u, {1, 16, 24, 1}, 0), 0), "");
}

}  // namespace
}  // namespace triptych::test
