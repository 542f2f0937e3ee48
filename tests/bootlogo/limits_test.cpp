// Pictures at the limits of 16,384 pixels a side and 2^27 in all, and one pixel beyond.
#include <sys/resource.h>

#include <cstdlib>

#include "bootlogo/drawing.hpp"

namespace triptych::test {
namespace {

constexpr Pixel kWhite[] = {0xffffffff, 0xffffffff};

Bytes white_bmp(Size size) {
  Bytes file = bmp_headers({.bits = 1}, size, kWhite);
  file.resize(file.size() + (size.width + 31) / 32 * 4 * size.height);
  return file;
}

/// Rows of packets that hold `most` pixels at most.
template <typename AddPacket>
Bytes with_rows(Bytes file, Size size, int most, const Bytes& row_end, const AddPacket& add) {
  Bytes row;
  for (int left = size.width; left > 0; left -= most)
    add(row, static_cast<std::uint32_t>(std::min(left, most)));
  row = joined(row, row_end);
  for (int y = 0; y < size.height; ++y)
    file.insert(file.end(), row.begin(), row.end());
  return file;
}

Bytes white_rle8(Size size) {
  return with_rows(bmp_headers({40, 8, Packing::kRle8}, size, kWhite), size, 255, {0, 0},
                   [](Bytes& row, std::uint32_t count) { append_u16(row, count); });
}

Bytes white_splash(Size size) {
  return with_rows(splash_header(size, true), size, 128, {}, [](Bytes& row, std::uint32_t count) {
    append_u32(row, 0xffffff80 | (count - 1));
  });
}

Bytes white_rle565(Size size) {
  return with_rows({}, size, 65535, {},
                   [](Bytes& row, std::uint32_t count) { append_u32(row, 0xffff0000 | count); });
}

/// Draws the first and the last corner. Exits with the error, or with 99 for a wrong picture. The
/// cap on memory is an eighth of what the largest picture would take if it were decoded.
[[noreturn]] void draw_corners_under_caps(Bytes (*make_file)(Size), Size size) {
  const rlimit memory{64 << 20, 64 << 20};
  const rlimit seconds{10, 10};
  if (setrlimit(RLIMIT_DATA, &memory) != 0 || setrlimit(RLIMIT_CPU, &seconds) != 0)
    std::abort();
  const Opened file(make_file(size), size);
  const Size shown{std::min(size.width, 40), std::min(size.height, 40)};
  for (const std::uint32_t anchor : {BOOTLOGO_START, BOOTLOGO_END}) {
    for (const std::uint32_t rotation : {0, 90}) {
      const Image expected(turned(shown, rotation), kWhite[0]);
      const Screen screen(expected.size(), layouts()[0]);
      const bootlogo_placement at{0, 0, anchor, anchor, rotation};
      bootlogo_draw(screen.surface(), file.image(), &at);
      if (file.error() == 0 ? !screen.difference(expected).empty() : !screen.is_untouched())
        std::_Exit(99);
    }
  }
  std::_Exit(file.error());
}

TEST(CoreLimitsDeathTest, TheLargestPicturesAreDrawnAndLargerOnesRefused) {
  for (const auto make_file : {white_bmp, white_rle8, white_splash, white_rle565}) {
    for (const Size size : {Size{16384, 1}, {1, 16384}, {16384, 8192}, {8192, 16384}})
      EXPECT_EXIT(draw_corners_under_caps(make_file, size), testing::ExitedWithCode(0), "");
    // 11586 x 11585 is under a row too many.
    for (const Size size : {Size{16385, 1}, {1, 16385}, {16384, 8193}, {11586, 11585}})
      EXPECT_EXIT(draw_corners_under_caps(make_file, size),
                  testing::ExitedWithCode(BOOTLOGO_ERR_TOO_LARGE), "");
  }
}

TEST(CoreLimitsDeathTest, AHeaderThatClaimsTheLargestPictureCostsNothing) {
  const auto header_alone = [](Size size) { return joined(bmp_headers({.bits = 32}, size), {0}); };
  EXPECT_EXIT(draw_corners_under_caps(header_alone, {16384, 8192}),
              testing::ExitedWithCode(BOOTLOGO_ERR_TRUNCATED), "");
}

}  // namespace
}  // namespace triptych::test
