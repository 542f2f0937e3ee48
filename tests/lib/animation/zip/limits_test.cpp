#include "base/limits.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <cstdio>

#include "base/input.hpp"
#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "lib/animation/fixtures.hpp"

namespace triptych::test {
namespace {

// Ends a death test's child with the outcome of `work` on standard error. The child has only this
// much more memory than it began with, and a few seconds of CPU.
[[noreturn]] void run_capped([[maybe_unused]] rlim_t megabytes,
                             const std::function<std::string()>& work) {
#if !defined(TRIPTYCH_SANITIZED)
  const Bytes status = read_file("/proc/self/status");
  const std::string_view text = text_of(status);
  const rlim_t used = std::stoull(std::string(text.substr(text.find("VmData:") + 7))) << 10;
  const rlimit memory{used + (megabytes << 20), used + (megabytes << 20)};
  const rlimit seconds{10, 10};
  if (setrlimit(RLIMIT_DATA, &memory) != 0 || setrlimit(RLIMIT_CPU, &seconds) != 0)
    _exit(2);
#endif
  std::string outcome;
  const std::string error = error_of([&] { outcome = work(); });
  std::fputs((outcome.empty() ? error : outcome).c_str(), stderr);
  _exit(0);
}

// `outcome` is in the error, or is "played" and the letters.
void expect_within(rlim_t megabytes, const Bytes& zip, const std::string& outcome,
                   const LoadOptions& options = {}) {
  const TempDir folder;
  write_file(folder / "boot.zip", zip);
  const auto play = [&] {
    return "played " + spelled(load_animation(folder / "boot.zip", options), {.workers = 0}) + '.';
  };
  EXPECT_EXIT(run_capped(megabytes, play), testing::ExitedWithCode(0), HasSubstr(outcome));
}

std::string repeated(std::string_view line, std::size_t count) {
  std::string text;
  while (count-- > 0)
    text += line;
  return text;
}

constexpr std::string_view kPlaysA = "2 2 30\np 1 0 a\n";

TEST(Limits, AZipHasAHundredThousandEntries) {
  ZipBuilder zip = lettered_zip(kPlaysA, {"a"});
  for (int entries = 2; entries < 100'000; ++entries)
    zip.add_text("unused/" + std::to_string(entries), "");
  for (const bool is_zip64 : {true, false})
    expect_within(32, zip.bytes(is_zip64), "played a.");
  zip.add_text("one more", "");
  for (const bool is_zip64 : {true, false})
    expect_within(32, zip.bytes(is_zip64), "limit of 100000 entries");
}

TEST(Limits, AnEntryInflatesTo256MiB) {
  constexpr std::size_t kLimit = std::size_t{256} << 20;
  // Pages that are only read cost nothing.
  const std::unique_ptr<std::uint8_t, void (*)(void*)> padded(
      static_cast<std::uint8_t*>(std::calloc(kLimit + 1, 1)), std::free);
  std::ranges::copy(letter_frame('b'), padded.get());
  const auto zip_with = [&](std::size_t size) {
    return lettered_zip(kPlaysA, {"a"})
        .add("a/big", {padded.get(), size}, ZipBuilder::kDeflated)
        .bytes();
  };
  expect_within(256 + 8, zip_with(kLimit), "played ab.");
  expect_within(8, zip_with(kLimit + 1), "a/big is past the limit of 256 MiB");
}

TEST(Limits, SizesThatTheZipCannotHoldCostNothing) {
  constexpr std::size_t kPackedSize = 20;  // offsets in an entry of the list
  constexpr std::size_t kInflatedSize = 24;
  const auto claiming_a_huge = [](std::size_t field) {
    Bytes zip =
        lettered_zip(kPlaysA, {"a"}).add("a/b", letter_frame('b'), ZipBuilder::kDeflated).bytes();
    zip[text_of(zip).rfind("PK\1\2") + field + 3] = 0x0f;
    return zip;
  };
  expect_within(8, claiming_a_huge(kPackedSize), "the zip is cut short or damaged");
  expect_within(8, claiming_a_huge(kInflatedSize), "a/b is damaged inside the zip");
}

TEST(Limits, ADescriptionHasOneMiB) {
  constexpr std::size_t kLimit = std::size_t{1} << 20;
  std::string junk = std::string(kPlaysA) + repeated("x\n", kLimit / 2);
  junk.resize(kLimit);
  expect_within(8, lettered_zip(junk, {"a"}).bytes(), "played a.");
  expect_within(8, lettered_zip(junk + '\n', {"a"}).bytes(), "desc.txt: past the limit of 1 MiB");
  const std::string empty_parts = std::string(kPlaysA) + repeated("c 9 0 b\n", kLimit / 8 - 2);
  expect_within(96, lettered_zip(empty_parts, {"a"}).bytes(), "played a.");
}

TEST(Limits, TheBoxIsAsLargeAsAPicture) {
  const auto box = [](const std::string& size) {
    return lettered_zip(size + " 30\np 1 0 a\n", {"a"}).bytes();
  };
  expect_within(8, box("16384 8192"), "played a.");
  expect_within(8, box("16385 1"), "limit of 16384 pixels a side");
  expect_within(8, box("16384 8193"), "limit of 134217728 pixels");
}

TEST(Limits, AFramePastTheLimitIsSkipped) {
  const auto with_frame = [](Size size) {
    return lettered_zip(kPlaysA, {"a"}).add("a/wide", png_of(Image(size, kOpaque | 'b'))).bytes();
  };
  expect_within(8, with_frame({16384, 1}), "played ab.");
  expect_within(8, with_frame({16385, 1}),
                "a side; make it smaller (the frame is skipped)\nplayed a.");
}

TEST(Limits, AllTrimFilesShareOneAllowance) {
  const auto with_trims = [](std::size_t extra) {
    return lettered_zip("2 2 30\np 1 0 a\np 1 0 b\n", {"a", "b"})
        .add_text("a/trim.txt", std::string(3'200'000, 'x'))
        .add_text("b/trim.txt", std::string(3'200'000 + extra, 'x'))
        .bytes();
  };
  expect_within(24, with_trims(0), "played ab.");
  expect_within(24, with_trims(1), "b/trim.txt is past the limit of 6400000 bytes");
}

TEST(Limits, SystemLinesCannotMultiplyThePartsWithoutEnd) {
  const TempDir folder;
  const LoadOptions options{folder / "system.zip"};
  write_file(options.system_zip,
             lettered_zip("2 2 30\np 1 0 a\n" + repeated("p 1 0 none\n", 1023), {"a"}).bytes());
  const std::string most = "2 2 30\n" + repeated("$SYSTEM\n", 128);
  expect_within(96, lettered_zip(most, {}).bytes(), "played " + repeated("a", 128) + '.', options);
  expect_within(96, lettered_zip(most + "p 1 0 b\n", {}).bytes(), "limit of 131072 parts", options);
}

TEST(Limits, MemoryDoesNotGrowWithTheFramesOfALoop) {
  // 200 frames of 256 KiB, each unlike the one before, against a cache of 16 MiB.
  const Bytes frames[] = {png_of(Image({256, 256}, kOpaque | 'a')),
                          png_of(Image({256, 256}, kOpaque | 'b'))};
  ZipBuilder zip = lettered_zip("256 256 30\np 3 0 p\n", {});
  for (int i = 0; i < 200; ++i)
    zip.add(fmt::format("p/{:03}", i), frames[i % 2]);
  const auto play = [&] { return spelled(loaded(zip), {.cache_bytes = 16 << 20, .workers = 0}); };
  EXPECT_EXIT(run_capped(20, play), testing::ExitedWithCode(0), testing::Eq(repeated("ab", 300)));
}

}  // namespace
}  // namespace triptych::test
