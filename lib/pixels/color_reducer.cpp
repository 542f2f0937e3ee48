#include "pixels/color_reducer.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace triptych {
namespace {

struct UsedColor {
  Rgb rgb;
  float weight;
};

/// Colours that share one palette entry.
struct ColorGroup {
  explicit ColorGroup(std::span<UsedColor> members) : colors(members) {
    constexpr std::array<double, 3> kVisibility{2, 4, 3};  // of blue, green and red
    double weight = 0;
    std::array<double, 3> sums{};
    std::array<double, 3> squares{};
    for (const UsedColor& color : colors) {
      weight += color.weight;
      for (int channel = 0; channel < 3; ++channel) {
        const double value = color.rgb >> 8 * channel & 0xff;
        sums[channel] += color.weight * value;
        squares[channel] += color.weight * value * value;
      }
    }
    for (int channel = 0; channel < 3; ++channel) {
      const double middle = sums[channel] / weight;
      const double spread = kVisibility[channel] * (squares[channel] - middle * sums[channel]);
      mean |= static_cast<Rgb>(std::lround(middle)) << 8 * channel;
      if (colors.size() > 1 && spread > error) {
        error = spread;
        split_shift = 8 * channel;
        split_value = middle;
      }
    }
  }

  std::span<UsedColor> colors;
  Rgb mean = 0;
  double error = 0;  ///< Along the channel that varies most, where a split would be.
  int split_shift = 0;
  double split_value = 0;
};

/// Splits the group that is worst served in two, again and again.
std::vector<ColorGroup> grouped(std::span<UsedColor> colors, std::size_t most) {
  std::vector<ColorGroup> groups;
  if (!colors.empty())
    groups.emplace_back(colors);
  while (groups.size() < std::min(most, colors.size())) {
    ColorGroup& worst = *std::ranges::max_element(groups, {}, &ColorGroup::error);
    const std::span<UsedColor> all = worst.colors;
    const auto middle = std::partition(all.begin(), all.end(), [&](const UsedColor& color) {
      return (color.rgb >> worst.split_shift & 0xff) <= worst.split_value;
    });
    if (middle == all.begin() || middle == all.end())
      break;
    worst = ColorGroup(all.first(middle - all.begin()));
    groups.emplace_back(all.subspan(middle - all.begin()));
  }
  return groups;
}

}  // namespace

ColorReducer::ColorReducer()
    : slots_(static_cast<std::uint32_t*>(std::calloc(1 << 24, sizeof(std::uint32_t)))) {
  if (!slots_)
    throw std::bad_alloc();
}

Indexed ColorReducer::reduce(std::span<const Pixel> pixels) {
  std::vector<UsedColor> colors;
  for (const Pixel pixel : pixels) {
    if (pixel >> 24 != 0 && slots_[pixel & ~kOpaque]++ == 0)
      colors.push_back({pixel & ~kOpaque, 0});
  }
  for (UsedColor& color : colors) {
    // A step shows more in the dark.
    const Rgb brightest = std::max({color.rgb >> 16, color.rgb >> 8 & 0xff, color.rgb & 0xff});
    color.weight = static_cast<float>(slots_[color.rgb]) * (brightest < 80 ? 4.0F : 1.0F);
  }

  Indexed result{{0}, Bytes(pixels.size())};
  for (const ColorGroup& group : grouped(colors, 255)) {
    for (const UsedColor& color : group.colors)
      slots_[color.rgb] = result.palette.size();
    result.palette.push_back(kOpaque | group.mean);
  }
  std::ranges::transform(pixels, result.indices.begin(), [&](Pixel pixel) {
    return pixel >> 24 == 0 ? 0 : slots_[pixel & ~kOpaque];
  });
  for (const UsedColor& color : colors)
    slots_[color.rgb] = 0;
  return result;
}

}  // namespace triptych
