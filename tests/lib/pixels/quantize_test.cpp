#include "pixels/quantize.hpp"

#include "support/pictures.hpp"

namespace triptych::test {
namespace {

double mean_channel(const Image& picture, int shift) {
  double sum = 0;
  for (const Pixel pixel : picture.pixels())
    sum += pixel >> shift & 0xff;
  return sum / static_cast<double>(picture.size().area());
}

TEST(Quantize, EveryValueGoesToTheNearestLevel) {
  Image values({256, 3});
  for (int i = 0; i < 3 * 256; ++i)
    values.pixels()[i] = kOpaque | i % 256 << i / 256 * 8;
  EXPECT_TRUE(same_picture(quantized(values), rounded_to_565(values)));
}

TEST(Quantize, TruncatingDropsTheLowBits) {
  EXPECT_EQ(quantized(Image({1, 1}, 0xff070307), {.truncate = true}).at(0, 0), kOpaque);
  EXPECT_EQ(quantized(Image({1, 1}, 0xff070307)).at(0, 0), 0xff080408);
}

TEST(Quantize, NoModeChangesAnExactColour) {
  const Image exact = rounded_to_565(noise({120, 90}, 1));
  for (const Quantizing how : std::initializer_list<Quantizing>{
           {}, {.truncate = true}, {Dither::kOrdered}, {Dither::kFloydSteinberg}})
    EXPECT_TRUE(same_picture(quantized(exact, how), exact));
}

TEST(Quantize, DitheringKeepsTheMeanOfEveryShade) {
  for (const Dither dither : {Dither::kOrdered, Dither::kFloydSteinberg}) {
    for (Pixel shade = 0; shade < 256; ++shade) {
      const Image flat({48, 48}, kOpaque | shade * 0x010101);
      const Image dithered = quantized(flat, {dither});
      ASSERT_TRUE(same_picture(dithered, flat, 8)) << shade;
      for (const int shift : {0, 8, 16})
        ASSERT_NEAR(mean_channel(dithered, shift), shade, 0.5) << shade;
    }
  }
}

TEST(Quantize, AnExactAreaBesideADitheredOneStaysFlat) {
  const Image ground({40, 40}, 0xff102031);
  const Image patch({20, 20}, 0xff7f7f7f);
  for (const Dither dither : {Dither::kOrdered, Dither::kFloydSteinberg}) {
    const Image dithered = quantized(pasted(ground, patch, 10, 10), {dither});
    EXPECT_TRUE(same_picture(pasted(dithered, patch, 10, 10), pasted(ground, patch, 10, 10)));
  }
}

}  // namespace
}  // namespace triptych::test
