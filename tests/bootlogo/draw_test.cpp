// Placing, clipping, blending and dithering.
#include <climits>
#include <random>

#include "bootlogo/drawing.hpp"

namespace triptych::test {
namespace {

constexpr BmpKind kWithAlpha{124, 32, Packing::kBitFields, {0xff0000, 0xff00, 0xff, 0xff000000}};

int expected_start(int screen, int picture, int offset, std::uint32_t anchor) {
  if (anchor == BOOTLOGO_CENTER)
    return static_cast<int>(std::floor((screen - picture) / 2.0)) + offset;
  return anchor == BOOTLOGO_START ? offset : screen - picture - offset;
}

/// The picture that `file` gives on a screen of its own size, as scanned.
Image dithered(const Bytes& file, Size size, const Layout& layout, std::uint32_t rotation = 0) {
  const Screen screen(turned(size, rotation), layout);
  const bootlogo_placement placement{
      .rotation = rotation, .background = kBackground, .flags = BOOTLOGO_DITHER};
  EXPECT_EQ(bootlogo_draw(screen.surface(), Opened(file, size).image(), &placement), 0);
  return screen.picture();
}

TEST(CoreDraw, AnyPictureIsPlacedAndClippedOnAnyScreen) {
  std::mt19937 random(1);
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  for (int round = 0; round < 40; ++round) {
    for (const Sample& sample : all_samples({1 + below(90), 1 + below(40)})) {
      const Size size = sample.picture.size();
      const Size upright{1 + below(90), 1 + below(80)};
      const bootlogo_placement at{below(61) - 30,
                                  below(41) - 20,
                                  static_cast<std::uint32_t>(below(3)),
                                  static_cast<std::uint32_t>(below(3)),
                                  static_cast<std::uint32_t>(90 * below(4)),
                                  static_cast<Rgb>(below(1 << 24)),
                                  below(2) == 0 ? BOOTLOGO_FILL_SCREEN : 0};
      const Screen screen(turned(upright, at.rotation), layouts()[below(layouts().size())],
                          below(9), below(8));
      ASSERT_EQ(bootlogo_draw(screen.surface(), Opened(sample).image(), &at), 0);

      const Image expected =
          pasted(Image(upright, at.flags == 0 ? kUntouched : kOpaque | at.background),
                 blended(sample.picture, at.background),
                 expected_start(upright.width, size.width, at.x, at.x_anchor),
                 expected_start(upright.height, size.height, at.y, at.y_anchor));
      ASSERT_EQ(screen.difference(turned_clockwise(expected, at.rotation)), "")
          << sample.name << ", round " << round;
    }
  }
}

TEST(CoreDraw, ALogoInWideMarginsIsClippedSideways) {
  std::mt19937 random(2);
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  for (int round = 0; round < 200; ++round) {
    const Size size{1 + below(90), 1 + below(40)};
    const Image logo = rle565_sample({1 + below(30), 1 + below(30)}, round).picture;
    const Image picture = pasted(Image(size, 0xff00ff00), logo, below(70) - 5, below(30) - 5);
    const Size upright{1 + below(90), 1 + below(40)};
    const bootlogo_placement at{below(21) - 15, below(21) - 15, BOOTLOGO_START, BOOTLOGO_START,
                                round % 2 == 0 ? 90U : 270U};
    const Screen screen(turned(upright, at.rotation), layouts()[below(layouts().size())]);
    ASSERT_EQ(bootlogo_draw(screen.surface(), Opened(rle_file(picture), size).image(), &at), 0);
    const Image expected = pasted(Image(upright, kUntouched), picture, at.x, at.y);
    ASSERT_EQ(screen.difference(turned_clockwise(expected, at.rotation)), "") << "round " << round;
  }
}

TEST(CoreDraw, AQuarterTurnPutsTheTopLeftCornerTopRight) {
  const Screen screen({3, 2}, layout_of(BOOTLOGO_XRGB8888));
  const bootlogo_placement at{
      .x_anchor = BOOTLOGO_START, .y_anchor = BOOTLOGO_START, .rotation = 90};
  const Opened dot(bmp_file(Image({1, 1}, 0xff123456)));
  ASSERT_EQ(bootlogo_draw(screen.surface(), dot.image(), &at), 0);
  EXPECT_EQ(screen.picture().at(2, 0), 0xff123456);
}

TEST(CoreDraw, APictureFarOffTheScreenLeavesOnlyTheBackground) {
  const Opened file(bmp_sample({}, {5, 5}));
  for (const int far : {INT_MIN, INT_MIN + 3, -100, 100, INT_MAX - 3, INT_MAX}) {
    for (const std::uint32_t anchor : {BOOTLOGO_CENTER, BOOTLOGO_START, BOOTLOGO_END}) {
      const Screen screen({20, 20}, layouts()[0]);
      const bootlogo_placement at{far, 0, anchor, 0, 90, kBackground, BOOTLOGO_FILL_SCREEN};
      ASSERT_EQ(bootlogo_draw(screen.surface(), file.image(), &at), 0);
      EXPECT_EQ(screen.difference(Image({20, 20}, kOpaque | kBackground)), "") << far;
    }
  }
}

TEST(CoreDraw, LongRowsAreFilledAtAnyAlignment) {
  for (const Layout& layout : layouts()) {
    for (int offset = 0; offset < 8; ++offset) {
      const Size size{1030 + offset, 3};
      const Screen screen(size, layout, 2, offset);
      ASSERT_EQ(bootlogo_fill(screen.surface(), 0, nullptr, kBackground), 0);
      EXPECT_EQ(screen.difference(Image(size, kOpaque | kBackground)), "");
    }
  }
}

TEST(CoreDraw, ImpossibleArgumentsAreRefusedBeforeAnyPixel) {
  const Opened file(bmp_sample({}, {4, 4}));
  const Screen screen({4, 4}, layout_of(BOOTLOGO_RGB565));
  void* const base = screen.surface()->base;
  for (const bootlogo_surface& surface : {bootlogo_surface{nullptr, 4, 4, 8, BOOTLOGO_RGB565},
                                          {base, 0, 4, 8, BOOTLOGO_RGB565},
                                          {base, 4, 0, 8, BOOTLOGO_RGB565},
                                          {base, 4, 4, 7, BOOTLOGO_RGB565},
                                          {base, 0x80000004, 4, 8, BOOTLOGO_RGB565},
                                          {base, 4, 4, 8, 0},
                                          {base, 4, 4, 8, BOOTLOGO_FORMAT(16, 9, 5, 5, 6, 0, 5)}})
    EXPECT_EQ(bootlogo_draw(&surface, file.image(), nullptr), BOOTLOGO_ERR_SURFACE);
  for (const auto& [placement, error] :
       {std::pair{bootlogo_placement{.rotation = 1}, BOOTLOGO_ERR_ROTATION},
        {{.x_anchor = 3}, BOOTLOGO_ERR_ARGUMENT},
        {{.flags = 0x81}, BOOTLOGO_ERR_ARGUMENT}})
    EXPECT_EQ(bootlogo_draw(screen.surface(), file.image(), &placement), error);
  EXPECT_EQ(bootlogo_draw(screen.surface(), nullptr, nullptr), BOOTLOGO_ERR_ARGUMENT);
  EXPECT_TRUE(screen.is_untouched());
}

TEST(CoreDraw, EveryAlphaOfEveryValueBlendsToTheNearest) {
  Image picture({256, 256});
  Bytes file = bmp_headers(kWithAlpha, picture.size());
  for (Pixel alpha = 0; alpha < 256; ++alpha) {
    for (Pixel value = 0; value < 256; ++value)
      append_u32(file, picture.at(value, 255 - alpha) = alpha << 24 | value * 0x010101);
  }
  EXPECT_TRUE(same_picture(Opened(file).picture(), blended(picture, kBackground)));
}

TEST(CoreDither, EachGreyAveragesToItself) {
  for (const std::uint32_t format : {BOOTLOGO_RGB565, BOOTLOGO_BGR565, BOOTLOGO_XRGB1555}) {
    for (Pixel grey = 0; grey < 256; ++grey) {
      const Image flat({4, 4}, kOpaque | grey * 0x010101);
      const Image shown = dithered(bmp_file(flat), flat.size(), layout_of(format));
      ASSERT_TRUE(same_picture(shown, flat, 8));
      for (const int shift : {0, 8, 16}) {
        double sum = 0;
        for (const Pixel pixel : shown.pixels())
          sum += pixel >> shift & 0xff;
        ASSERT_NEAR(sum / 16, grey, 1) << layout_of(format).name;
      }
    }
  }
}

TEST(CoreDither, HalfWayBetweenTwoLevelsIsACheckerboard) {
  const Image shown = dithered(bmp_file(Image({8, 8}, 0xff040204)), {8, 8}, layouts()[0]);
  for (int i = 0; i < 64; ++i)
    ASSERT_EQ(shown.at(i % 8, i / 8), (i % 8 + i / 8) % 2 == 0 ? kOpaque : 0xff080408) << i;
}

TEST(CoreDither, ExactColoursAndTheBackgroundStayFlat) {
  const Image picture =
      pasted(rounded_to_565(noise({64, 64}, 1)), Image({9, 9}, kOpaque | kBackground), 3, 3);
  const bootlogo_placement at{.background = kBackground, .flags = BOOTLOGO_DITHER};
  for (const std::uint32_t format : {BOOTLOGO_RGB565, BOOTLOGO_BGR565, BOOTLOGO_XRGB8888}) {
    const Screen screen(picture.size(), layout_of(format));
    ASSERT_EQ(bootlogo_draw(screen.surface(), Opened(bmp_file(picture)).image(), &at), 0);
    EXPECT_EQ(screen.difference(picture), "");
  }
}

TEST(CoreDither, ThePatternIsTheSameForEveryKindOfFileAndTurnsWithTheScreen) {
  const Size size{71, 70};
  for (const Sample& sample :
       {splash_sample(size, true), rle565_sample(size), bmp_sample({40, 8, Packing::kRle8}, size),
        bmp_sample(kWithAlpha, size)}) {
    const Bytes plain = bmp_file(blended(sample.picture, kBackground));
    for (const std::uint32_t format : {BOOTLOGO_RGB565, BOOTLOGO_XRGB1555}) {
      const Image upright = dithered(plain, size, layout_of(format));
      for (const int rotation : kRotations)
        EXPECT_TRUE(same_picture(dithered(sample.file, size, layout_of(format), rotation),
                                 turned_clockwise(upright, rotation)))
            << sample.name << ", turned " << rotation;
    }
  }
}

TEST(CorePosition, FollowsSplashpos) {
  const Screen screen({100, 50}, layouts()[0]);
  for (const auto& [text, x, y] : {std::tuple{"m,m", 45, 20},
                                   {"0,0", 0, 0},
                                   {"7,m", 7, 20},
                                   {"-1,-1", 90, 40},
                                   {"-11,3", 80, 3},
                                   {"0x10,-0", 16, 0},
                                   {" 5 , m\r\n", 5, 20}}) {
    bootlogo_placement at{};
    ASSERT_EQ(bootlogo_parse_position(&at, text), 0) << text;
    const bootlogo_rect area = bootlogo_place(screen.surface(), 10, 10, &at);
    EXPECT_EQ(std::pair(area.x, area.y), std::pair(x, y)) << text;
  }
}

TEST(CorePosition, BadTextChangesNothing) {
  for (const char* text :
       {"", "5", "5,", ",5", "m,mm", "-,1", "1,2,3", "1.5,2", "0x,1", "1,99999999999"}) {
    bootlogo_placement at{.x = 3};
    EXPECT_EQ(bootlogo_parse_position(&at, text), BOOTLOGO_ERR_POSITION) << text;
    EXPECT_EQ(at.x, 3);
  }
}

TEST(CoreFormat, IsFoundByItsMasksOrItsName) {
  for (const auto& [name, format, bytes, masks] : layouts())
    EXPECT_EQ(bootlogo_format_from_masks(8 * bytes, masks[0], masks[1], masks[2]), format) << name;
  for (const auto& [name, format] : {std::pair{"r5g6b5", BOOTLOGO_RGB565},
                                     {"x1r5g5b5", BOOTLOGO_XRGB1555},
                                     {"r8g8b8", BOOTLOGO_RGB888},
                                     {"x8r8g8b8", BOOTLOGO_XRGB8888},
                                     {"x8b8g8r8", BOOTLOGO_XBGR8888},
                                     {"x2r10g10b10", BOOTLOGO_XRGB2101010}}) {
    EXPECT_EQ(bootlogo_format_from_name(name), format);
    EXPECT_STREQ(bootlogo_format_name(format), name);
  }
  EXPECT_EQ(bootlogo_format_from_name("a8r8g8b8"), BOOTLOGO_XRGB8888);
  EXPECT_EQ(bootlogo_format_name(BOOTLOGO_BGR565), nullptr);
}

TEST(CoreFormat, ImpossibleOnesAreZero) {
  for (const char* name : {"", "rgb565", "r5g6", "r3g3b2", "r5g6b6", "x8x8r8g8b8", "r5g6b5 "})
    EXPECT_EQ(bootlogo_format_from_name(name), 0U) << name;
  EXPECT_EQ(bootlogo_format_from_masks(16, 0xf800, 0xfe0, 0x1f), 0U);
  EXPECT_EQ(bootlogo_format_from_masks(16, 0xb800, 0x7e0, 0x1f), 0U);
  EXPECT_EQ(bootlogo_format_from_masks(16, 0xff0000, 0xff00, 0xff), 0U);
}

TEST(CoreFormat, PacksToTheNearestAndUnpacksWhiteAsWhite) {
  EXPECT_EQ(bootlogo_pack(BOOTLOGO_RGB565, 0x050305), 0x0821U);
  EXPECT_EQ(bootlogo_pack(BOOTLOGO_XBGR8888, 0x112233), 0xff332211);
  EXPECT_EQ(bootlogo_unpack(BOOTLOGO_RGB565, 0x8410), 0x848284U);
  for (const Layout& layout : layouts())
    EXPECT_EQ(bootlogo_unpack(layout.format, bootlogo_pack(layout.format, 0xffffff)), 0xffffffU);
}

}  // namespace
}  // namespace triptych::test
