// 565RLE, splash.img, plain pixels, and telling the kinds apart.
#include <set>

#include "bootlogo/drawing.hpp"

namespace triptych::test {
namespace {

Bytes records(std::initializer_list<std::pair<int, int>> runs) {
  Bytes file;
  for (const auto& [count, color] : runs)
    append_u32(file, color << 16 | count);
  return file;
}

TEST(CoreRle565, IsDrawnOnEveryFormatInEveryRotation) {
  expect_drawn_everywhere(rle565_sample({71, 45}));
  expect_drawn_everywhere(rle565_sample({1, 1}));
}

TEST(CoreRle565, FillsAScreenOfItsSizeAtAnyStrideAndAlignment) {
  for (const Size size : {Size{1, 9}, Size{33, 20}, Size{1100, 40}}) {
    const Sample sample = rle565_sample(size);
    for (const std::uint32_t format : {BOOTLOGO_RGB565, BOOTLOGO_XRGB8888}) {
      for (int padding = 0; padding <= 4; ++padding) {
        for (int offset = 0; offset <= 4; ++offset) {
          const Screen screen(size, layout_of(format), padding, offset);
          ASSERT_EQ(bootlogo_draw(screen.surface(), Opened(sample).image(), nullptr), 0);
          ASSERT_EQ(screen.difference(sample.picture), "") << padding << ' ' << offset;
        }
      }
    }
  }
}

TEST(CoreRle565, EmptyRunsAndTrailingBytesAreSkipped) {
  const Bytes file = joined(records({{0, 1}, {65535, 0xffff}, {0, 2}, {1, 0xf800}}), {9, 9, 9});
  Image expected({256, 256}, 0xffffffff);
  expected.at(255, 255) = 0xffff0000;
  EXPECT_TRUE(same_picture(Opened(file, {256, 256}).picture(), expected));
  EXPECT_EQ(bootlogo_rle565_pixels(file.data(), file.size()), 65536U);
}

TEST(CoreRle565, NeedsASizeThatItsPixelsFit) {
  const Bytes file = records({{7, 1}, {5, 2}});
  EXPECT_TRUE(is_refused(file, BOOTLOGO_ERR_NEEDS_SIZE));
  EXPECT_TRUE(is_refused(file, BOOTLOGO_ERR_WRONG_SIZE, {4, 4}));
  EXPECT_TRUE(is_refused(file, BOOTLOGO_ERR_WRONG_SIZE, {5, 2}));
  EXPECT_EQ(Opened(file, {4, 2}).error(), 0) << "whole rows are left over";
  EXPECT_EQ(Opened(file, {7, 1}).error(), 0) << "a run ends on the last pixel";
  bootlogo_image image;
  EXPECT_EQ(bootlogo_open_rle565(&image, file.data(), file.size(), 5, 2), 0);
}

TEST(CoreRle565, MayStartLikeABmp) {
  const Bytes file = records({{'B' | 'M' << 8, 0x1f}, {20000 - ('B' | 'M' << 8), 0x1f}});
  EXPECT_TRUE(same_picture(Opened(file, {200, 100}).picture(), Image({200, 100}, 0xff0000ff)));
}

TEST(CoreSplash, IsDrawnOnEveryFormatInEveryRotation) {
  expect_drawn_everywhere(splash_sample({37, 21}, false));
  expect_drawn_everywhere(splash_sample({301, 21}, true));
}

TEST(CoreSplash, ThePictureIsFoundWhereVendorsPutIt) {
  const Sample splash = splash_sample({9, 4}, true);
  for (const int offset : {1024, 4096})
    EXPECT_TRUE(same_picture(Opened(joined(Bytes(offset), splash.file)).picture(), splash.picture));
  const Sample bmp = bmp_sample({}, {9, 4});
  const Bytes newer = joined(Bytes(16384), bmp.file);
  EXPECT_TRUE(same_picture(Opened(newer).picture(), bmp.picture));
  EXPECT_TRUE(is_refused(ByteView(newer).first(16450), BOOTLOGO_ERR_TRUNCATED));
}

TEST(CoreSplash, DamageIsNamed) {
  EXPECT_TRUE(is_refused(joined(splash_header({2, 2}, true), {0x83, 1, 2, 3}), BOOTLOGO_ERR_RUN));
  EXPECT_TRUE(is_refused(splash_header({0, 2}, false), BOOTLOGO_ERR_DIMENSIONS));
  EXPECT_TRUE(is_refused(splash_header({-1, 2}, true), BOOTLOGO_ERR_TOO_LARGE));
}

TEST(CorePixels, EveryFormatIsTurnedWithoutLoss) {
  const Sample sample = bmp_sample({}, {21, 9});
  for (const Layout& layout : layouts()) {
    const Screen from({21, 9}, layout, 3, 1);
    const Screen to({9, 21}, layout);
    ASSERT_EQ(bootlogo_draw(from.surface(), Opened(sample).image(), nullptr), 0);
    bootlogo_image image;
    ASSERT_EQ(bootlogo_open_pixels(&image, from.surface()), 0);
    const bootlogo_placement placement{.rotation = 90};
    ASSERT_EQ(bootlogo_draw(to.surface(), &image, &placement), 0);
    EXPECT_EQ(to.difference(turned_clockwise(sample.picture, 90)), "");
  }
}

TEST(CoreOpen, ReportsTheKind) {
  EXPECT_EQ(Opened(bmp_sample({}, {2, 2})).image()->kind, BOOTLOGO_KIND_BMP);
  EXPECT_EQ(Opened(rle565_sample({2, 2})).image()->kind, BOOTLOGO_KIND_RLE565);
  EXPECT_EQ(Opened(splash_sample({2, 2}, true)).image()->kind, BOOTLOGO_KIND_SPLASH);
}

TEST(CoreOpen, OtherFilesAreNamed) {
  const Size screen{800, 480};
  const Bytes tail(64, 7);
  EXPECT_TRUE(is_refused({}, BOOTLOGO_ERR_EMPTY, screen));
  EXPECT_TRUE(is_refused(Bytes(1 << 16, 0), BOOTLOGO_ERR_EMPTY, screen));
  EXPECT_TRUE(is_refused(Bytes(1 << 16, 0xff), BOOTLOGO_ERR_UNKNOWN_FILE, screen));
  EXPECT_TRUE(is_refused(Bytes{'B'}, BOOTLOGO_ERR_UNKNOWN_FILE, screen));
  EXPECT_TRUE(is_refused(joined({0x1f, 0x8b, 8}, tail), BOOTLOGO_ERR_GZIP, screen));
  EXPECT_TRUE(is_refused(joined({0x89, 'P', 'N', 'G'}, tail), BOOTLOGO_ERR_PNG, screen));
  EXPECT_TRUE(is_refused(joined({0xff, 0xd8, 0xff}, tail), BOOTLOGO_ERR_JPEG, screen));
  EXPECT_TRUE(is_refused(bytes_of("This is a text that was saved as logo.bmp by mistake.\n"),
                         BOOTLOGO_ERR_WRONG_SIZE, {320, 240}));
}

TEST(CoreOpen, NullPointersAreRefused) {
  bootlogo_image image;
  EXPECT_EQ(bootlogo_open(nullptr, "BM", 2, 1, 1), BOOTLOGO_ERR_ARGUMENT);
  EXPECT_EQ(bootlogo_open(&image, nullptr, 2, 1, 1), BOOTLOGO_ERR_ARGUMENT);
  EXPECT_EQ(bootlogo_open_pixels(&image, nullptr), BOOTLOGO_ERR_SURFACE);
}

TEST(CoreErrors, EachCodeHasItsOwnText) {
  std::set<std::string> texts{bootlogo_strerror(-1)};
  for (int error = 0; error <= BOOTLOGO_ERR_STAGING; ++error)
    EXPECT_TRUE(texts.insert(bootlogo_strerror(error)).second) << error;
  EXPECT_STREQ(bootlogo_strerror(1000), "unknown error");
  for (const auto& [error, word] : {std::pair{BOOTLOGO_ERR_TRUNCATED, "cut short"},
                                    {BOOTLOGO_ERR_TOO_LARGE, "16384"},
                                    {BOOTLOGO_ERR_MASKS, "masks"},
                                    {BOOTLOGO_ERR_PNG, "PNG"},
                                    {BOOTLOGO_ERR_OVERLAP, "overlap"},
                                    {BOOTLOGO_ERR_STAGING, "staging"}})
    EXPECT_NE(std::string(bootlogo_strerror(error)).find(word), std::string::npos) << word;
}

}  // namespace
}  // namespace triptych::test
