// What `build` makes of a picture's size, and its motions, depths and turns.

#include "workbench.hpp"

namespace triptych::test {
namespace {

class Layout : public Workbench {
 protected:
  static void build(const std::string& art, const Words& options) {
    put("art", art);
    Words arguments{"build", "art", "-o", "kit", "--size", "200x100"};
    arguments.insert(arguments.end(), options.begin(), options.end());
    quietly(arguments);
  }

  /// Where a red picture of this size lands.
  static Rect place_of(Size art, Words options = {}) {
    options.insert(options.end(), {"--motion", "none", "--no-preview"});
    build(png_of(Image(art, kRed)), options);
    return inked_area(previewed("kit"));
  }

  static Image tick(int number) {
    return previewed("kit/bootanimation.zip", {"--frame", std::to_string(number)});
  }
};

TEST_F(Layout, ThePictureDecidesUnlessItIsTold) {
  EXPECT_EQ(place_of({190, 20}), (Rect{5, 40, 190, 20})) << "it fits, and keeps its pixels";
  EXPECT_EQ(place_of({800, 200}), (Rect{40, 35, 120, 30})) << "too wide";
  EXPECT_EQ(place_of({120, 300}), (Rect{90, 25, 20, 50})) << "too tall";
  EXPECT_EQ(place_of({801, 400}), (Rect{0, 0, 200, 100})) << "the screen's shape";
  EXPECT_EQ(place_of({150, 75}), (Rect{0, 0, 200, 100})) << "the same, for a smaller screen";
  EXPECT_EQ(place_of({40, 20}), (Rect{80, 40, 40, 20})) << "a small logo of that shape by chance";
  EXPECT_EQ(place_of({800, 200}, {"--fit", "shrink"}), (Rect{0, 25, 200, 50}));
  EXPECT_EQ(place_of({150, 76}, {"--fit", "center"}), (Rect{25, 12, 150, 76}));
}

TEST_F(Layout, TheLogosSizeIsABoxAtTheCentre) {
  EXPECT_EQ(place_of({10, 10}, {"--logo-size", "40%"}), (Rect{80, 30, 40, 40}));
  EXPECT_EQ(place_of({800, 400}, {"--logo-size", "100x80"}), (Rect{50, 25, 100, 50}));
  EXPECT_EQ(place_of({800, 400}, {"--logo-size", "20x80", "--fit", "cover"}),
            (Rect{90, 10, 20, 80}));
  EXPECT_EQ(place_of({10, 10}, {"--logo-size", "40%", "--fit", "shrink"}), (Rect{95, 45, 10, 10}));
  for (const char* wrong : {"40", "0%", "101%", "x", "%"})
    EXPECT_TRUE(refused(bootart({"build", "art", "-o", "k", "--size", "8x8", "--logo-size", wrong}),
                        "40%", 2));
  EXPECT_TRUE(refused(bootart({"build", "art", "-o", "k", "--size", "8x8", "--logo-size", "20x20"}),
                      "cropped", 0));
}

TEST_F(Layout, AFirmwaresLogoStaysWhereItIsWithTheSpinnerUnderIt) {
  const Image logo = rounded_to_565(noise({30, 15}, 1));
  build(std::string(text_of(bmp_file(logo))), {"--logo-at", "11,7", "--motion", "spinner"});
  const Image still = pasted(Image({200, 100}), logo, 11, 7);
  EXPECT_TRUE(same_picture(from_bmp(contents_of("kit/logo.bmp")), still));
  EXPECT_TRUE(same_picture(pasted(tick(9), Image({200, 78}), 0, 22), still));
  const Rect ring = inked_area(pasted(tick(9), Image({200, 22}), 0, 0));
  EXPECT_EQ(ring.x + ring.right(), 11 + 41);
  EXPECT_TRUE(refused(bootart({"build", "art", "-o", "k", "--size", "40x40", "--logo-at", "11,7"}),
                      "cropped", 0));
}

TEST_F(Layout, AZipGivesAWholeKitAndIsResizedOnlyIfItMustBe) {
  const auto zip_sized = [](const std::string& size) {
    return zip_of(
        {{"desc.txt", size + " 5\np 0 0 a #0000ff\n"}, {"a/0.png", png_of(Image({4, 4}, kRed))}});
  };
  build(zip_sized("40 20"), {});
  EXPECT_EQ(contents_of("kit/bootanimation.zip"), zip_sized("40 20"));
  EXPECT_TRUE(same_picture(previewed("kit"), on_screen(Image({40, 20}, kRed), {200, 100}, 0xff)));
  build(zip_sized("400 400"), {});
  EXPECT_TRUE(same_picture(previewed("kit"), on_screen(Image({100, 100}, kRed), {200, 100}, 0xff)));
  EXPECT_THAT(quietly({"check", "kit", "--screen", "200x100"}), HasSubstr("the same pixels"));
}

TEST_F(Layout, ADrawingIsDrawnAtItsFinalSize) {
  const std::string icon =
      "<svg xmlns='http://www.w3.org/2000/svg' width='2' height='2'>"
      "<rect width='1' height='2' fill='red'/></svg>";
  build(icon, {});
  EXPECT_TRUE(
      same_picture(previewed("kit"), pasted(Image({200, 100}), Image({25, 50}, kRed), 75, 25)));
  output_of(
      {program("rle565"), "encode", "art", "-o", "a.rle", "--size", "40x40", "--fit", "contain"});
  EXPECT_TRUE(same_picture(from_rle(contents_of("a.rle"), {40, 40}),
                           pasted(Image({40, 40}), Image({20, 40}, kRed), 0, 0)));
}

TEST_F(Layout, EachMotionStartsAndEndsOnTheStill) {
  for (const char* motion : {"shine", "spinner", "pulse", "none"}) {
    build(png_of(Image({40, 20}, kRed)), {"--motion", motion, "--no-preview"});
    const Image still = on_screen(Image({40, 20}, kRed), {200, 100});
    EXPECT_TRUE(same_picture(tick(0), still)) << motion;
    quietly({"preview", "kit/bootanimation.zip", "-o", "a.gif", "--exit-at", "20"});
    EXPECT_TRUE(same_picture(frames_of("a.gif").back(), still)) << motion;
    EXPECT_EQ(bootart({"check", "kit", "--strict"}).status, 0) << motion;
  }
  EXPECT_EQ(checked({"kit/bootanimation.zip"})["files"][0]["frames"], 1);
}

TEST_F(Layout, TheSpinnerTurnsUnderTheLogoAndShowsOnAnyBackground) {
  for (const auto& [name, background] : {std::pair("black", kOpaque), {"white", kWhite}}) {
    build(png_of(Image({40, 20}, kRed)),
          {"--motion", "spinner", "--background", name, "--no-preview"});
    const Image quarter = tick(9);
    EXPECT_EQ(inked_area(quarter, background).y, 40);
    const Rect ring = inked_area(pasted(quarter, Image({40, 20}, background), 80, 40), background);
    EXPECT_GT(ring.y, 60);
    EXPECT_EQ(ring.x + ring.right(), 200);
    const auto contrast = [&, behind = background](const Image& screen) {
      const Pixel right_side = screen.at(ring.right() - 2, ring.y + ring.height / 2 - 1);
      return std::abs(static_cast<int>(right_side & 0xff) - static_cast<int>(behind & 0xff));
    };
    EXPECT_GT(contrast(quarter), 2 * contrast(tick(33))) << "the head is at the right, then gone";
  }
}

TEST_F(Layout, ThePulseDimsTheLogoAlone) {
  build(png_of(Image({40, 20}, kRed)), {"--motion", "pulse", "--no-preview"});
  EXPECT_TRUE(same_picture(tick(30), on_screen(Image({40, 20}, 0xff730000), {200, 100})));
}

TEST_F(Layout, ABmpOfEachDepthShowsWhatTheOtherStagesShow) {
  for (const int depth : {8, 16, 24, 32}) {
    build(png_of(emblem({91, 60})),
          {"--bmp-depth", std::to_string(depth), "--background", "102031", "--motion", "none"});
    const std::string bmp = contents_of("kit/logo.bmp");
    EXPECT_EQ(read_u16(bytes_of(bmp), 28), depth);
    EXPECT_EQ(read_u32(bytes_of(bmp), 30), depth == 16 ? 3U : 0U);
    const Image shown = frames_of("kit/logo.bmp").at(0);  // netpbm ignores the masks.
    EXPECT_TRUE(same_picture(shown, from_rle(contents_of("kit/initlogo.rle"), {200, 100})));
    EXPECT_TRUE(same_picture(shown, tick(0)));
    EXPECT_TRUE(same_picture(shown, on_screen(emblem({91, 60}), {200, 100}, 0x102031),
                             depth == 8 ? 20 : 4));
    EXPECT_EQ(shown.at(0, 0), 0xff102031);
  }
}

TEST_F(Layout, TurnedFilesAreTheUprightOnesTurned) {
  const std::string art = png_of(noise({31, 20}, 1));
  build(art, {"--motion", "spinner"});
  const Image still = tick(0);
  const Image moving = tick(5);
  const std::string upright_zip = contents_of("kit/bootanimation.zip");
  put("own.zip", upright_zip);
  for (const int degrees : {90, 180, 270}) {
    build(art, {"--rotate", std::to_string(degrees), degrees == 270 ? "--animation" : "--motion",
                degrees == 270 ? "own.zip" : "spinner"});
    const Image turned = turned_clockwise(still, degrees);
    EXPECT_TRUE(same_picture(from_bmp(contents_of("kit/logo.bmp")), turned));
    EXPECT_TRUE(same_picture(from_rle(contents_of("kit/initlogo.rle"), turned.size()), turned));
    EXPECT_TRUE(same_picture(tick(5), turned_clockwise(moving, degrees)));
  }
}

}  // namespace
}  // namespace triptych::test
