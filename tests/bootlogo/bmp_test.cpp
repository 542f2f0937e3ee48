#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "bootlogo/drawing.hpp"
#include "bootlogo/other_decoder.hpp"

namespace triptych::test {
namespace {

constexpr Pixel kRed = 0xffff0000;
constexpr Pixel kGreen = 0xff00ff00;
constexpr Pixel kBlue = 0xff0000ff;
constexpr Pixel kSkipped = kOpaque | kBackground;
constexpr Pixel kPrimaries[] = {kRed, kGreen, kBlue};
constexpr BmpKind kRle8{.bits = 8, .packing = Packing::kRle8, .colors = 3};
constexpr BmpKind kArgb{124, 32, Packing::kBitFields, {0xff0000, 0xff00, 0xff, 0xff000000}};

/// The pixels of a file, top row first.
std::vector<Pixel> pixels_of(const BmpKind& kind, Size size, const Bytes& data) {
  const auto palette = std::span(kPrimaries).first(kind.bits <= 8 ? 3 : 0);
  const Image picture = Opened(joined(bmp_headers(kind, size, palette), data)).picture();
  return {picture.pixels().begin(), picture.pixels().end()};
}

TEST(CoreBmp, EveryKindIsDrawnOnEveryFormatInEveryRotationFromAnyOffset) {
  for (const Sample& sample : bmp_samples({37, 19}))
    expect_drawn_everywhere(sample);
}

TEST(CoreBmp, RowsOfEveryWidthArePadded) {
  for (int width = 1; width <= 34; ++width) {
    for (const Sample& sample : bmp_samples({width, 1 + width % 3}))
      ASSERT_TRUE(same_picture(Opened(sample).picture(), blended(sample.picture, kBackground)))
          << sample.name;
  }
}

TEST(CoreBmp, AnotherDecoderReadsTheGeneratedFilesTheSameWay) {
  const TempDir folder;
  std::vector<Sample> samples;
  std::vector<std::string> paths;
  for (const BmpKind& kind : {BmpKind{12, 8},
                              {40, 1},
                              {40, 4},
                              {108, 8},
                              {40, 16},
                              {.top_down = true},
                              {40, 8, Packing::kRle8},
                              {40, 16, Packing::kBitFields, {0xf800, 0x7e0, 0x1f}},
                              kArgb}) {
    Sample& sample = samples.emplace_back(bmp_sample(kind, {38, 19}));
    sample.file = with_field(sample.file, 2, sample.file.size());
    paths.push_back(folder / (std::to_string(paths.size()) + ".bmp"));
    write_file(paths.back(), sample.file);
  }
  std::vector<Image> theirs = decoded_by_ffmpeg(paths);
  for (std::size_t i = 0; i < samples.size(); ++i) {
    // ffmpeg paints skipped pixels with the first colour.
    for (std::size_t at = 0; at < theirs[i].pixels().size(); ++at) {
      if (samples[i].picture.pixels()[at] == 0)
        theirs[i].pixels()[at] = 0;
    }
    EXPECT_TRUE(same_picture(Opened(samples[i]).picture(), blended(theirs[i], kBackground)))
        << samples[i].name;
  }
}

TEST(CoreBmp, TheRestOfAPartitionIsIgnored) {
  for (const std::uint8_t filler : {0x00, 0xff}) {
    for (const Sample& sample : all_samples({9, 5}))
      EXPECT_TRUE(same_picture(Opened(joined(sample.file, Bytes(8192, filler)), {9, 5}).picture(),
                               blended(sample.picture, kBackground)))
          << sample.name;
  }
}

TEST(CoreBmp, TheLastRowNeedsNoPadding) {
  EXPECT_EQ(pixels_of({}, {1, 2}, {255, 0, 0, 0, 0, 255, 0}), (std::vector{kGreen, kBlue}));
}

TEST(CoreBmp, AnIndexBeyondThePaletteIsBlack) {
  EXPECT_EQ(pixels_of({.bits = 8, .colors = 3}, {3, 1}, {2, 3, 255, 0}),
            (std::vector{kBlue, kOpaque, kOpaque}));
}

TEST(CoreBmp, APaletteMayBeShorterThanItClaims) {
  EXPECT_EQ(pixels_of({.bits = 8}, {3, 1}, {2, 0, 3, 0}), (std::vector{kBlue, kRed, kOpaque}));
}

TEST(CoreBmp, AFourthByteWithoutAMaskIsNotAlpha) {
  EXPECT_EQ(pixels_of({.bits = 32}, {2, 1}, {255, 0, 0, 0, 0, 255, 0, 128}),
            (std::vector{kBlue, kGreen}));
}

TEST(CoreBmp, AlphaThatIsZeroEverywhereWasNeverFilledIn) {
  const Bytes data{255, 0, 0, 0, 0, 255, 0, 0};
  EXPECT_EQ(pixels_of(kArgb, {2, 1}, data), (std::vector{kBlue, kGreen}));
  EXPECT_EQ(pixels_of({108, 32, Packing::kRgb, kArgb.masks}, {2, 1}, data),
            (std::vector{kBlue, kGreen}));
  EXPECT_EQ(pixels_of(kArgb, {2, 1}, with_field(data, 4, kGreen)), (std::vector{kSkipped, kGreen}));
}

TEST(CoreBmp, MasksTooWideFor24BitsAreIgnored) {
  EXPECT_EQ(pixels_of({124, 24, Packing::kBitFields, {0xff000000, 0xff0000, 0xff00}}, {1, 1},
                      {255, 0, 0, 0}),
            std::vector{kBlue});
}

TEST(CoreBmp, PixelsThatNoPacketPaintsShowTheBackground) {
  // One red, a move right and up, one green, and an early end.
  EXPECT_EQ(pixels_of(kRle8, {3, 3}, {1, 0, 0, 2, 1, 1, 1, 1, 0, 1}),
            (std::vector{kSkipped, kSkipped, kSkipped, kSkipped, kSkipped, kGreen, kRed, kSkipped,
                         kSkipped}));
}

TEST(CoreBmp, PacketsStopAtTheEndOfTheRow) {
  EXPECT_EQ(pixels_of(kRle8, {2, 2}, {200, 0, 9, 1, 0, 0, 0, 4, 1, 2, 0, 0, 0, 1}),
            (std::vector{kGreen, kBlue, kRed, kRed}));
}

TEST(CoreBmp, AWholePictureNeedsNoEndMark) {
  EXPECT_EQ(pixels_of(kRle8, {2, 1}, {2, 2}), (std::vector{kBlue, kBlue}));
}

TEST(CoreBmp, Rle4RunsAlternateTwoColours) {
  EXPECT_EQ(pixels_of({.bits = 4, .packing = Packing::kRle4, .colors = 3}, {6, 1},
                      {3, 0x12, 0, 3, 0x02, 0x10, 0, 1}),
            (std::vector{kGreen, kBlue, kGreen, kRed, kBlue, kGreen}));
}

TEST(CoreBmp, EachFaultHasItsOwnError) {
  const Bytes plain = bmp_sample({}, {4, 4}).file;
  const Bytes indexed = bmp_sample({.bits = 8}, {4, 4}).file;
  const Bytes masked = bmp_sample(kArgb, {4, 4}).file;
  const struct {
    const Bytes& file;
    std::size_t offset;
    std::uint32_t value;
    int error;
  } faults[] = {
      {plain, 10, 20, BOOTLOGO_ERR_HEADER},
      {plain, 10, 0xffffffff, BOOTLOGO_ERR_TRUNCATED},
      {plain, 14, 8, BOOTLOGO_ERR_HEADER},
      {plain, 14, 0xfffffff4, BOOTLOGO_ERR_HEADER},
      {plain, 18, 0, BOOTLOGO_ERR_DIMENSIONS},
      {plain, 18, 0xfffffffc, BOOTLOGO_ERR_DIMENSIONS},
      {plain, 18, 0x40000001, BOOTLOGO_ERR_TOO_LARGE},
      {plain, 22, 0, BOOTLOGO_ERR_DIMENSIONS},
      {plain, 22, 5, BOOTLOGO_ERR_TRUNCATED},
      {plain, 22, 0x80000000, BOOTLOGO_ERR_TOO_LARGE},
      {plain, 28, 0, BOOTLOGO_ERR_DEPTH},
      {plain, 28, 12, BOOTLOGO_ERR_DEPTH},
      {plain, 28, 64, BOOTLOGO_ERR_DEPTH},
      {plain, 30, 1, BOOTLOGO_ERR_COMPRESSION},
      {plain, 30, 3, BOOTLOGO_ERR_HEADER},
      {plain, 30, 4, BOOTLOGO_ERR_COMPRESSION},
      {plain, 30, 5, BOOTLOGO_ERR_COMPRESSION},
      {indexed, 10, 54, BOOTLOGO_ERR_PALETTE},
      {indexed, 30, 2, BOOTLOGO_ERR_COMPRESSION},
      {indexed, 30, 3, BOOTLOGO_ERR_COMPRESSION},
      {masked, 54, 0xf10000, BOOTLOGO_ERR_MASKS},
      {masked, 54, 0xff8000, BOOTLOGO_ERR_MASKS},
      {masked, 28, 16 | 3 << 16, BOOTLOGO_ERR_MASKS},
  };
  for (const auto& [file, offset, value, error] : faults)
    EXPECT_TRUE(is_refused(with_field(file, offset, value), error, {800, 480}))
        << value << " at byte " << offset;
  EXPECT_TRUE(is_refused(joined(bmp_headers({40, 16, Packing::kBitFields}, {1, 1}), {0, 0}),
                         BOOTLOGO_ERR_MASKS));
}

TEST(CoreBmp, AFileCutAnywhereIsRefusedOrStillWhole) {
  for (const Sample& sample : all_samples({7, 3})) {
    SCOPED_TRACE(sample.name);
    const int error = sample.name == "565RLE" ? BOOTLOGO_ERR_WRONG_SIZE : BOOTLOGO_ERR_TRUNCATED;
    for (std::size_t size = 8; size < sample.file.size(); ++size) {
      const ByteView start = ByteView(sample.file).first(size);
      if (is_refused(start, error, {7, 3}))
        continue;
      // Only padding and end marks can be spared.
      ASSERT_GE(size + 4, sample.file.size());
      ASSERT_TRUE(
          same_picture(Opened(start, {7, 3}).picture(), blended(sample.picture, kBackground)));
    }
  }
}

}  // namespace
}  // namespace triptych::test
