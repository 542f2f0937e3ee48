#include "base/input.hpp"
#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "codec/bmp_writer.hpp"
#include "codec/gif/reader.hpp"
#include "codec/gif/writer.hpp"
#include "codec/picture.hpp"
#include "codec/png/writer.hpp"
#include "codec/rle565_writer.hpp"
#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "support/pictures.hpp"

namespace triptych::test {
namespace {

Image with_varied_alpha(Image picture) {
  Pixel alpha = 0;
  for (Pixel& pixel : picture.pixels())
    pixel = (pixel & ~kOpaque) | (alpha += 51) % 306 << 24;
  return picture;
}

TEST(Writers, FfmpegReadsBackEveryFormOfPngAndBmp) {
  const TempDir folder;
  std::vector<std::string> paths;
  std::vector<int> widths;
  std::vector<Image> expected;
  const auto add = [&](const Image& picture, const char* extension, ByteView file) {
    paths.push_back(folder / (std::to_string(paths.size()) + extension));
    write_file(paths.back(), file);
    widths.push_back(picture.width());
    expected.push_back(picture);
  };
  const Image busy_patch = pasted(sample_logo({601, 40}), noise({21, 9}, 2), 5, 5);
  for (const Image& picture : {noise({33, 17}, 1), noise({15, 15}, 1), busy_patch}) {
    const Image glassy = with_varied_alpha(picture);
    add(picture, ".png", encode_png(picture));
    add(picture, ".png", encode_png(picture, PngEffort::kFast));
    add(picture, ".png", encode_png(picture, PngEffort::kFrame));
    add(glassy, ".png", encode_png(glassy));
    add(picture, ".bmp", encode_bmp(picture));
    add(picture, ".bmp", encode_bmp(picture, BmpForm::kSmallest));
    add(glassy, ".bmp", encode_bmp(glassy, BmpForm::kWithAlpha));
  }
  const std::vector<Image> actual = decoded_by_ffmpeg(paths, widths);
  for (std::size_t i = 0; i < paths.size(); ++i)
    EXPECT_TRUE(same_picture(actual[i], expected[i])) << paths[i];
}

TEST(Writers, ALogoOfFewColoursMakesASmallBmp) {
  const Image logo = sample_logo({400, 300});
  EXPECT_LT(encode_bmp(logo, BmpForm::kSmallest).size(), logo.size().area() / 10);
}

TEST(Writers, ABmpsAlphaIsReadBack) {
  const Image picture = with_varied_alpha(Image({6, 2}, 0xffff0000));
  EXPECT_THAT(decode_picture(encode_bmp(picture, BmpForm::kWithAlpha), "x").row(0),
              testing::ElementsAre(0x33ff0000, 0x66ff0000, 0x99ff0000, 0xccff0000, 0xffff0000, 0));
}

TEST(Rle565Writer, RunsCrossRowsAndStopAt65535) {
  EXPECT_EQ(encode_rle565(Image({257, 255})), (Bytes{0xff, 0xff, 0, 0}));
  EXPECT_EQ(encode_rle565(Image({256, 256}, 0xffff0000)),
            (Bytes{0xff, 0xff, 0, 0xf8, 1, 0, 0, 0xf8}));
  Image full_run_then_white({256, 256});
  full_run_then_white.at(255, 255) = 0xffffffff;
  EXPECT_EQ(encode_rle565(full_run_then_white), (Bytes{0xff, 0xff, 0, 0, 1, 0, 0xff, 0xff}));
}

TEST(Rle565Writer, MatchesAPlainEncoder) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    const int width = 1 + static_cast<int>(seed * 37 % 500);
    const Image picture = pasted(sample_logo({width, 200}), noise({width / 2 + 1, 9}, seed), 0, 3);
    ASSERT_EQ(encode_rle565(picture), rle_file(picture)) << seed;
  }
}

TEST(GifWriter, FfmpegShowsEachFrameAndEqualOnesMerge) {
  const TempDir folder;
  const Image first = sample_logo({40, 30});
  const Image second = pasted(first, noise({10, 10}, 1), 20, 5);
  GifWriter writer(folder / "a.gif", first.size());
  for (const Image* frame : {&first, &first, &second, &first})
    writer.add(*frame, 1.0 / 3);
  writer.commit();

  const Image film =
      pasted(pasted(pasted(Image({40, 90}), first, 0, 0), second, 0, 30), first, 0, 60);
  EXPECT_TRUE(same_picture(decoded_by_ffmpeg(folder / "a.gif", 40), film));
  const Bytes file = read_file(folder / "a.gif");
  std::vector<int> delays;
  for (GifReader gif(file, "a.gif"); gif.next();)
    delays.push_back(gif.delay_ms());
  EXPECT_THAT(delays, testing::ElementsAre(670, 330, 330));
}

TEST(GifWriter, AGradientOfManyColoursStaysClose) {
  const TempDir folder;
  Image gradient({64, 64});
  for (int i = 0; i < 64 * 64; ++i)
    gradient.pixels()[i] = kOpaque | i % 64 << 16 | i / 64 << 8;
  GifWriter writer(folder / "a.gif", gradient.size());
  writer.add(gradient, 1);
  writer.commit();
  EXPECT_TRUE(same_picture(decoded_by_ffmpeg(folder / "a.gif", 64), gradient, 4));
}

}  // namespace
}  // namespace triptych::test
