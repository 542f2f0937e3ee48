// Plymouth themes.

#include <fmt/core.h>

#include "workbench.hpp"

namespace triptych::test {
namespace {

class Theme : public Workbench {
 protected:
  static Image frame(int number) { return Image({10, 6}, kRed | number); }

  static void put_frames(const std::string& prefix, int first, int last) {
    for (int number = first; number <= last; ++number)
      put(fmt::format("{}{}.png", prefix, number), png_of(frame(number)));
  }

  static void describe(const std::string& name, const std::string& module,
                       const std::string& more) {
    put(fmt::format("{0}/{0}.plymouth", name),
        fmt::format("[Plymouth Theme]\nName=A\nModuleName={0}\n\n[{0}]\n"
                    "ImageDir=/usr/share/plymouth/themes/a\n{1}",
                    module, more));
  }

  static void put_script(const std::string& script) {
    describe("a", "script", "ScriptFile=/usr/share/plymouth/themes/a/a.script\n");
    put("a/a.script", script);
  }

  /// Loops over the first 4 frames at the centre, with `step` in its refresh function.
  static void put_loop(const std::string& step, const std::string& more = "") {
    put_script(
        "for (i = 0; i < 4; i++) images[i] = Image(\"p-\" + i + \".png\");  // not all of them\n"
        "s = Sprite(); n = 0; half.w = Window.GetWidth(0) / 2; /* the centre */\n"
        "s.SetPosition(half.w - images[0].GetWidth() / 2, Window.GetHeight() / 2 - 3, 1);\n"
        "fun refresh() { " +
        step + " }\nPlymouth.SetRefreshFunction(refresh);\n" + more);
  }

