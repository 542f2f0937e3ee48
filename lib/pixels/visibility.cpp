#include "pixels/visibility.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/log.hpp"
#include "pixels/transform.hpp"

namespace triptych {
namespace {

/// WCAG's relative luminance, with the 0.05 that its contrast ratio adds.
float brightness_of(Rgb color) {
  static const std::array<float, 256> linear = [] {
    std::array<float, 256> table{};
    for (std::size_t level = 0; level < table.size(); ++level) {
      const float value = static_cast<float>(level) / 255;
      table[level] = value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
    }
    return table;
  }();
  return 0.05F + 0.2126F * linear[color >> 16 & 0xff] + 0.7152F * linear[color >> 8 & 0xff] +
         0.0722F * linear[color & 0xff];
}

/// By its brightness, or by a hue that is far off.
bool stands_out(Rgb color, Rgb background) {
  constexpr float kLeastRatio = 1.5F;
  constexpr int kFarOff = 144;
  for (const int shift : {0, 8, 16}) {
    if (std::abs(static_cast<int>((color >> shift & 0xff) - (background >> shift & 0xff))) >=
        kFarOff)
      return true;
  }
  const float ratio = brightness_of(color) / brightness_of(background);
  return ratio > kLeastRatio || ratio * kLeastRatio < 1;
}

bool is_ink(Pixel pixel) { return pixel >= 0x80000000; }

}  // namespace

VisibilityCheck::VisibilityCheck(Rgb background)
    : backgrounds_{background, 0xffffff, 0x000000, 0xb0b0b0, 0x505050, 0x808080} {}

VisibilityCheck::Patch VisibilityCheck::measured(std::span<const Pixel> run) const {
  // A few samples tell as much of a long run, and a photograph then costs next to nothing.
  constexpr std::size_t kSamples = 16;
  const std::size_t step = run.size() / kSamples + 1;
  Patch patch{patches_.size(), run.size()};
  for (std::size_t x = step / 2; x < run.size(); x += step) {
    for (std::size_t i = 0; i < kBackgrounds; ++i)
      patch.visible[i] += stands_out(run[x], backgrounds_[i]) ? step : 0;
  }
  return patch;
}

std::size_t VisibilityCheck::root_of(std::size_t patch) {
  while (patches_[patch].joined_to != patch)
    patch = patches_[patch].joined_to = patches_[patches_[patch].joined_to].joined_to;
  return patch;
}

void VisibilityCheck::add_row(std::span<const Pixel> row) {
  // A row with no transparency belongs to a picture that brings its own background.
  const bool is_solid = is_opaque(row);
  std::vector<Run> runs;
  auto above = above_.begin();
  for (auto start = std::ranges::find_if(row, is_ink); start != row.end();) {
    const auto end = is_solid ? row.end() : std::find_if_not(start, row.end(), is_ink);
    const Run run{static_cast<std::size_t>(start - row.begin()),
                  static_cast<std::size_t>(end - row.begin()), patches_.size()};
    Patch patch = is_solid ? Patch{run.patch, row.size()} : measured({start, end});
    if (is_solid)
      patch.visible.fill(row.size());
    ink_ += patch.pixels;
    patches_.push_back(patch);

    while (above != above_.end() && above->end < run.start)
      ++above;
    for (auto touching = above; touching != above_.end() && touching->start <= run.end;
         ++touching) {
      const std::size_t root = root_of(touching->patch);
      if (root == run.patch)
        continue;
      patches_[root].joined_to = run.patch;
      patches_[run.patch].pixels += patches_[root].pixels;
      for (std::size_t i = 0; i < kBackgrounds; ++i)
        patches_[run.patch].visible[i] += patches_[root].visible[i];
    }
    runs.push_back(run);
    start = std::find_if(end, row.end(), is_ink);
  }
  above_ = std::move(runs);
  keep_open_patches();
}

/// Tallies the patches that the last row did not reach, and forgets them.
void VisibilityCheck::keep_open_patches() {
  constexpr std::size_t kEnded = SIZE_MAX;
  std::vector<std::size_t> places(patches_.size(), kEnded);
  std::vector<Patch> open;
  for (Run& run : above_) {
    const std::size_t root = root_of(run.patch);
    if (places[root] == kEnded) {
      places[root] = open.size();
      open.push_back({open.size(), patches_[root].pixels, patches_[root].visible});
    }
    run.patch = places[root];
  }
  for (std::size_t patch = 0; patch < patches_.size(); ++patch) {
    if (patches_[patch].joined_to == patch && places[patch] == kEnded)
      tally(patches_[patch], hidden_);
  }
  patches_ = std::move(open);
}

void VisibilityCheck::tally(const Patch& patch, std::array<std::uint64_t, kBackgrounds>& hidden) {
  for (std::size_t i = 0; i < kBackgrounds; ++i)
    hidden[i] += patch.visible[i] * 50 < patch.pixels ? patch.pixels : 0;
}

void VisibilityCheck::warn_if_hidden(std::string_view name) const {
  std::array<std::uint64_t, kBackgrounds> hidden = hidden_;
  for (const Patch& patch : patches_)
    tally(patch, hidden);
  // Specks and a trademark's sign are not worth a warning.
  constexpr std::uint64_t kFewestPercent = 2;
  if (hidden[0] == 0 || hidden[0] * 100 < ink_ * kFewestPercent)
    return;
  const std::size_t best = std::min_element(hidden.begin() + 1, hidden.end()) - hidden.begin();
  warn(
      fmt::format("{}: {}% of the logo can hardly be seen on the background; it shows on "
                  "--background '#{:06x}'",
                  name, hidden[0] * 100 / ink_, backgrounds_[best]));
}

void warn_if_hidden(const Image& picture, Rgb background, std::string_view name) {
  VisibilityCheck check(background);
  for (int y = 0; y < picture.height(); ++y)
    check.add_row(picture.row(y));
  check.warn_if_hidden(name);
}

bool is_dark(Rgb color) {
  const float brightness = brightness_of(color);
  return brightness * brightness < brightness_of(0) * brightness_of(0xffffff);
}

}  // namespace triptych
