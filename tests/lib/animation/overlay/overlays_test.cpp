#include <bootlogo/status.h>

#include "lib/animation/fixtures.hpp"

namespace triptych::test {
namespace {

constexpr Size kTextScreen{160, 120};
constexpr Size kGlyph{3, 5};

// Each regular glyph is a block whose blue is its code. The bold ones, below them, are red.
Bytes coded_font() {
  Image font({16 * kGlyph.width, 12 * kGlyph.height}, 0xffff0000);
  for (int cell = 0; cell < 96; ++cell)
    font = pasted(font, Image(kGlyph, kOpaque | (' ' + cell)), cell % 16 * kGlyph.width,
                  cell / 16 * 2 * kGlyph.height);
  return png_of(font);
}

Image coded_text(std::string_view text, int x, int y) {
  Image screen(kTextScreen);
  for (const char character : text) {
    screen = pasted(screen, Image(kGlyph, kOpaque | character), x, y);
    x += kGlyph.width;
  }
  return screen;
}

// The first frame of a black animation, with 1% of progress.
Image overlaid(const std::string& description, const Status& status, const char* font = nullptr) {
  ZipBuilder zip = lettered_zip(description, {});
  zip.add("p/0", png_of(Image({1, 1}, 0)));
  if (font != nullptr)
    zip.add(font, coded_font());
  Player player(loaded(zip));
  player.set_progress(1);
  EXPECT_TRUE(player.next());
  return drawn(player.scene(), kTextScreen, status);
}

Image with_message(const std::string& message) {
  return overlaid("2 2 30\np 0 0 p\n", {.message = message});
}

Rect inked_area(const Image& screen) {
  Rect area;
  for (int y = 0; y < screen.height(); ++y) {
    for (int x = 0; x < screen.width(); ++x)
      area = screen.at(x, y) == kOpaque ? area : bounding_box(area, {x, y, 1, 1});
  }
  return area;
}

// Android counts y from the bottom, so centring rounds towards it.
TEST(Overlays, TheClockStandsWhereThePartSays) {
  const std::tuple<std::string, int, int> places[] = {
      {"c c", 72, 58}, {"10", 72, 105}, {"-1", 72, 1}, {"4 c", 4, 58}, {"-4 -6", 141, 6}};
  for (const auto& [fields, x, y] : places)
    EXPECT_TRUE(same_picture(
        overlaid("2 2 30\np 0 0 p #000000 " + fields + '\n', {.clock = "09:41"}, "clock_font.png"),
        coded_text("09:41", x, y)))
        << fields;
}

TEST(Overlays, TheClockNeedsBothAPlaceAndATime) {
  EXPECT_TRUE(inked_area(overlaid("2 2 30\np 0 0 p #000000\n", {.clock = "09:41"})).empty());
  EXPECT_TRUE(inked_area(overlaid("2 2 30\np 0 0 p #000000 c c\n", {})).empty());
  const Rect area = inked_area(overlaid("2 2 30\np 0 0 p #000000 c c\n", {.clock = "09:41"}));
  EXPECT_NEAR(area.x + area.right(), kTextScreen.width, 2);
  EXPECT_NEAR(area.y + area.bottom(), kTextScreen.height, 6);
}

TEST(Overlays, ThePercentageStandsAThirdOfTheBoxAboveTheBottom) {
  EXPECT_TRUE(same_picture(overlaid("2 90 30 1\np 0 0 p\n", {}, "progress_font.png"),
                           coded_text("1;", 77, 85)));
  EXPECT_NEAR(inked_area(overlaid("2 90 30 1\np 0 0 p\n", {})).bottom(), 88, 3);
}

TEST(Overlays, TheBarAndTheMessageAreTheOnesThatEarlierStagesDraw) {
  const std::string message = "100%s {} $(x) \\n";
  for (const auto& [color, paper] : {std::pair{"#000000", 0U}, std::pair{"#ffffff", 0xffffffU}}) {
    for (const int percent : {0, 37, 100, -20}) {
      const Image expected(kTextScreen, kOpaque | paper);
      const bootlogo_surface surface = expected.surface();
      const bootlogo_rect bar = bootlogo_progress_area(&surface, 0);
      const bootlogo_rect line = bootlogo_text_area(&surface, 0);
      bootlogo_draw_progress(&surface, 0, &bar, percent, paper ^ 0xffffff, paper);
      bootlogo_draw_text(&surface, 0, &line, message.c_str(), paper ^ 0xffffff, paper);
      EXPECT_TRUE(same_picture(
          overlaid(fmt::format("2 2 30\np 0 0 p {}\n", color), {percent, message}), expected));
    }
  }
}

TEST(Overlays, AMessageIsTextWhateverItHolds) {
  EXPECT_TRUE(same_picture(with_message("Größe… “é”"), with_message("Grosse... \"e\"")));
  EXPECT_TRUE(same_picture(with_message({"a\n\x1b[2J\0b", 8}), with_message("a  [2J b")));
  EXPECT_EQ(inked_area(with_message("a起動b")).width, inked_area(with_message("axxb")).width);
  EXPECT_EQ(inked_area(with_message("a\xff\xc3-b")).width, inked_area(with_message("axx-b")).width);
  EXPECT_TRUE(same_picture(with_message(" \v\x11\n"), with_message("")));
  const Rect long_line = inked_area(with_message(std::string(100'000, 'W')));
  EXPECT_GT(long_line.width, kTextScreen.width * 3 / 4);
  EXPECT_LE(long_line.height, inked_area(with_message("W")).height);
}

std::shared_ptr<MessageFont> hex_font(const std::string& file) {
  return std::make_shared<MessageFont>(bytes_of(file), "font.hex");
}

TEST(Overlays, AHexFontDrawsAnyScript) {
  // A wide dash on top, a narrow dot at the bottom left, and an accent on the right of row 1.
  const Status status{
      .message = "起\nж\u0301",
      .font = hex_font("8D77:FFFF" + std::string(60, '0') + "\r\n0436:" + std::string(30, '0') +
                       "80\r\n0301:0001" + std::string(28, '0'))};
  Player player(loaded(lettered_zip("2 2 30\np 0 0 p\n", {}).add("p/0", png_of(Image({1, 1})))));
  ASSERT_TRUE(player.next());
  for (const auto& [screen, scale] : {std::pair{kTextScreen, 1}, std::pair{Size{1080, 1080}, 2}}) {
    Image expected(screen);
    const bootlogo_surface surface = expected.surface();
    const int left = screen.width / 2 - 16 * scale;
    const int top = bootlogo_text_area(&surface, 0).y;
    for (const Rect& ink : {Rect{0, 0, 16, 1}, Rect{24, 15, 1, 1}, Rect{31, 1, 1, 1}})
      expected = pasted(expected, Image({ink.width * scale, scale}, 0xffffffff),
                        left + ink.x * scale, top + ink.y * scale);
    EXPECT_TRUE(same_picture(drawn(player.scene(), screen, status), expected));
  }
}

TEST(Overlays, AHexFontBoxesWhatItLacksAndCutsALongLine) {
  const Image line = hex_font("0041:" + std::string(32, '0'))->line("BBBBB", 30, 0xffffff);
  EXPECT_EQ(line.width(), 24);
  EXPECT_TRUE(inked_area(over_color(line, 0)) == (Rect{1, 3, 22, 11}));
}

TEST(Overlays, AFileThatIsNoHexFontIsRefused) {
  EXPECT_THAT(error_of([] { hex_font(""); }), StartsWith("font.hex: no glyphs"));
  for (const std::string& line :
       {std::string(32, '0'), "41:" + std::string(31, '0'), "41:" + std::string(32, 'x')})
    EXPECT_THAT(error_of([&] { hex_font("# mine\n" + line); }),
                StartsWith("font.hex: line 2 is not"));
}

TEST(Overlays, ABadFontGivesWayToTheBuiltInOne) {
  ZipBuilder zip = lettered_zip("2 2 30\np 0 0 p #000000 c c\n", {});
  zip.add("p/0", png_of(Image({1, 1}))).add("clock_font.png", letter_frame('a'));
  std::string warning;
  Player player(loaded(zip), {.on_warning = [&](std::string_view line) { warning += line; }});
  ASSERT_TRUE(player.next());
  EXPECT_THAT(warning, StartsWith("boot.zip: clock_font.png: 2x2 is too small"));
  EXPECT_FALSE(inked_area(drawn(player.scene(), kTextScreen, {.clock = "09:41"})).empty());
}

}  // namespace
}  // namespace triptych::test
