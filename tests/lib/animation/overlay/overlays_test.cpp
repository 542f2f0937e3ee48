#include <bootlogo/status.h>

#include <set>

#include "base/input.hpp"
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

constexpr Size kLaptop{1280, 800};

Image over(Pixel art, Rgb background, const Status& status, Size screen = kLaptop, int turn = 0) {
  const Image picture({1, 1}, kOpaque | art);
  const Scene scene{&picture, {1, 1}, {0, 0, 1, 1}, background};
  return drawn(scene, screen, status, Fit::kStretch, turn);
}

Image on_black(const Status& status, Size screen = kLaptop) { return over(0, 0, status, screen); }

int green_at(const Image& screen, int x, int y) {
  return static_cast<int>(screen.at(x, y) >> 8 & 255);
}

/// How many separate runs of bright pixels a row has.
int runs_in_row(const Image& screen, int y) {
  int runs = 0;
  for (int x = 1; x < screen.width(); ++x)
    runs += green_at(screen, x, y) > 200 && green_at(screen, x - 1, y) <= 200 ? 1 : 0;
  return runs;
}

TEST(Overlays, TheBarIsFilledAsEarlierStagesFillItAndTheRestIsATrack) {
  for (const Rgb paper : {0x000000U, 0xffffffU}) {
    for (const int percent : {0, 37, 100, -20}) {
      const Image earlier(kLaptop, kOpaque | paper);
      const bootlogo_surface surface = earlier.surface();
      const bootlogo_rect bar = bootlogo_progress_area(&surface, 0);
      bootlogo_draw_progress(&surface, 0, &bar, percent, paper ^ 0xffffff, paper);
      const Image ours = over(paper, paper, {percent});
      const int y = bar.y + static_cast<int>(bar.height) / 2;
      for (int x = 0; x < kLaptop.width; ++x) {
        const int strength = std::abs(green_at(ours, x, y) - static_cast<int>(paper & 255));
        ASSERT_EQ(strength > 200, earlier.at(x, y) != (kOpaque | paper)) << percent << " at " << x;
        ASSERT_EQ(strength > 48, x >= bar.x && x < bar.x + static_cast<int>(bar.width)) << x;
      }
    }
  }
  EXPECT_TRUE(inked_area(on_black({0})) == (Rect{440, 650, 400, 8}));
}

TEST(Overlays, AMovingBarStopsShortOfItsValue) {
  EXPECT_TRUE(same_picture(on_black({.progress = 60, .bar_lag = 20}), on_black({40})));
  EXPECT_TRUE(same_picture(on_black({.progress = -60, .bar_lag = -10}), on_black({-70})));
}

TEST(Overlays, TextBarAndPromptStandOnTheBackgroundWhateverTheArt) {
  for (const Status& status :
       {Status{40}, Status{.message = "Checking"}, Status{.prompt = Prompt{"Password", 3}}}) {
    const Image plain = on_black(status);
    const Image on_white = over(0xffffff, 0, status);
    const Rect ink = inked_area(plain);
    ASSERT_FALSE(ink.empty());
    for (int y = ink.y; y < ink.bottom(); ++y) {
      for (int x = ink.x - 1; x <= ink.right(); ++x)
        ASSERT_EQ(on_white.at(x, y), plain.at(x, y)) << x << ',' << y;
    }
  }
}

TEST(Overlays, LatinGreekAndCyrillicAreSmoothAndEachLetterIsItsOwn) {
  std::vector<Image> seen{on_black({.message = "\uFFFD"}, {320, 240})};
  for (const char* letter : {"u", "ü", "ß", "ł", "ő", "ệ", "λ", "Ω", "ά", "ж", "Я", "ї"}) {
    const Image picture = on_black({.message = letter}, {320, 240});
    EXPECT_EQ(std::ranges::count(seen, picture), 0) << letter;
    seen.push_back(picture);
  }
  const Image word = on_black({.message = "Prüfe Проверка"});
  EXPECT_GT(std::set(word.pixels().begin(), word.pixels().end()).size(), 100U);
}

TEST(Overlays, ACombiningAccentStandsOverItsLetter) {
  const Rect composed = inked_area(on_black({.message = "É"}));
  const Rect combined = inked_area(on_black({.message = "E\u0301"}));
  EXPECT_NEAR(combined.y, composed.y, 2);
  EXPECT_NEAR(combined.width, composed.width, 1);
}

TEST(Overlays, TextGrowsWithTheScreen) {
  const Status status{.message = "Checking the disk"};
  EXPECT_NEAR(inked_area(on_black(status, {2560, 1600})).width,
              2 * inked_area(on_black(status)).width, 4);
}

