#include "workbench.hpp"

namespace triptych::test {
namespace {

using Preview = Workbench;

void put_traffic_light() {
  put("light.zip", zip_of({{"desc.txt", "4 4 10\np 1 1 a\np 0 0 b\nc 1 0 c\n"},
                           {"a/0.png", png_of(Image({4, 4}, kRed))},
                           {"b/0.png", png_of(Image({4, 4}, kGreen))},
                           {"c/0.png", png_of(Image({4, 4}, kBlue))}}));
}

std::vector<Pixel> colors_of_gif(Words options) {
  options.insert(options.begin(), {"preview", "light.zip", "-o", "light.gif"});
  quietly(options);
  std::vector<Pixel> colors;
  for (const Image& frame : from_gif("light.gif", 10))
    colors.push_back(frame.at(0, 0));
  return colors;
}

TEST_F(Preview, PlacesAndTurnsAStillOnTheScreen) {
  const Image logo = noise({7, 4}, 1);
  put("logo.bmp", bmp_file(logo));
  EXPECT_TRUE(same_picture(previewed("logo.bmp"), logo));
  EXPECT_TRUE(same_picture(previewed("logo.bmp", {"--screen", "20x11", "--background", "#123456"}),
                           on_screen(logo, {20, 11}, 0x123456)));
  EXPECT_TRUE(same_picture(previewed("logo.bmp", {"--screen", "4x2"}), on_screen(logo, {4, 2})));
  EXPECT_TRUE(same_picture(previewed("logo.bmp", {"--screen", "20x11", "--rotate", "90"}),
                           turned_clockwise(on_screen(logo, {11, 20}), 90)));
}

TEST_F(Preview, ShowsTheColoursOfA16BitScreen) {
  put("logo.bmp", bmp_file(noise({7, 4}, 1)));
  EXPECT_TRUE(same_picture(previewed("logo.bmp", {"--format", "r5g6b5"}),
                           rounded_to_565(noise({7, 4}, 1))));
}

TEST_F(Preview, InfersAnRlesSizeOrTakesIt) {
  put("a.rle", rle_file(emblem({96, 64})));
  EXPECT_TRUE(same_picture(previewed("a.rle"), rounded_to_565(emblem({96, 64}))));
  put("b.rle", rle_file(noise({30, 20}, 1)));
  EXPECT_TRUE(same_picture(previewed("b.rle", {"--size", "30x20", "--screen", "40x40"}),
                           on_screen(rounded_to_565(noise({30, 20}, 1)), {40, 40})));
  EXPECT_TRUE(refused(bootart({"preview", "b.rle", "-o", "b.png"}), "--size"));
}

TEST_F(Preview, FilmsAnAnimationWithItsPausesAndItsExit) {
  put_traffic_light();
  EXPECT_THAT(colors_of_gif({}), ElementsAre(kRed, kRed, kGreen, kBlue));
  EXPECT_THAT(colors_of_gif({"--exit-at", "5"}),
              ElementsAre(kRed, kRed, kGreen, kGreen, kGreen, kBlue));
}

TEST_F(Preview, CutsOffAnAnimationThatWouldTakeForEver) {
  put("long.zip",
      zip_of({{"desc.txt", "4 4 30\nc 2000000000 0 a\n"}, {"a/0.png", png_of(noise({4, 4}, 1))}}));
  EXPECT_TRUE(refused(bootart({"preview", "long.zip", "-o", "long.gif"}), "--seconds", 0));
}

TEST_F(Preview, ChoosesPngOrGifForAPipe) {
  put_traffic_light();
  EXPECT_TRUE(quietly({"preview", "-", "-o", "-"}, contents_of("light.zip")).starts_with("GIF89a"));
  const Bytes bmp = bmp_file(noise({5, 5}, 1));
  EXPECT_TRUE(
      same_picture(from_png(quietly({"preview", "-", "-o", "-"}, text_of(bmp))), noise({5, 5}, 1)));
}

TEST_F(Preview, RefusesWhatItCannotShow) {
  put_traffic_light();
  EXPECT_TRUE(
      refused(bootart({"preview", "light.zip", "-o", "a.png", "--frame", "4"}), "4 frames"));
  EXPECT_TRUE(refused(bootart({"preview", "light.zip", "-o", "a.mp4"}), ".png or .gif", 2));
  EXPECT_TRUE(refused(bootart({"preview", "light.zip", "-o", "./light.zip"}), "replace"));
  EXPECT_TRUE(refused(bootart({"preview", ".", "-o", "a.png"}), "bootart build"));
  EXPECT_THAT(names_in("."), ElementsAre("light.zip"));
}

TEST_F(Preview, ShowsAMessageABarAndThePromptOverAZipOrAStill) {
  const Image screen({480, 320}, 0xff000040);
  put("a.zip", zip_of({{"desc.txt", "480 320 5\np 0 0 a #000040\n"}, {"a/0.png", png_of(screen)}}));
  put("a.bmp", bmp_file(screen));
  const auto ink = [&](const Words& options) {
    const Image shown = previewed("a.zip", options);
    EXPECT_TRUE(same_picture(previewed("a.bmp", options), shown));
    std::int64_t light = 0;
    for (const Pixel pixel : shown.pixels())
      light += pixel >> 16 & 0xff;
    return light;
  };
  EXPECT_EQ(ink({}), 0);
  EXPECT_GT(ink({"--message", "Prüfe"}), 0);
  EXPECT_GT(ink({"--message", "Prüfe\nPrüfe"}), ink({"--message", "Prüfe"}) * 3 / 2);
  EXPECT_GT(ink({"--progress", "80"}), ink({"--progress", "20"}));
  EXPECT_GT(ink({"--prompt", "Unlock"}), ink({"--prompt", "U"}));
  EXPECT_GT(ink({"--prompt", "U", "--typed", "6"}), ink({"--prompt", "U"}));
  EXPECT_GT(ink({"--prompt", "U", "--caps-lock"}), ink({"--prompt", "U"}));
  EXPECT_GT(ink({"--prompt", "U", "--rotate", "90"}), 0);
  EXPECT_TRUE(refused(bootart({"preview", "a.zip", "-o", "a.png", "--font", "a.bmp"}), "a.bmp"));
}

}  // namespace
}  // namespace triptych::test
