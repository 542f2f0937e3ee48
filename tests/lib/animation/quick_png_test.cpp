#include "animation/quick_png.hpp"

#include "base/input.hpp"
#include "image/frame_decoder.hpp"
#include "lib/animation/fixtures.hpp"
#include "lib/animation/png_samples.hpp"
#include "support/paths.hpp"

namespace triptych::test {
namespace {

Image decoded_by_libpng(ByteView file) {
  Image picture;
  decode_frame(file, "a.png", picture);
  return picture;
}

TEST(QuickPng, AgreesWithLibpngOnEveryLayoutAndFilter) {
  std::mt19937 random(1);
  for (const RowKernels* kernels : supported_row_kernels()) {
    QuickPng png(*kernels);
    Image picture;
    for (const PngLayout& layout : kCommonPngLayouts) {
      for (const int filters : {PNG_FILTER_NONE, PNG_FILTER_SUB, PNG_FILTER_UP, PNG_FILTER_AVG,
                                PNG_FILTER_PAETH, PNG_ALL_FILTERS}) {
        for (const Size size : {Size{1, 1}, Size{3, 5}, Size{151, 19}}) {
          for (const bool is_interlaced : {false, true}) {
            const Bytes file = sample_png(size, layout, filters, is_interlaced, random);
            ASSERT_TRUE(png.decode(file, picture));
            ASSERT_TRUE(same_picture(picture, decoded_by_libpng(file)))
                << kernels->name << ": type " << layout.color_type << ", filters " << filters;
          }
        }
      }
    }
  }
}

TEST(QuickPng, LeavesOtherLayoutsToLibpng) {
  std::mt19937 random(2);
  for (const PngLayout layout :
       {PngLayout{PNG_COLOR_TYPE_RGB, 16}, PngLayout{PNG_COLOR_TYPE_GA, 8}}) {
    const Bytes file = sample_png({9, 7}, layout, PNG_ALL_FILTERS, false, random);
    Player player(loaded(lettered_zip("9 7 30\np 1 0 p\n", {}).add("p/0", file)));
    ASSERT_TRUE(player.next());
    EXPECT_TRUE(same_picture(*player.scene().picture, over_color(decoded_by_stb(file), 0), 1));
  }
}

TEST(QuickPng, TakesNoFileThatIsCutOrDamaged) {
  constexpr std::size_t kEndChunk = 12;
  std::mt19937 random(3);
  const Bytes file =
      sample_png({40, 20}, {PNG_COLOR_TYPE_PALETTE, 4}, PNG_ALL_FILTERS, false, random);
  QuickPng png;
  Image picture;
  for (std::size_t at = 0; at < file.size() - kEndChunk; ++at) {
    Bytes damaged = file;
    damaged[at] ^= 0x10;
    ASSERT_FALSE(png.decode(damaged, picture)) << at;
    ASSERT_FALSE(png.decode(ByteView(file).first(at), picture)) << at;
  }
}

TEST(QuickPng, AgreesWithLibpngOnPngSuite) {
  SKIP_WITHOUT_CORPUS();
  int taken = 0;
  for (const std::string& path : corpus_files("pngsuite", ".png")) {
    const Bytes file = read_file(path);
    if (Image picture; QuickPng().decode(file, picture)) {
      EXPECT_TRUE(same_picture(picture, decoded_by_libpng(file))) << path;
      ++taken;
    }
  }
  EXPECT_GT(taken, 20);
}

}  // namespace
}  // namespace triptych::test
