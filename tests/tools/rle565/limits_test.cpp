#include "base/input.hpp"
#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "codec/deflate.hpp"
#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "lib/container/sample_partitions.hpp"
#include "support/paths.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

constexpr int kSide = 16384;
constexpr Size kLargest{kSide, 8192};
/// Of address space, of which the program and its libraries take about a third.
constexpr std::size_t kLittleMemory = 48;

/// Runs rle565 with a cap on its memory, in MiB, and on its processor time.
Outcome run_capped(std::size_t mebibytes, std::vector<std::string> words, ByteView input) {
  std::vector<std::string> command{"prlimit", "--cpu=30", "--core=0"};
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  mebibytes = std::size_t{1} << 30;  // A sanitizer reserves terabytes.
#endif
  command.insert(command.end(), {fmt::format("--as={}", mebibytes << 20), program("rle565")});
  command.insert(command.end(), words.begin(), words.end());
  return run(command, text_of(input));
}

struct LimitCase {
  const char* format;
  Bytes (*black_file)(Size);
};

std::ostream& operator<<(std::ostream& out, const LimitCase& limit) { return out << limit.format; }

class PictureLimits : public testing::TestWithParam<LimitCase> {
 protected:
  static Outcome encode(Size size, std::size_t mebibytes) {
    return run_capped(mebibytes, {"encode", "-", "-o", "-"}, GetParam().black_file(size));
  }
  static void expect_encoded(Size size) {
    const Outcome outcome = encode(size, kLittleMemory);
    EXPECT_TRUE(outcome.out == text_of(black_rle565(size))) << outcome.err;
  }
};

TEST_P(PictureLimits, ASideOf16384IsTheLongest) {
  expect_encoded({kSide, 2});
  expect_encoded({2, kSide});
  EXPECT_TRUE(refused(encode({kSide + 1, 2}, kLittleMemory), "limit of 16384"));
  EXPECT_TRUE(refused(encode({2, kSide + 1}, kLittleMemory), "limit of 16384"));
}

TEST_P(PictureLimits, MoreThanTwoToThe27PixelsAreRefused) {
  EXPECT_TRUE(refused(encode({kSide, kLargest.height + 1}, 2 * kLittleMemory), "134217728"));
}

INSTANTIATE_TEST_SUITE_P(Each, PictureLimits,
                         testing::Values(LimitCase{"png", black_png}, LimitCase{"jpeg", black_jpeg},
                                         LimitCase{"bmp", black_bmp}, LimitCase{"gif", black_gif},
                                         LimitCase{"tga", black_tga}, LimitCase{"psd", black_psd},
                                         LimitCase{"pbm", black_pbm}),
                         testing::PrintToStringParamName());

TEST(Limits, TwoToThe27PixelsPassByRowsOrWhole) {
  constexpr std::size_t kOneCopy = 512 + 2 * kLittleMemory;
  for (const auto& [file, mebibytes] : {std::pair{black_png(kLargest), kLittleMemory},
                                        {black_jpeg(kLargest), kLittleMemory},
                                        {black_pbm(kLargest), kOneCopy}}) {
    const Outcome outcome = run_capped(mebibytes, {"encode", "-", "-o", "-"}, file);
    EXPECT_TRUE(outcome.out == text_of(black_rle565(kLargest))) << outcome.err;
  }
}

TEST(Limits, HoldForRle565AndForTheSizeOption) {
  const auto info = [](Size file, const char* size) {
    return run_capped(kLittleMemory, {"info", "-", "--size", size}, black_rle565(file));
  };
  EXPECT_EQ(info(kLargest, "16384x8192").status, 0);
  EXPECT_TRUE(refused(info({kSide, 8193}, "16384x8193"), "134217728"));
  EXPECT_TRUE(refused(info({kSide + 1, 1}, "16385x1"), "limit of 16384"));
  EXPECT_TRUE(
      refused(run_capped(kLittleMemory, {"info", "-"}, black_rle565({kSide, 8193})), "134217728"));
}

TEST(Limits, AShortFileThatClaimsMuchTakesNoMemory) {
  const Bytes png = png_around(zlib_stream(Bytes(99)), kLargest, {.is_interlaced = true});
  const Bytes small = black_jpeg({8, 8});
  const Bytes jpeg = with_part_at(small, text_of(small).find("\xff\xc0") + 5, Bytes{32, 0, 64, 0});
  for (const Bytes& liar : {png, jpeg}) {
    EXPECT_TRUE(refused(run_capped(kLittleMemory, {"encode", "-", "-o", "-"}, liar), "cut short"));
    EXPECT_TRUE(refused(run_capped(kLittleMemory, {"info", "-"}, liar), "cut short"));
  }
}

TEST(Limits, CompressedDataStopsAtItsLimit) {
  constexpr std::size_t kLimit = 1 << 20;
  EXPECT_EQ(inflated(zlib_stream(Bytes(kLimit)), "x", kLimit).data.size(), kLimit);
  EXPECT_THAT([] { inflated(zlib_stream(Bytes(kLimit + 1)), "x", kLimit); },
              fails_with("limit of 1 MiB"));
}

}  // namespace
}  // namespace triptych::test