  static Outcome import() { return bootart({"animate", "a", "-o", "a.zip", "--size", "100x60"}); }
  static Image tick(int number) { return previewed("a.zip", {"--frame", std::to_string(number)}); }
};

TEST_F(Theme, TwoStepTurnsInTwoSecondsAtItsPlaceOnItsBackground) {
  put_frames("a/throbber-", 1, 12);
  put("a/watermark.png", png_of(Image({20, 10}, kGreen)));
  describe(
      "a", "two-step",
      "HorizontalAlignment=.25\nVerticalAlignment = 0.7\nWatermarkHorizontalAlignment=.5\n"
      "WatermarkVerticalAlignment=.1\nBackgroundStartColor=0x0000ff\nBackgroundEndColor=0x0000ff\n"
      "[boot-up]\nUseEndAnimation=false\n");
  EXPECT_THAT(import().out, HasSubstr("100x60 at 6 fps; loop of 12 frames;"));
  const Image still = pasted(Image({100, 60}, kBlue), Image({20, 10}, kGreen), 40, 5);
  EXPECT_TRUE(same_picture(tick(1), pasted(still, frame(2), 20, 39)));
  EXPECT_TRUE(same_picture(tick(9), pasted(still, frame(10), 20, 39)));
  EXPECT_EQ(bootart({"check", "a.zip", "--strict"}).status, 0);
}

TEST_F(Theme, TwoStepEndsAt30FramesASecondOnAGradient) {
  put_frames("a/throbber-", 1, 5);
  put_frames("a/animation-", 21, 23);
  describe("a", "two-step", "BackgroundStartColor=0x000000\nBackgroundEndColor=0x00ff00\n");
  EXPECT_THAT(import().out, HasSubstr("at 30 fps; loop of 60 frames, outro of 3 frames"));
  EXPECT_EQ(tick(11).at(50, 30), kRed | 1);
  EXPECT_EQ(tick(12).at(50, 30), kRed | 2);
  const Image last = tick(62);
  EXPECT_EQ(last.at(50, 30), kRed | 23);
  EXPECT_EQ(last.at(0, 0), kOpaque);
  EXPECT_EQ(last.at(0, 59), kGreen);
}

TEST_F(Theme, MayUseAnotherThemesPicturesAndNeedsNoSize) {
  put_frames("a/throbber-", 1, 2);
  describe("b", "two-step", "[boot-up]\nUseEndAnimation=false\n");
  EXPECT_THAT(quietly({"animate", "b/", "-o", "a.zip"}), HasSubstr("10x6 at 1 fps"));
  quietly(
      {"build", "a/throbber-1.png", "-o", "kit", "--size", "40x30", "--animation", "b/b.plymouth"});
  EXPECT_TRUE(same_picture(previewed("kit/bootanimation.zip"), on_screen(frame(1), {40, 30})));
  std::filesystem::remove_all("a");
  EXPECT_TRUE(refused(bootart({"animate", "b", "-o", "a.zip"}), "put that theme beside it"));
}

TEST_F(Theme, AScriptGivesItsCountRatePlaceAndBackground) {
  put_frames("a/p-", 0, 5);
  put_loop("s.SetImage(images[Math.Int(n / 2) % 4]); n++;",
           "Window.SetBackgroundTopColor(0, 0.2, 1); Window.SetBackgroundBottomColor(0, 0.2, 1);");
  EXPECT_THAT(import().out, HasSubstr("at 25 fps; loop of 4 frames;"));
  EXPECT_TRUE(same_picture(tick(3), on_screen(frame(3), {100, 60}, 0x0033ff)));

  for (const auto& [step, more, result] : std::vector<std::array<std::string, 3>>{
           {"s.SetImage(images[n]); if (++n == 4) n = 0;", "", "50 fps; loop of 4 frames"},
           {"s.SetImage(images[n]); n = (n + 1) % 4;", "Plymouth.SetRefreshRate(12);",
            "12 fps; loop of 4"},
           {"s.SetImage(images[Math.Int(n++ / 3) % 4]);", "", "17 fps; loop of 4 frames"},
           {"s.SetImage(images[Math.Int(n++ / 4) % 4]);", "", "25 fps; loop of 8 frames"},
           {"s.SetImage(images[Math.Int(n) % 4]); n += 0.5;", "", "25 fps; loop of 4 frames"},
           {"s.SetImage(images[n]); if (n < 3) n++; else n = 2;", "",
            "intro of 2 frames, loop of 2"}}) {
    put_loop(step, more);
    EXPECT_THAT(import().out, HasSubstr(result)) << step;
  }
}

TEST_F(Theme, AScriptsStillsAreKeptAndItsPromptIsNot) {
  put_frames("a/p-", 0, 3);
  put("a/logo.png", png_of(Image({2, 2}, kGreen)));
  put_loop(
      "s.SetImage(images[n++ % 4]);",
      "logo = Sprite(Image(\"logo.png\").Scale(60, 40).Crop(5, 0, 50, 30));\n"
      "fun gone() { local.t = Sprite(images[0]); t.SetY(50); } gone();\n"
      "fun ask() { global.box = Sprite(images[1]); } Plymouth.SetDisplayPasswordFunction(ask);\n"
      "label = Sprite(Image.Text(\"Hello\"));");
  EXPECT_TRUE(refused(import(), "the text that its script writes is left out", 0));
  EXPECT_TRUE(same_picture(
      tick(2), pasted(pasted(Image({100, 60}), Image({50, 30}, kGreen), 0, 0), frame(2), 45, 27)));
}

TEST_F(Theme, AnyOtherIsRefusedWithTheReason) {
  put_frames("a/p-", 0, 3);
  put("outside.png", png_of(frame(9)));
  for (const auto& [step, reason] : std::vector<std::pair<std::string, std::string>>{
           {"s.SetImage(images[0].Rotate(n++));", "turns a picture"},
           {"s.SetImage(images[0]); s.SetX(n++ % 9);", "moves or fades still pictures"},
           {"s.SetImage(images[0]);", "lays out pictures"},
           {"s.SetImage(images[n % 2]); s.SetOpacity(1); n = Math.Int(Math.Sqrt(global.t++));",
            "does not repeat"},
           {"s.SetImage(Image(\"../outside.png\"));", "../outside.png, which is missing"},
           {"while (1) n++;", "past the limit of 30000000 steps"},
           {"refresh();", "too deeply"},
           {"n = " + std::string(500, '(') + "1;", "nested too deeply"},
           {"n = ;", "line 4: ';' is out of place"}}) {
    put_loop(step);
    EXPECT_TRUE(refused(import(), reason));
  }
  describe("a", "space-flares", "");
  EXPECT_TRUE(refused(import(), "'space-flares' module"));
  describe("a", "two-step", "");
  EXPECT_TRUE(refused(import(), "no throbber-*.png"));
  EXPECT_FALSE(std::filesystem::exists("a.zip"));
}

}  // namespace
}  // namespace triptych::test
