#include <fmt/core.h>

#include <random>

#include "workbench.hpp"

namespace triptych::test {
namespace {

using Build = Workbench;

constexpr const char* kKitZip = "kit/bootanimation.zip";

std::string build_from(const Image& art, const Words& options) {
  put("art.png", png_of(art));
  Words arguments{"build", "art.png", "-o", "kit"};
  arguments.insert(arguments.end(), options.begin(), options.end());
  return quietly(arguments);
}

void expect_every_stage_to_show(const Image& screen) {
  EXPECT_TRUE(same_picture(from_bmp(contents_of("kit/logo.bmp")), screen));
  EXPECT_TRUE(same_picture(from_rle(contents_of("kit/initlogo.rle"), screen.size()), screen));
  EXPECT_TRUE(same_picture(from_png(from_zip(kKitZip, "part0/00000.png")), screen));
}

TEST_F(Build, GivesEveryStageTheSamePixels) {
  std::mt19937 random(2);
  const auto from_1_to = [&random](int most) { return 1 + static_cast<int>(random() % most); };
  for (int round = 0; round < 10; ++round) {
    SCOPED_TRACE(round);
    const Size screen{from_1_to(70), from_1_to(70)};
    const Image art = noise({from_1_to(screen.width), from_1_to(screen.height)}, round);
    const Rgb background = random() & 0xffffff;
    const std::string size = fmt::format("{}x{}", screen.width, screen.height);
    build_from(art, {"--size", size, "--background", fmt::format("#{:06x}", background)});
    const Image expected = rounded_to_565(on_screen(art, screen, background));
    expect_every_stage_to_show(expected);
    EXPECT_TRUE(same_picture(previewed(kKitZip), expected));
    EXPECT_THAT(bootart({"check", "kit", "--size", size}).out,
                HasSubstr("every stage shows the same pixels"));
  }
}

TEST_F(Build, KeepsTheStagesAlikeWhenItScalesAndDithers) {
  for (const char* dither : {"ordered", "floyd-steinberg"}) {
    build_from(emblem({200, 90}), {"--size", "64x48", "--fit", "cover", "--dither", dither});
    const Image screen = from_bmp(contents_of("kit/logo.bmp"));
    expect_every_stage_to_show(screen);
    EXPECT_EQ(std::ranges::count(screen.pixels(), kOpaque), 0) << "cover leaves no border";
  }
}

TEST_F(Build, KeepsTrueColorWhereAFormatCan) {
  const Image art = noise({32, 24}, 1);
  build_from(art, {"--size", "32x24", "--true-color"});
  EXPECT_TRUE(same_picture(from_bmp(contents_of("kit/logo.bmp")), art));
  EXPECT_TRUE(same_picture(previewed(kKitZip), art));
  EXPECT_TRUE(
      same_picture(from_rle(contents_of("kit/initlogo.rle"), art.size()), rounded_to_565(art)));
}

TEST_F(Build, BlendsTransparentArtOverTheBackground) {
  Image art({3, 1}, 0x00ff00ff);
  art.at(1, 0) = 0x80ff0000;
  art.at(2, 0) = kGreen;
  build_from(art, {"--size", "3x1", "--background", "0000ff", "--true-color"});
  EXPECT_THAT(from_bmp(contents_of("kit/logo.bmp")).pixels(),
              ElementsAre(kBlue, 0xff80007f, kGreen));
}

TEST_F(Build, ShinesOnTheLogoAloneAndEndsOnIt) {
  const Image logo({40, 20}, kRed);
  // The second picture brings a white background of its own, where --background is black.
  for (const auto& [art, background] :
       {std::pair(logo, 0), {on_screen(logo, {64, 48}, 0xffffff), 0xffffff}}) {
    build_from(art, {"--size", "64x48"});
    const Image plain = on_screen(logo, {64, 48}, background);
    const Image lit = previewed(kKitZip, {"--frame", "18"});
    EXPECT_GT(lit.at(32, 24) & 0xff, 0x80U) << "the light is at the centre half way through";
    EXPECT_TRUE(same_picture(pasted(lit, logo, 12, 14), plain));
    EXPECT_TRUE(same_picture(previewed(kKitZip, {"--exit-at", "18", "--frame", "18"}), plain));
  }
}

TEST_F(Build, MakesAKitThatPassesAStrictCheck) {
  build_from(Image({20, 20}, kWhite), {"--size", "96x64"});
  EXPECT_THAT(names_in("kit"),
              ElementsAre("bootanimation.zip", "initlogo.rle", "logo.bmp", "preview.gif"));
  EXPECT_TRUE(is_sound_and_stored(kKitZip));
  EXPECT_EQ(bootart({"check", "kit", "--strict"}).status, 0);
}

TEST_F(Build, TakesOwnArtForEachStageAndPreviewsThemInOrder) {
  const std::vector<Pixel> colors{kRed, kGreen, kBlue, kWhite, 0xffffff00};
  const Words stages{"--loader", "--logo2", "--kernel", "--init", "--animation"};
  Words options{"--size", "8x8"};
  for (std::size_t i = 0; i < stages.size(); ++i) {
    put(fmt::format("{}.png", i), png_of(Image({8, 8}, colors[i])));
    options.insert(options.end(), {stages[i], fmt::format("{}.png", i)});
  }
  build_from(emblem({8, 8}), options);
  EXPECT_EQ(from_bmp(contents_of("kit/logo2.bmp")).at(0, 0), kGreen);
  EXPECT_EQ(from_bmp(contents_of("kit/kernel.bmp")).at(0, 0), kBlue);

  std::vector<Pixel> shown;
  for (const Image& frame : from_gif("kit/preview.gif", 10))
    if (shown.size() < colors.size() && (shown.empty() || shown.back() != frame.at(0, 0)))
      shown.push_back(frame.at(0, 0));
  EXPECT_EQ(shown, colors);
}

TEST_F(Build, RemovesTheOptionalFilesOfAnEarlierKitButNotTheUsers) {
  build_from(emblem({8, 8}), {"--size", "8x8", "--kernel", "art.png"});
  put("kit/notes.txt", "mine");
  build_from(emblem({8, 8}), {"--size", "8x8", "--no-preview"});
  EXPECT_THAT(names_in("kit"),
              ElementsAre("bootanimation.zip", "initlogo.rle", "logo.bmp", "notes.txt"));
}

TEST_F(Build, TakesAZipAsItIsAndLoopsAGif) {
  put("own.zip", zip_of({{"desc.txt", "8 8 5\np 0 0 a\n"}, {"a/1.png", png_of(noise({8, 8}, 1))}}));
  build_from(emblem({8, 8}), {"--size", "8x8", "--animation", "own.zip"});
  EXPECT_EQ(contents_of(kKitZip), contents_of("own.zip"));

  put("own.gif", gif_of({{Image({4, 4}, kRed), 100}, {Image({4, 4}, kBlue), 100}}));
  build_from(emblem({8, 8}), {"--size", "8x8", "--animation", "own.gif"});
  EXPECT_TRUE(
      same_picture(previewed(kKitZip, {"--frame", "1"}), on_screen(Image({4, 4}, kBlue), {8, 8})));
}

TEST_F(Build, MakesASmallBmpThatShowsTheSameScreen) {
  const Image art = pasted(Image({31, 20}), Image({9, 5}, kRed), 3, 11);
  build_from(art, {"--size", "320x240", "--small-bmp"});
  EXPECT_LT(contents_of("kit/logo.bmp").size(), 2000U);
  EXPECT_TRUE(same_picture(on_screen(from_bmp(contents_of("kit/logo.bmp")), {320, 240}),
                           on_screen(art, {320, 240})));
}

TEST_F(Build, WarnsOfArtThatIsCroppedOrInvisible) {
  put("wide.png", png_of(emblem({40, 8})));
  EXPECT_TRUE(
      refused(bootart({"build", "wide.png", "-o", "kit", "--size", "8x8", "--fit", "center"}),
              "--fit shrink", 0));
  put("dark.png", png_of(Image({4, 4}, 0x80000000)));
  EXPECT_TRUE(
      refused(bootart({"build", "dark.png", "-o", "kit", "--size", "8x8"}), "--background", 0));
}

TEST_F(Build, NeverReplacesItsOwnArt) {
  const Bytes art = bmp_file(noise({8, 8}, 1));
  put("kit/logo.bmp", art);
  EXPECT_TRUE(refused(bootart({"build", "kit/logo.bmp", "-o", "kit", "--size", "8x8"}), "replace"));
  EXPECT_EQ(contents_of("kit/logo.bmp"), text_of(art));
}

TEST_F(Build, WritesNothingForBadArt) {
  put("cut.png", png_of(noise({16, 16}, 1)).substr(0, 200));
  EXPECT_TRUE(refused(bootart({"build", "cut.png", "-o", "kit", "--size", "16x16"}), "cut.png"));
  EXPECT_TRUE(refused(bootart({"build", "gone.png", "-o", "kit", "--size", "16x16"}), "gone.png"));
  EXPECT_TRUE(refused(bootart({"build", "cut.png", "-o", "kit"}), "--size", 2));
  EXPECT_THAT(names_in("."), ElementsAre("cut.png"));
}

}  // namespace
}  // namespace triptych::test
