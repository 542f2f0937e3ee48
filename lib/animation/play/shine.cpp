#include "animation/play/shine.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <vector>

#include "animation/draw/channels.hpp"

namespace triptych {
namespace {

// The band leans like a slash: it moves one pixel to the left for every two rows down.
int along_sweep(int x, int y) { return 2 * x + y; }

// From 0 for the background to 255 for the logo. The ramp keeps soft edges soft, and leaves alone
// a background that rounding to 565 has moved a little.
int logo_share(Pixel pixel, Rgb background) {
  constexpr int kNoise = 8;
  constexpr int kRamp = 64;
  int distance = 0;
  for (const int shift : kColorShifts)
    distance = std::max(distance, std::abs(channel(pixel, shift) - channel(background, shift)));
  return alpha_of(pixel) == 0 ? 0 : std::clamp(distance - kNoise, 0, kRamp) * 255 / kRamp;
}

struct Extent {
  int first = 0;
  int last = -1;
};

Extent extent_along_sweep(const Image& logo, Rgb background) {
  Extent extent{.first = along_sweep(logo.width(), logo.height())};
  const auto is_logo = [background](Pixel pixel) {
    return pixel != (kOpaque | background) && logo_share(pixel, background) > 0;
  };
  for (int y = 0; y < logo.height(); ++y) {
    const auto row = logo.row(y);
    const auto left = std::find_if(row.begin(), row.end(), is_logo);
    if (left == row.end())
      continue;
    const auto right = std::find_if(row.rbegin(), row.rend(), is_logo).base() - 1;
    extent.first = std::min(extent.first, along_sweep(static_cast<int>(left - row.begin()), y));
    extent.last = std::max(extent.last, along_sweep(static_cast<int>(right - row.begin()), y));
  }
  return extent;
}

double bump(double distance) {
  const double inside = std::max(0.0, 1 - distance * distance);
  return inside * inside * inside;
}

// The light across the band, from 0 to 255: a wide glow around a narrow glint.
std::vector<int> band_profile(int reach) {
  std::vector<int> profile(2 * reach + 1);
  for (int i = 0; i <= 2 * reach; ++i) {
    const double distance = static_cast<double>(i - reach) / reach;
    profile[i] = static_cast<int>(255 * (0.6 * bump(distance) + 0.4 * bump(distance * 3)));
  }
  return profile;
}

// White cannot get brighter, so near-white takes on a cool sheen instead, as polished metal does.
Pixel fully_lit(Pixel pixel) {
  constexpr Rgb kSheen = 0x8fb4e6;
  constexpr int kNearWhite = 191;
  const int darkest = std::min({channel(pixel, 0), channel(pixel, 8), channel(pixel, 16)});
  const int whiteness = std::clamp((darkest - kNearWhite) * 8, 0, 255);
  return mixed(mixed(pixel, 0xffffff, 190), kSheen, whiteness);
}

}  // namespace

Image shine_frame(const Image& logo, Rgb background, double phase) {
  Image frame = logo;
  const Extent extent = extent_along_sweep(logo, background);
  if (!(phase > 0 && phase < 1) || extent.last < extent.first)
    return frame;

  const int length = extent.last - extent.first;
  const int reach = std::max(length / 4, 4);
  const std::vector<int> profile = band_profile(reach);
  const int band_start = extent.first - 2 * reach + static_cast<int>(phase * (length + 2 * reach));
  for (int y = 0; y < frame.height(); ++y) {
    for (int x = std::max(0, (band_start - y + 1) / 2); x < frame.width(); ++x) {
      const int offset = along_sweep(x, y) - band_start;
      if (offset > 2 * reach)
        break;
      Pixel& pixel = frame.at(x, y);
      if (const int light = profile[offset] * logo_share(pixel, background) / 255)
        pixel = (pixel & kOpaque) | (mixed(pixel, fully_lit(pixel), light) & ~kOpaque);
    }
  }
  return frame;
}

}  // namespace triptych
