#include "still/still_logo.hpp"

#include <cstdio>
#include <random>

#include "base/input.hpp"
#include "codec/png/writer.hpp"
#include "codec/rle565_writer.hpp"
#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "lib/container/sample_partitions.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"

namespace triptych::test {
namespace {

Image shown_on(const StillLogo& logo, Size screen) {
  Image picture(screen, 0xffff00ff);
  logo.draw(picture.surface());
  return picture;
}

Image painted(Size size, const std::function<Rgb(int x, int y)>& color_at) {
  Image picture(size);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x)
      picture.at(x, y) = kOpaque | color_at(x, y);
  }
  return picture;
}

TEST(StillLogo, EachKindIsKnownByContent) {
  const Image picture = sample_logo({96, 160});
  for (const auto& [file, kind] : std::initializer_list<std::pair<Bytes, LogoKind>>{
           {bmp_file(picture), LogoKind::kBmp},
           {gzipped(bmp_file(picture)), LogoKind::kBmp},
           {rle_file(picture), LogoKind::kRle565},
           {gzipped(rle_file(picture)), LogoKind::kRle565},
           {raw_565(picture), LogoKind::kRaw565},
           {raw_32(picture), LogoKind::kRaw32},
           {encode_png(picture), LogoKind::kPng},
           {jpeg_file(picture), LogoKind::kJpeg},
           {splash_entry(picture, true), LogoKind::kSplash}}) {
    for (const LogoHints& hints :
         {LogoHints{}, LogoHints{.size = picture.size()}, LogoHints{.screen = picture.size()}}) {
      const StillLogo logo(file, "x", hints);
      EXPECT_EQ(logo.kind(), kind) << describe(kind);
      EXPECT_TRUE(logo.candidates().empty()) << describe(kind);
      EXPECT_TRUE(same_picture(logo.to_image(), picture, kind == LogoKind::kJpeg ? 4 : 0))
          << describe(kind);
    }
  }
}

TEST(StillLogo, InfersAnySizeWithOrWithoutDithering) {
  std::mt19937 random(1);
  for (int round = 0; round < 30; ++round) {
    const Size size{static_cast<int>(100 + random() % 300), static_cast<int>(100 + random() % 300)};
    Image picture = sample_logo(size);
    for (Pixel& pixel : picture.pixels())
      pixel ^= 0x030103;
    const StillLogo logo(encode_rle565(picture, {static_cast<Dither>(round % 3)}), "x");
    EXPECT_EQ(logo.size(), size) << round;
    EXPECT_TRUE(logo.candidates().empty()) << round;
  }
}

TEST(StillLogo, IsNeverSureOfAWrongSizeForATestPattern) {
  const Size size{400, 240};
  const std::vector<Image> patterns{
      Image(size, 0xff102031),
      noise(size, 1),
      painted(size, [](int x, int y) { return (x / 40 + y / 40) % 2 * 0xffffff; }),
      painted(size, [](int x, int y) { return (x + y) / 20 % 2 * 0xffffff; }),
      painted(size, [](int x, int y) { return (x < 200 ? 0xff0000 : 0) | (y < 120 ? 0xff00 : 0); }),
      painted(size, [](int, int y) { return y / 80 * 0x7f; }),
      painted(size, [](int x, int) { return x / 50 * 0x1f0d17; }),
      painted(size, [](int x, int y) { return x * 255 / 399 << 16 | y << 8; })};
  for (const Image& pattern : patterns) {
    SCOPED_TRACE(&pattern - patterns.data());
    const StillLogo alone(rle_file(pattern), "x");
    if (alone.candidates().empty())
      EXPECT_EQ(alone.size(), size);
    else
      EXPECT_THAT(alone.candidates(), testing::Contains(size));
    EXPECT_TRUE(same_picture(shown_on(StillLogo(rle_file(pattern), "x", {.screen = size}), size),
                             rounded_to_565(pattern)));
  }
}

