#include "still/headerless.hpp"

#include <bootlogo/bootlogo.h>

#include <algorithm>

#include "base/error.hpp"

namespace triptych {
namespace {

/// What a file amounts to if it is read as 565RLE records.
struct RecordCensus {
  std::uint64_t pixels = 0;
  std::size_t records = 0;   ///< Up to the last one with pixels; a partition's padding may follow.
  std::size_t empty = 0;     ///< With a count of 0.
  std::size_t needless = 0;  ///< Empty, or going on with a run that was not full.

  bool is_possible() const {
    return pixels > 0 && pixels <= BOOTLOGO_MAX_PIXELS && empty * 2 <= records;
  }
  bool is_tidy() const { return needless * 10 <= records; }
};

RecordCensus census_of(ByteView file) {
  RecordCensus census;
  std::uint32_t previous = 0xffff;
  for (std::size_t index = 0; index < file.size() / 4; ++index) {
    const std::uint32_t record = read_u32(file, index * 4);
    if ((record & 0xffff) == 0)
      continue;
    const std::size_t skipped = index - census.records;
    const bool goes_on = record >> 16 == previous >> 16 && (previous & 0xffff) != 0xffff;
    census.pixels += record & 0xffff;
    census.records = index + 1;
    census.empty += skipped;
    census.needless += skipped + (goes_on ? 1 : 0);
    previous = record;
  }
  return census;
}

std::optional<PixelCoding> raw_coding_at(ByteView file, Size size) {
  if (file.size() == size.area() * 2)
    return PixelCoding::kRaw565;
  if (file.size() == size.area() * 4)
    return PixelCoding::kRaw32;
  return std::nullopt;
}

std::optional<Reading> read_raw(ByteView file, std::span<const Size> expected) {
  PixelCoding coding = infer_raw_coding(file);
  const std::size_t pixel_bytes = coding == PixelCoding::kRaw32 ? 4 : 2;
  if (file.size() % pixel_bytes != 0 || file.size() / pixel_bytes > BOOTLOGO_MAX_PIXELS)
    return std::nullopt;
  SizeGuess guess = infer_size(PixelRuns(file, coding), expected);
  // Where the pixels tell nothing, as in noise or one colour, they may have misled about the depth.
  for (const Size size : expected) {
    if (const auto fitting = raw_coding_at(file, size);
        fitting && guess.evidence != Evidence::kSure)
      return Reading{*fitting, {Evidence::kSure, {size}}};
  }
  if (guess.evidence == Evidence::kNone)
    return std::nullopt;
  return Reading{coding, std::move(guess)};
}

bool is_blank(ByteView file) {
  return (file[0] == 0 || file[0] == 0xff) &&
         std::ranges::equal(file.subspan(1), file.first(file.size() - 1));
}

}  // namespace

Reading read_headerless_at(ByteView file, std::string_view name, Size size) {
  const RecordCensus census = census_of(file);
  const SizeGuess given{Evidence::kSure, {size}};
  if (census.pixels == size.area())
    return {PixelCoding::kRle565, given};
  if (const auto coding = raw_coding_at(file, size);
      coding && !(census.is_possible() && census.is_tidy()))
    return {*coding, given};

  const Reading found = read_headerless(file, name, {});
  throw Error("{}: holds {} pixels, but {}x{} takes {}; {}", name, found.guess.sizes[0].area(),
              size.width, size.height, size.area(),
              found.guess.evidence == Evidence::kNone
                  ? "check the size, and that the file is not cut short"
                  : "it looks like " + list_sizes(found.guess.sizes));
}

Reading read_headerless(ByteView file, std::string_view name, std::span<const Size> expected) {
  if (file.size() > 4 && is_blank(file))
    throw Error("{}: every byte is {:#04x}, as in an erased partition; write a logo to it", name,
                file[0]);
  const RecordCensus census = census_of(file);
  const bool fills_the_screen =
      std::ranges::any_of(expected, [&](Size size) { return size.area() == census.pixels; });
  const bool may_be_rle = census.is_possible() || fills_the_screen;
  const SizeGuess as_rle =
      may_be_rle ? infer_size(PixelRuns(file, PixelCoding::kRle565), expected) : SizeGuess{};
  if (as_rle.evidence != Evidence::kSure && !(may_be_rle && census.is_tidy())) {
    if (std::optional<Reading> raw = read_raw(file, expected))
      return *std::move(raw);
  }
  if (!as_rle.sizes.empty())
    return {PixelCoding::kRle565, as_rle};
  if (may_be_rle)
    throw Error(
        "{}: as 565RLE it holds {} pixels, which fill no likely size; it may be cut short, "
        "or else give --size",
        name, census.pixels);
  throw Error(
      "{}: not a BMP, 565RLE, PNG or raw picture{}; make one with 'rle565 encode'", name,
      census.pixels > BOOTLOGO_MAX_PIXELS
          ? fmt::format(" (as 565RLE it is past the limit of {} pixels)", BOOTLOGO_MAX_PIXELS)
          : "");
}

}  // namespace triptych
