#include "container/mediatek/sizes.hpp"

#include <algorithm>

#include "container/mediatek/pixels.hpp"

namespace triptych::container {
namespace {

constexpr std::size_t kEnoughVotes = 12;
constexpr int kThickestStrip = 4;

std::size_t pixel_bytes(PixelCoding depth) { return depth == PixelCoding::kRaw32 ? 4 : 2; }

/// How many pixels there are, or 0 if the bytes can be no picture.
std::size_t pixel_count(ByteView pixels, PixelCoding depth) {
  const std::size_t count = pixels.size() / pixel_bytes(depth);
  return pixels.size() % 2 == 0 && count <= BOOTLOGO_MAX_PIXELS ? count : 0;
}

}  // namespace

MediatekSizes::MediatekSizes(std::size_t count, std::optional<Size> screen, PixelsOf pixels_of)
    : screen_(screen), pixels_of_(std::move(pixels_of)), depth_(shared_depth(count)) {
  for (std::size_t index = 0; index < count; ++index) {
    const ByteView pixels = pixels_of_(index);
    std::vector<Size>& votes = votes_[pixels.size()];
    if (pixel_count(pixels, depth_for(pixels)) == 0 || is_screen(pixels) ||
        votes.size() >= kEnoughVotes)
      continue;
    const SizeGuess guess = infer_size(PixelRuns(pixels, depth_for(pixels)));
    if (guess.evidence == Evidence::kSure)
      votes.push_back(guess.sizes.front());
    if (guess.evidence != Evidence::kNone)
      likely_widths_.emplace(guess.sizes.front().width, index);
  }
}

/// A bootloader has one depth. Its first pictures fill the screen, and so tell it best.
PixelCoding MediatekSizes::shared_depth(std::size_t count) const {
  for (std::size_t index = 0; index < count; ++index) {
    const ByteView pixels = pixels_of_(index);
    if (screen_ && index == 0 && is_screen(pixels))
      return pixels.size() == screen_->area() * 2 ? PixelCoding::kRaw565 : PixelCoding::kRaw32;
    if (const std::optional<PixelCoding> depth = depth_of(pixels); depth && pixels.size() % 2 == 0)
      return *depth;
  }
  return PixelCoding::kRaw565;
}

PixelCoding MediatekSizes::depth_for(ByteView pixels) const {
  if (is_screen(pixels))
    return pixels.size() == screen_->area() * 2 ? PixelCoding::kRaw565 : PixelCoding::kRaw32;
  return pixels.size() % 4 == 0 ? depth_ : PixelCoding::kRaw565;
}

bool MediatekSizes::is_screen(ByteView pixels) const {
  return screen_ && (pixels.size() == screen_->area() * 2 || pixels.size() == screen_->area() * 4);
}

std::vector<Size> MediatekSizes::sizes_by_votes(std::size_t length) const {
  const std::vector<Size>& votes = votes_.at(length);
  std::vector<Size> sizes;
  for (const Size size : votes) {
    if (std::ranges::count(sizes, size) == 0)
      sizes.push_back(size);
  }
  std::ranges::stable_sort(sizes, std::greater(),
                           [&](Size size) { return std::ranges::count(votes, size); });
  return sizes;
}

/// A battery is filled with a strip of a row or two, as wide as some other entry.
std::optional<Size> MediatekSizes::as_strip(const PixelRuns& runs) const {
  const auto count = static_cast<int>(runs.pixel_count());
  for (int height = kThickestStrip; height > 1; --height) {
    const auto has_that_width = [&](const auto& group) {
      return std::ranges::count(group.second, count / height, &Size::width) > 0;
    };
    if (count % height == 0 && std::ranges::any_of(votes_, has_that_width) &&
        rows_line_up(runs, count / height))
      return Size{count / height, height};
  }
  return std::nullopt;
}

Entry MediatekSizes::entry(std::size_t index) const {
  const ByteView pixels = pixels_of_(index);
  const PixelCoding depth = depth_for(pixels);
  const std::string format(usual_format(depth));
  const std::size_t count = pixel_count(pixels, depth);
  if (count == 0)
    return {};
  if (screen_ && is_screen(pixels))
    return {Shape{*screen_, format}, {}};

  // A strip of one row has no rows to compare, but is exactly as wide as a battery before it.
  if (const auto earlier = likely_widths_.find(static_cast<int>(count));
      earlier != likely_widths_.end() && earlier->second < index)
    return {Shape{{earlier->first, 1}, format}, {}};

  const PixelRuns runs(pixels, depth);
  SizeGuess guess = infer_size(runs, sizes_by_votes(pixels.size()));
  if (const std::optional<Size> strip = as_strip(runs);
      strip && (guess.evidence != Evidence::kSure || !rows_line_up(runs, guess.sizes[0].width))) {
    guess.evidence = Evidence::kWeak;
    std::erase(guess.sizes, *strip);
    guess.sizes.insert(guess.sizes.begin(), *strip);
  }
  if (guess.sizes.empty() && count > BOOTLOGO_MAX_SIDE)
    return {};
  if (guess.sizes.empty())
    guess.sizes.push_back({static_cast<int>(count), 1});
  const Shape shape{guess.sizes.front(), format};
  // Such a strip in turn bears the battery's width out.
  if (guess.evidence == Evidence::kWeak && shape.size.height > kThickestStrip &&
      votes_.contains(shape.size.width * pixel_bytes(depth)))
    guess.evidence = Evidence::kSure;
  return {shape, guess.evidence == Evidence::kSure ? std::vector<Size>() : guess.sizes};
}

}  // namespace triptych::container
