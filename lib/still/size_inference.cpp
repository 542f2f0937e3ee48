// At the true width, a pixel is far more like the one a row below than like that one's neighbours
// some way to the left and right. Each width that divides the pixel count is scored by that dip.
// Multiples of the true width dip too, though less.

#include "still/size_inference.hpp"

#include <bootlogo/bootlogo.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace triptych {
namespace {

constexpr int kWidestShape = 40;
constexpr int kTallestShape = 16;
constexpr std::size_t kMostCandidates = 6;
/// Ordered dithering repeats after this many pixels, so it cancels out at such distances.
constexpr std::uint32_t kDitherPeriod = 8;
/// A dip runs from 0 (none) to 1 (every row equals the next).
constexpr double kFaintDip = 0.08;
constexpr double kFairDip = 0.25;
constexpr double kClearDip = 0.5;
/// The `oddness` of a shape about three times as long as it is wide.
constexpr double kOdd = 0.7;

struct Scored {
  Size size;
  double dip;
};

/// How far a shape is from that of a common screen, either way up. 0 is closest.
double oddness(Size size) {
  const double shape = std::abs(std::log(static_cast<double>(size.width) / size.height));
  const bool is_round = size.width % 8 == 0 && size.height % 8 == 0;
  return (shape == 0 ? 0.1 : std::abs(shape - std::log(1.6))) + (is_round ? 0 : 0.25);
}

/// The rectangles of this many pixels, likeliest shape first.
std::vector<Size> rectangles_of(std::uint32_t pixels) {
  std::vector<Size> sizes;
  for (std::uint32_t side = 1; side <= BOOTLOGO_MAX_SIDE && side * side <= pixels; ++side) {
    if (pixels % side != 0 || pixels / side > BOOTLOGO_MAX_SIDE)
      continue;
    const Size wide{static_cast<int>(pixels / side), static_cast<int>(side)};
    if (wide.width <= wide.height * kWidestShape)
      sizes.push_back(wide);
    if (wide.width != wide.height && wide.width <= wide.height * kTallestShape)
      sizes.push_back(turned(wide, 90));
  }
  std::ranges::stable_sort(sizes, {}, oddness);
  return sizes;
}

/// How far to each side a width is compared. It is the same for all, so that their dips compare.
std::uint32_t reach_of(const PixelRuns& runs) {
  const auto reach = static_cast<std::uint32_t>(std::sqrt(runs.pixel_count()) / 16);
  return reach < kDitherPeriod / 2 ? 2 : std::max(reach / kDitherPeriod, 1U) * kDitherPeriod;
}

double dip_at(const PixelRuns& runs, int width) {
  const std::uint32_t reach = reach_of(runs);
  const auto shift = static_cast<std::uint32_t>(width);
  if (shift < 2 * reach || shift + reach >= runs.pixel_count())
    return 0;
  const std::uint32_t end = runs.pixel_count() - shift - reach;
  const auto beside = static_cast<double>(runs.difference(shift - reach, end) +
                                          runs.difference(shift + reach, end));
  return beside == 0 ? 0 : 1 - 2 * static_cast<double>(runs.difference(shift, end)) / beside;
}

/// Whether a width only lies on the slope of a dip, as when a file is cut and no width is right.
bool is_beside_the_dip(const PixelRuns& runs, int width) {
  const auto shift = static_cast<std::uint32_t>(width);
  const std::uint32_t reach = reach_of(runs);
  const std::uint32_t end = runs.pixel_count() - shift - reach;
  const std::uint64_t own = runs.difference(shift, end);
  for (std::uint32_t aside = kDitherPeriod; aside <= reach; aside *= 2) {
    const std::uint64_t other =
        std::min(runs.difference(shift - aside, end), runs.difference(shift + aside, end));
    if (other * 10 < own * 9)
      return true;
  }
  return false;
}

/// No screen is this slender, but one tile of a repeating pattern is.
bool is_sliver(Size size) { return size.height > 6 * size.width; }

/// Whether another size explains the pixels too well to be ruled out.
bool is_rival(const Scored& other, const Scored& best, int reach) {
  const auto is_within = [&](double times) {
    return 1 - other.dip <= times * (1 - best.dip) + 1e-3;
  };
  const bool is_likelier = oddness(other.size) < oddness(best.size);
  // Dithering can make every second row more alike than every row.
  if (best.size.width % other.size.width == 0 && is_likelier)
    return other.dip > kFaintDip && is_within(4);
  if (other.dip <= best.dip / 2)
    return false;
  // A dip at or beside a multiple of the true width is an echo. Any other means that the picture
  // repeats.
  if (const int past = other.size.width % best.size.width; past != 0)
    return is_within(1.25) || (is_likelier && std::min(past, best.size.width - past) >= reach);
  return is_sliver(best.size) || (is_likelier && oddness(best.size) > kOdd && is_within(1.25));
}

/// The deepest dip, or the narrowest width of which that is only an echo.
Scored best_of(const std::vector<Scored>& scored) {
  const Scored deepest = std::ranges::max(scored, {}, &Scored::dip);
  Scored best = deepest;
  for (const Scored& other : scored) {
    if (other.size.width < best.size.width && deepest.size.width % other.size.width == 0 &&
        other.dip > 0.8 * deepest.dip)
      best = other;
  }
  return best;
}

SizeGuess guess_by_rows(const PixelRuns& runs, const std::vector<Size>& sizes) {
  std::vector<Scored> scored;
  scored.reserve(sizes.size());
  for (const Size size : sizes)
    scored.push_back({size, dip_at(runs, size.width)});
  const Scored best = best_of(scored);
  if (best.dip < kFaintDip || is_beside_the_dip(runs, best.size.width))
    return {Evidence::kNone, sizes};

  SizeGuess guess{Evidence::kSure, {}};
  for (const Scored& other : scored) {
    if (other.size == best.size || is_rival(other, best, static_cast<int>(reach_of(runs))))
      guess.sizes.push_back(other.size);
  }
  if (guess.sizes.size() == 1 && !is_sliver(best.size) &&
      (best.dip > kFairDip || oddness(best.size) < kOdd))
    return guess;

  // The truth may then be a fraction or a multiple of the best width, with no dip of its own.
  guess.evidence = Evidence::kWeak;
  for (const Size size : sizes) {
    const bool is_related = best.size.width % size.width == 0 || size.width % best.size.width == 0;
    if (is_related && oddness(size) < oddness(best.size) &&
        std::ranges::count(guess.sizes, size) == 0)
      guess.sizes.push_back(size);
  }
  return guess;
}

/// A dithered background can drown a small logo's edges.
SizeGuess guess_through_dithering(const PixelRuns& runs, const std::vector<Size>& sizes) {
  SizeGuess guess = guess_by_rows(runs, sizes);
  if (guess.evidence == Evidence::kSure)
    return guess;
  const PixelRuns shapes = runs.undithered();
  if (shapes.run_count() > runs.run_count() / 4)
    return guess;
  SizeGuess by_shapes = guess_by_rows(shapes, sizes);
  return by_shapes.evidence == Evidence::kSure ? by_shapes : guess;
}

/// In a picture of level bands no row has any detail, but colours change only where rows end.
SizeGuess guess_by_bands(const PixelRuns& runs, std::vector<Size> sizes) {
  const std::uint32_t band = runs.common_run_length();
  std::erase_if(sizes, [&](Size size) { return band % size.width != 0; });
  if (sizes.empty())
    return {};
  // Many bands are unlikely to share a thickness, unless it is the only one that they have.
  const auto widest = std::ranges::max(sizes, {}, &Size::width);
  const bool is_uneven = runs.run_count() * band != runs.pixel_count();
  if (runs.run_count() >= 16 && is_uneven && static_cast<std::uint32_t>(widest.width) == band)
    return {Evidence::kSure, {widest}};
  return {Evidence::kWeak, sizes};
}

/// A short cut for the usual case, a logo made for the screen.
bool is_plainly(const PixelRuns& runs, Size size) {
  const double dip = dip_at(runs, size.width);
  const auto echoes = [&](int parts) {
    return size.width % parts == 0 && dip_at(runs, size.width / parts) > dip;
  };
  return dip > kClearDip && !echoes(2) && !echoes(3) && !is_beside_the_dip(runs, size.width);
}

/// Whether the pixels' own guess leaves room for the size that the caller expects.
bool allows(const SizeGuess& guess, const PixelRuns& runs, Size expected) {
  if (guess.evidence == Evidence::kNone || std::ranges::count(guess.sizes, expected) > 0)
    return true;
  const int best_width = guess.sizes.front().width;
  const double best_dip = dip_at(runs, best_width);
  if (guess.evidence == Evidence::kWeak && best_dip > kFaintDip && best_dip < kClearDip)
    return true;
  return expected.width % best_width != 0 &&
         dip_at(runs, expected.width) > std::max(best_dip / 3, kFaintDip);
}

SizeGuess guess_from_pixels(const PixelRuns& runs) {
  const std::vector<Size> sizes = rectangles_of(runs.pixel_count());
  if (sizes.empty())
    return {};
  SizeGuess by_rows = guess_through_dithering(runs, sizes);
  if (by_rows.evidence != Evidence::kNone ||
      runs.common_run_length() < std::sqrt(runs.pixel_count()) / 2)
    return by_rows;
  SizeGuess by_bands = guess_by_bands(runs, sizes);
  return by_bands.evidence != Evidence::kNone ? by_bands : by_rows;
}

}  // namespace

