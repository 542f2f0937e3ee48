#include "pixels/transform.hpp"

#include "support/pictures.hpp"

namespace triptych::test {
namespace {

TEST(Transform, TurnsClockwise) {
  const Image picture = noise({37, 21}, 1);
  for (const int degrees : {0, 90, 180, 270})
    EXPECT_TRUE(same_picture(rotated(picture, degrees), turned_clockwise(picture, degrees)));
}

TEST(Transform, ShrinkingAveragesFineDetail) {
  Image stripes({300, 9});
  for (std::size_t i = 0; i < stripes.pixels().size(); i += 2)
    stripes.pixels()[i] = 0xffffffff;
  const Image inner = cropped(scaled(stripes, {43, 3}), {2, 0, 39, 3});
  EXPECT_TRUE(same_picture(inner, Image({39, 3}, 0xff808080), 3));
}

TEST(Transform, AFlatColourStaysExactAtAnyScale) {
  for (const Size size : {Size{1, 1}, Size{7, 300}, Size{333, 41}})
    EXPECT_TRUE(same_picture(scaled(Image({50, 40}, 0xff102031), size), Image(size, 0xff102031)));
}

TEST(Transform, AHiddenColourDoesNotBleed) {
  const Image picture = pasted(Image({8, 8}, 0x00ff0000), Image({4, 4}, 0xff0000ff), 2, 2);
  const Image shown = on_canvas(picture, {50, 50}, Fit::kStretch, 0);
  EXPECT_EQ(shown.at(25, 25), 0xff0000ff);
  for (const Pixel pixel : shown.pixels())
    ASSERT_EQ(pixel & 0xff0000, 0U);
}

TEST(Transform, EachFitCoversItsOwnArea) {
  const Image white({20, 10}, 0xffffffff);
  const auto expect_white = [&](Fit fit, Size area) {
    EXPECT_TRUE(same_picture(on_canvas(white, {40, 60}, fit, 0x0000ff),
                             on_screen(Image(area, 0xffffffff), {40, 60}, 0x0000ff)));
  };
  expect_white(Fit::kCenter, {20, 10});
  expect_white(Fit::kShrink, {20, 10});
  expect_white(Fit::kContain, {40, 20});
  expect_white(Fit::kCover, {40, 60});
  expect_white(Fit::kStretch, {40, 60});
}

TEST(Transform, CoveringWithAThinPictureShowsItsMiddle) {
  const Image strip = pasted(Image({16000, 2}), Image({40, 2}, 0xffff0000), 7980, 0);
  EXPECT_TRUE(
      same_picture(on_canvas(strip, {60, 400}, Fit::kCover, 0), Image({60, 400}, 0xffff0000)));
}

TEST(Transform, AlphaBlendsOverTheBackground) {
  EXPECT_EQ(flattened(Image({1, 1}, 0x33ff0000), 0x0000ff).at(0, 0), 0xff3300cc);
}

}  // namespace
}  // namespace triptych::test
