#include "animation/zip/description.hpp"

#include "lib/animation/fixtures.hpp"

namespace triptych::test {
namespace {

using namespace std::string_literals;
using enum Quirk::Kind;

Description described(std::string_view text, Quirks* found = nullptr) {
  Quirks quirks;
  return parse_description(bytes_of(text), "desc.txt", found != nullptr ? *found : quirks);
}

PartLine part_of(const std::string& line) {
  PartLine part = described("8 6 30\n" + line + '\n').parts.at(0);
  part.line = 0;
  return part;
}

std::string as_utf16(std::string_view ascii, bool is_big_endian) {
  std::string text;
  for (const char character : ascii)
    text += is_big_endian ? std::string{'\0', character} : std::string{character, '\0'};
  return text;
}

TEST(Description, ReadsTheHeaderAndDynamicColours) {
  const Description plain = described("800 480 25\np 0 0 a\n");
  EXPECT_TRUE(plain.size == (Size{800, 480}));
  EXPECT_EQ(plain.fps, 25);
  EXPECT_FALSE(plain.shows_progress || plain.dynamic_colors);

  const Description rich =
      described("8 6 60 1\ndynamic_colors b #010203 #A0b0C0 #000000 #ffffff 15 25\nc 1 0 b\n");
  EXPECT_TRUE(rich.shows_progress);
  EXPECT_TRUE(rich.dynamic_colors ==
              (DynamicColors{"b", {0x010203, 0xa0b0c0, 0, 0xffffff}, 15, 25}));
  EXPECT_FALSE(described("8 6 60 0\np 0 0 a\n").shows_progress);
  EXPECT_EQ(described("8 6 29.97\np 0 0 a\n").fps, 29);
  EXPECT_EQ(described("8 6 99999999999\np 0 0 a\n").fps, kMaxFps);
}

TEST(Description, ReadsEveryFormOfPart) {
  using enum PartType;
  const std::pair<std::string, PartLine> forms[] = {
      {"p 1 2 part0", {kInterruptible, 1, 2, "part0"}},
      {"p\t010\t0\tdeep/down", {kInterruptible, 10, 0, "deep/down"}},
      {"p 3 0 4", {kInterruptible, 3, 0, "4"}},
      {"c 0 0 a #F2e5e1", {kComplete, 0, 0, "a", 0, 0xf2e5e1}},
      {"c 1 0 a #000001 -1", {kComplete, 1, 0, "a", 0, 1, TextPosition{.y = -1}}},
      {"c 1 0 a #000001 c c", {kComplete, 1, 0, "a", 0, 1, TextPosition{}}},
      {"c 1 0 a #000001 -24 c extra", {kComplete, 1, 0, "a", 0, 1, TextPosition{.x = -24}}},
      {"c 1 0 a #000001 24 8", {kComplete, 1, 0, "a", 0, 1, TextPosition{24, 8}}},
      {"c 1 0 a #000001 up", {kComplete, 1, 0, "a", 0, 1}},
      {"p 1 0 a # the intro", {kInterruptible, 1, 0, "a"}},
      {"p 1 0 a sound.ogg", {kInterruptible, 1, 0, "a"}},
      {"p 1 0 a #fff", {kInterruptible, 1, 0, "a"}},
      {"f 0 0 a", {kFading, 0, 0, "a"}},
      {"f 0 0 a 12", {kFading, 0, 0, "a", 12}},
      {"f 0 0 a 12 #102030 c 5", {kFading, 0, 0, "a", 12, 0x102030, TextPosition{.y = 5}}},
      {"$SYSTEM", {.count = 1, .is_system = true}},
  };
  for (const auto& [line, expected] : forms)
    EXPECT_TRUE(part_of(line) == expected) << line;
}

TEST(Description, ReadsTheSameHoweverItWasSaved) {
  const std::string plain = "8 6 30\nc 1 5 a #102030\np 0 0 b\n";
  const std::pair<std::string, std::vector<Quirk::Kind>> files[] = {
      {plain, {}},
      {"8 6 30\r\nc 1 5 a #102030\r\np 0 0 b\r\n", {}},
      {"8  6\t30 \nc 1 5 a #102030\t\np 0 0 b \n\n# the end", {}},
      {plain + "\x1a\0\0"s, {}},
      {plain + "loop for ever\n", {kSkippedLine}},
      {"8 6 30\nc 1 5 a #102030\np 0 0 b", {kNoFinalNewline}},
      {"8 6 30\n  c 1 5 a #102030\np 0 0 b\n", {kLeadingSpace}},
      {"8 6 30\rc 1 5 a #102030\rp 0 0 b\r", {kForeignSeparator}},
      {"8\u00a06 30\nc 1 5 a #102030\np 0 0 b\n", {kForeignSeparator}},
      {"\xef\xbb\xbf" + plain, {kByteOrderMark}},
      {"\xff\xfe" + as_utf16(plain, false), {kUtf16}},
      {"\xfe\xff" + as_utf16(plain, true), {kUtf16}},
      {as_utf16(plain, false), {kUtf16}},
      {as_utf16(plain, true), {kUtf16}},
  };
  const Description expected{.size = {8, 6},
                             .fps = 30,
                             .parts = {{PartType::kComplete, 1, 5, "a", 0, 0x102030, {}, false, 2},
                                       {.path = "b", .line = 3}}};
  for (const auto& [file, kinds] : files) {
    Quirks quirks;
    EXPECT_TRUE(described(file, &quirks) == expected) << file;
    EXPECT_EQ(kinds_of(quirks), kinds) << file;
    EXPECT_TRUE(described(mended_text(bytes_of(file))) == expected) << file;
  }
}

TEST(Description, KeepsAFolderNameBeyondAsciiInUtf16) {
  const std::string file = as_utf16("8 6 30\np 0 0 ", false) + "\xe9\0\x3d\xd8\x00\xde"s;
  EXPECT_EQ(described(file).parts.at(0).path, "é😀");
}

TEST(Description, NamesWhatIsMissing) {
  const std::pair<std::string, std::string> files[] = {
      {"", "no size and rate"},
      {"800x480 30\np 0 0 a\n", "line 1 is not understood"},
      {"8 6 0\np 0 0 a\n", "0 fps"},
      {"8 6 -5\np 0 0 a\n", "-5 fps"},
      {"0 6 30\np 0 0 a\n", "0x6 has no pixels"},
      {"8 6 30\n", "no parts"},
      {"8 6 30\np 0 a\n", "line 2 is not understood"},
  };
  for (const auto& file : files)
    EXPECT_THAT(error_of([&] { described(file.first); }),
                AllOf(StartsWith("desc.txt: "), HasSubstr(file.second)));
}

TEST(Trim, StopsAtTheFirstBadOrMissingLine) {
  const Rect first{1, 2, 30, 40};
  const Rect second{-5, 0, 7, 8};
  const std::tuple<std::string, std::vector<Rect>, std::vector<Quirk::Kind>> files[] = {
      {"30x40+1+2\n7x8+-5+0\n", {first, second}, {}},
      {"30x40+1+2\r\n7x8+-5+0\r\n9x9+9+9\r\n", {first, second}, {}},
      {" 30x40+1+2 \n7x8+-5+0", {first, second}, {kNoFinalNewline}},
      {"\xff\xfe" + as_utf16("30x40+1+2\n7x8+-5+0\n", false), {first, second}, {kUtf16}},
      {"30x40+1+2\n\n7x8+-5+0\n", {first, second}, {kSkippedLine}},
      {"30x40+1+2\n", {first}, {kBadTrim}},
      {"30x40+1+2\n7x8\n7x8+-5+0\n", {first}, {kBadTrim}},
      {"30x40+1+2\n99999x8+0+0\n", {first}, {kBadTrim}},
      {"\n7x8+-5+0\n", {}, {kBadTrim}},
      {"", {}, {kBadTrim}},
  };
  for (const auto& [file, areas, kinds] : files) {
    Quirks quirks;
    EXPECT_TRUE(parse_trim(bytes_of(file), 2, "trim.txt", quirks) == areas) << file;
    EXPECT_EQ(kinds_of(quirks), kinds) << file;
  }
}

}  // namespace
}  // namespace triptych::test