SizeGuess infer_size(const PixelRuns& runs, std::span<const Size> expected) {
  std::vector<Size> fitting(expected.begin(), expected.end());
  std::erase_if(fitting, [&](Size size) { return size.area() != runs.pixel_count(); });
  if (!fitting.empty() && is_plainly(runs, fitting.front()))
    return {Evidence::kSure, {fitting.front()}};

  SizeGuess guess = guess_from_pixels(runs);
  for (const Size size : fitting) {
    if (allows(guess, runs, size))
      return {Evidence::kSure, {size}};
  }
  guess.sizes.resize(std::min(guess.sizes.size(), kMostCandidates));
  return guess;
}

bool rows_line_up(const PixelRuns& runs, int width) { return dip_at(runs, width) > kClearDip; }

PixelCoding infer_raw_coding(ByteView data) {
  if (data.size() % 4 != 0)
    return PixelCoding::kRaw565;
  constexpr std::size_t kMostSamples = 1 << 16;
  const std::size_t step = (data.size() / 4 / kMostSamples | 1) * 4;
  std::uint64_t to_next_half = 0;
  std::uint64_t to_next_word = 0;
  for (std::size_t at = 0; at + 8 <= data.size(); at += step) {
    for (const std::size_t half : {at, at + 2}) {
      const auto apart = [&](std::size_t distance) {
        return color_distance(read_u16(data, half), read_u16(data, half + distance)) / 4;
      };
      to_next_half += apart(2);
      to_next_word += apart(4);
    }
  }
  return to_next_half * 4 > to_next_word * 5 ? PixelCoding::kRaw32 : PixelCoding::kRaw565;
}

std::string list_sizes(std::span<const Size> sizes) {
  std::string text;
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    const char* const separator = i + 1 < sizes.size() ? ", " : " or ";
    text += fmt::format("{}{}x{}", i == 0 ? "" : separator, sizes[i].width, sizes[i].height);
  }
  return text;
}

}  // namespace triptych
