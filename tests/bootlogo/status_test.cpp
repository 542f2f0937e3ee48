// The progress bar and the line of text.
#include <bootlogo/status.h>

#include <climits>
#include <set>

#include "bootlogo/drawing.hpp"

namespace triptych::test {
namespace {

constexpr Pixel kInk = 0xffffee00;
constexpr Pixel kPaper = kOpaque | kBackground;

/// A line of text in an area of `size`, as rows of '#' and '.'.
std::string lettered(const char* text, Size size) {
  Image picture(size, kUntouched);
  const bootlogo_surface surface = picture.surface();
  const bootlogo_rect area = bootlogo_upright(&surface, 0);
  EXPECT_EQ(bootlogo_draw_text(&surface, 0, &area, text, kInk, kPaper), 0);
  std::string rows;
  for (int y = 0; y < size.height; ++y) {
    for (const Pixel pixel : picture.row(y))
      rows += pixel == kInk ? '#' : pixel == kPaper ? '.' : '?';
    rows += '\n';
  }
  return rows;
}

Rect rect_of(const bootlogo_rect& area) {
  return {area.x, area.y, static_cast<int>(area.width), static_cast<int>(area.height)};
}

TEST(CoreProgress, FillsItsShareFromEitherEnd) {
  const bootlogo_rect area{3, 2, 50, 4};
  for (const auto& [percent, start, length] : {std::tuple{0, 0, 0},
                                               {31, 0, 15},
                                               {100, 0, 50},
                                               {250, 0, 50},
                                               {-20, 40, 10},
                                               {INT_MIN, 0, 50}}) {
    const Image bar = pasted(Image({50, 4}, kPaper), Image({length, 4}, kInk), start, 0);
    for (const int rotation : kRotations) {
      const Screen screen(turned({60, 9}, rotation), layouts()[rotation / 30]);
      ASSERT_EQ(bootlogo_draw_progress(screen.surface(), rotation, &area, percent, kInk, kPaper),
                0);
      const Image expected = pasted(Image({60, 9}, kUntouched), bar, 3, 2);
      EXPECT_EQ(screen.difference(turned_clockwise(expected, rotation)), "") << percent;
    }
  }
}

TEST(CoreText, IsCentredInItsArea) {
  EXPECT_EQ(lettered("T1", {15, 11}),
            "...............\n"
            "..#####...#....\n"
            "....#...###....\n"
            "....#.....#....\n"
            "....#.....#....\n"
            "....#.....#....\n"
            "....#.....#....\n"
            "....#...#####..\n"
            "...............\n"
            "...............\n"
            "...............\n");
}

TEST(CoreText, GrowsToFitAndIsCutWhereItCannot) {
  const auto ink = [](const std::string& rows) { return std::ranges::count(rows, '#'); };
  EXPECT_EQ(ink(lettered("T", {100, 27})), 11 * 9);
  EXPECT_EQ(ink(lettered("T", {10, 27})), 11 * 4);
  EXPECT_EQ(lettered("T1 and much more", {11, 9}), lettered("T1", {11, 9}));
  EXPECT_EQ(lettered("", {3, 2}), "...\n...\n");
}

TEST(CoreText, EveryPrintableCharacterHasItsOwnShape) {
  std::set<std::string> shapes;
  for (char character = ' '; character < 0x7f; ++character)
    shapes.insert(lettered(std::string(1, character).c_str(), {5, 9}));
  shapes.insert(lettered("\x7f", {5, 9}));
  EXPECT_EQ(shapes.size(), 96U);
}

TEST(CoreText, AnyOtherCharacterIsOneBox) {
  for (const char* text : {"aéb", "a€b",
                           "a\xf0\x9f\x94\x8b"
                           "b",
                           "a\tb",
                           "a\xe9"
                           "b"})
    EXPECT_EQ(lettered(text, {40, 9}), lettered("a\x7f"
                                                "b",
                                                {40, 9}))
        << text;
}

TEST(CoreText, TurnsWithTheScreenAndIsClippedByIt) {
  const bootlogo_rect area{-7, 3, 70, 20};
  Image whole_line({70, 20});
  const bootlogo_surface line_surface = whole_line.surface();
  const bootlogo_rect all = bootlogo_upright(&line_surface, 0);
  ASSERT_EQ(bootlogo_draw_text(&line_surface, 0, &all, "Fjord", kInk, kPaper), 0);
  const Image expected = pasted(Image({50, 17}, kUntouched), whole_line, -7, 3);
  for (const Layout& layout : layouts()) {
    for (const int rotation : kRotations) {
      const Screen screen(turned({50, 17}, rotation), layout, 1);
      ASSERT_EQ(bootlogo_draw_text(screen.surface(), rotation, &area, "Fjord", kInk, kPaper), 0);
      EXPECT_EQ(screen.difference(turned_clockwise(expected, rotation)), "");
    }
  }
}

TEST(CoreStatus, TheTextLiesUnderTheBarAndBothOnTheScreen) {
  for (const Size size : {Size{128, 128}, {320, 240}, {800, 480}, {1080, 1920}, {7680, 4320}}) {
    for (const int rotation : kRotations) {
      const bootlogo_surface surface{nullptr, static_cast<std::uint32_t>(size.width),
                                     static_cast<std::uint32_t>(size.height)};
      const Rect bar = rect_of(bootlogo_progress_area(&surface, rotation));
      const Rect text = rect_of(bootlogo_text_area(&surface, rotation));
      const Rect screen = whole(turned(size, rotation));
      EXPECT_EQ(intersection(bar, screen), bar);
      EXPECT_EQ(intersection(text, screen), text);
      EXPECT_GT(text.y, bar.bottom());
      EXPECT_NEAR(bar.x, screen.width - bar.right(), 1);
    }
  }
}

TEST(CoreStatus, ImpossibleAreasAreRefused) {
  const Screen screen({8, 8}, layouts()[0]);
  for (const bootlogo_rect area : {bootlogo_rect{0, 0, UINT_MAX, 8}, {INT_MAX, 0, 8, 8}}) {
    EXPECT_EQ(bootlogo_draw_progress(screen.surface(), 0, &area, 5, 0, 0), BOOTLOGO_ERR_ARGUMENT);
    EXPECT_EQ(bootlogo_draw_text(screen.surface(), 0, &area, "a", 0, 0), BOOTLOGO_ERR_ARGUMENT);
  }
  EXPECT_EQ(bootlogo_draw_progress(screen.surface(), 0, nullptr, 5, 0, 0), BOOTLOGO_ERR_ARGUMENT);
  EXPECT_TRUE(screen.is_untouched());
}

}  // namespace
}  // namespace triptych::test