TEST(Overlays, LinesBreakAtNewlinesThenBetweenWordsThenAnywhere) {
  // Each glyph of a .hex font is 8 pixels wide.
  const MessageFont font(bytes_of("0041:" + std::string(32, '0')), "font.hex");
  EXPECT_THAT(font.wrap("\none two three\r\n\nabcdefghij\n", 64, 16, 9),
              ElementsAre("one two", "three", "", "abcdefgh", "ij"));
  EXPECT_THAT(font.wrap("жжжжжжжжжж", 32, 16, 2), ElementsAre("жжжж", "жжж…"));
  EXPECT_EQ(font.tail("abcжж", 24, 16), "cжж");
  const int one = inked_area(on_black({.message = "H"})).height;
  EXPECT_GT(inked_area(on_black({.message = "H\nH"})).height, 2 * one);
}

TEST(Overlays, AMessageIsTextWhateverItHolds) {
  EXPECT_TRUE(same_picture(with_message({"a\t\x1b[2J\0b", 8}), with_message("a  [2J b")));
  EXPECT_TRUE(same_picture(with_message("a起動b"), with_message("a\xff\xc3"
                                                                "b")));
  EXPECT_TRUE(same_picture(with_message(" \v\x11\n"), with_message("")));
  const Rect long_text = inked_area(with_message(std::string(100'000, 'W')));
  EXPECT_GT(long_text.width, kTextScreen.width * 3 / 4);
  EXPECT_LT(long_text.width, kTextScreen.width);
  EXPECT_LT(long_text.bottom(), kTextScreen.height);
}

TEST(Overlays, APromptHasABulletForEachCharacterAndASignForCapsLock) {
  const Rect field = inked_area(on_black({.prompt = Prompt{}}));
  const int middle = field.y + field.height / 2;
  for (const int bullets : {0, 1, 7})
    EXPECT_EQ(runs_in_row(on_black({.prompt = Prompt{"Key", bullets}}), middle), bullets + 1)
        << "and the caret";
  EXPECT_NE(on_black({.prompt = Prompt{"", 80}}), on_black({.prompt = Prompt{"", 81}}));
  for (const Prompt& full : {Prompt{"", 80}, Prompt{"", 0, std::string(200, 'm'), true}})
    EXPECT_TRUE(inked_area(on_black({.prompt = full})) == field);
  EXPECT_GT(runs_in_row(on_black({.prompt = Prompt{.has_caps_lock = true}}), middle), 4);
  EXPECT_TRUE(
      same_picture(on_black({.progress = 50, .prompt = Prompt{}}), on_black({.prompt = Prompt{}})));
}

TEST(Overlays, EverythingFitsAnyScreenAndTurnsWithIt) {
  const Status status{.message = "Wrong", .prompt = Prompt{"Please unlock disk root", 5, "", true}};
  for (const Size tiny : {Size{1, 1}, Size{30, 7}, Size{2, 500}})
    EXPECT_EQ(on_black(status, tiny).size(), tiny);
  const Image upright = on_black(status, {480, 800});
  const Image turned_right = over(0, 0, status, {800, 480}, 90);
  ASSERT_FALSE(inked_area(upright).empty());
  for (int y = 0; y < upright.height(); ++y) {
    for (int x = 0; x < upright.width(); ++x)
      ASSERT_EQ(turned_right.at(799 - y, x), upright.at(x, y));
  }
}

TEST(Overlays, AFontFileIsUsedOrRefusedInOneLine) {
  const Bytes file = read_file(TRIPTYCH_FONT);
  const Status status{.message = "Größe", .font = std::make_shared<MessageFont>(file, "my.otf")};
  EXPECT_TRUE(same_picture(on_black(status), on_black({.message = "Größe"})));
  EXPECT_THAT(error_of([&] { MessageFont(ByteView(file).first(300), "my.otf"); }),
              StartsWith("my.otf: the font is damaged"));
  EXPECT_THAT(error_of([] { MessageFont(bytes_of("wOF2...."), "my.woff2"); }),
              StartsWith("my.woff2: a font for the web"));
}

std::shared_ptr<MessageFont> hex_font(const std::string& file) {
  return std::make_shared<MessageFont>(bytes_of(file), "font.hex");
}

TEST(Overlays, AHexFontDrawsAnyScript) {
  // A wide dash on top, a narrow dot at the bottom left, and an accent on the right of row 1.
  const Status status{
      .message = "起 ж\u0301",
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