TEST(StillLogo, ALogoOfAnotherSizeIsCentred) {
  const Size screen{200, 120};
  // The last has as many pixels as the screen.
  for (const Size size : {Size{75, 61}, Size{260, 300}, Size{120, 200}}) {
    const StillLogo logo(rle_file(sample_logo(size)), "x", {.screen = screen});
    EXPECT_TRUE(same_picture(shown_on(logo, screen), on_screen(sample_logo(size), screen)));
  }
}

TEST(StillLogo, ALogoMadeForTheStrideStartsAtTheLeftEdge) {
  const Size screen{150, 100};
  for (const auto& [width, stride] : {std::pair{160, 0}, {256, 256}}) {
    const Image padded = sample_logo({width, 100});
    const StillLogo logo(rle_file(padded), "x", {.screen = screen, .stride = stride});
    EXPECT_TRUE(same_picture(shown_on(logo, screen), pasted(Image(screen), padded, 0, 0)));
  }
}

TEST(StillLogo, EmptyRunsStrayBytesAndPartitionPaddingAreSkipped) {
  const Image picture = sample_logo({96, 160});
  for (const Bytes& tail : {Bytes{1, 2, 3}, Bytes(1 << 16)}) {
    const StillLogo logo(joined({Bytes{0, 0, 0xff, 0xff}, rle_file(picture), tail}), "x");
    EXPECT_TRUE(same_picture(logo.to_image(), picture));
  }
}

TEST(StillLogo, AFirstRunMaySpellBM) {
  constexpr std::size_t kBM = 'B' | 'M' << 8;
  Image picture = pasted(Image({200, 300}), sample_logo({200, 190}), 0, 110);
  picture.pixels()[kBM] = 0xffffffff;
  const Bytes file = rle_file(picture);
  ASSERT_TRUE(text_of(file).starts_with("BM"));
  EXPECT_TRUE(same_picture(StillLogo(file, "x").to_image(), picture));
}

TEST(StillLogo, AFileThatIsNoLogoIsRefusedWithItsCause) {
  const auto opening = [](const Bytes& file, const LogoHints& hints = {}) {
    return [=] { const StillLogo logo(file, "x", hints); };
  };
  const Bytes rle = rle_file(sample_logo({240, 320}));
  const Bytes bmp = bmp_file(sample_logo({24, 32}));
  EXPECT_THAT(opening({}), fails_with("empty"));
  EXPECT_THAT(opening(Bytes(4096, 0xff)), fails_with("erased"));
  EXPECT_THAT(opening(joined({bytes_of("404 Not Found\n")})), fails_with("is text"));
  EXPECT_THAT(opening(Bytes(bmp.begin(), bmp.end() - 100)), fails_with("x: "));
  EXPECT_THAT(opening(rle, {.size = Size{240, 400}}), fails_with("it looks like 240x320"));
  EXPECT_THAT(opening(Bytes(rle.begin(), rle.begin() + 2000), {.screen = Size{240, 320}}),
              fails_with("cut short"));
}

TEST(StillLogo, EveryShippedFileGivesItsSizeFromItsPixels) {
  SKIP_WITHOUT_CORPUS();
  for (const std::string& path : corpus_files("rle", ".rle")) {
    const StillLogo logo(read_file(path), "x");
    const std::string ending = path.substr(path.rfind('-') + 1);
    EXPECT_TRUE(logo.candidates().empty()) << path;
    if (ending.starts_with("raw")) {
      const bool is_deep = ending == "raw32.rle";
      EXPECT_EQ(logo.kind(), is_deep ? LogoKind::kRaw32 : LogoKind::kRaw565) << path;
      EXPECT_EQ(logo.size(), (is_deep ? Size{800, 480} : Size{1024, 768})) << path;
    } else {
      EXPECT_EQ(logo.kind(), LogoKind::kRle565) << path;
      EXPECT_EQ(fmt::format("{}x{}.rle", logo.size().width, logo.size().height), ending);
    }
  }
}

}  // namespace
}  // namespace triptych::test
