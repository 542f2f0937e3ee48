#include "pixels/quantize.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"

namespace triptych {
namespace {

/// One channel of RGB565, and how each 8-bit value lies between its levels.
struct Channel565 {
  int shift_in_pixel;
  int shift_in_565;
  std::array<std::uint8_t, 65> widened{};
  std::array<std::uint8_t, 256> nearest{};
  std::array<std::uint8_t, 256> below{};
  std::array<std::uint8_t, 256> way_up{};  ///< From `below` to the next level, in 64ths.

  Channel565(int from, int to, int bits) : shift_in_pixel(from), shift_in_565(to) {
    const int top = (1 << bits) - 1;
    for (int level = 0; level <= top; ++level)
      widened[level] = bootlogo_unpack(BOOTLOGO_RGB565, level << to) >> from & 0xff;
    for (int value = 0, level = 0; value < 256; ++value) {
      level += level < top && widened[level + 1] == value ? 1 : 0;
      nearest[value] = bootlogo_pack(BOOTLOGO_RGB565, value << from) >> to & top;
      below[value] = level;
      if (level < top)
        way_up[value] = (value - widened[level]) * 64 / (widened[level + 1] - widened[level]);
    }
  }

  int of(Pixel pixel) const { return static_cast<int>(pixel >> shift_in_pixel & 0xff); }
};

const std::array<Channel565, 3>& channels_565() {
  static const std::array<Channel565, 3> channels{{{16, 11, 5}, {8, 5, 6}, {0, 0, 5}}};
  return channels;
}

/// Bayer's 8x8 matrix, from 0 to 63.
int bayer_threshold(unsigned x, unsigned y) {
  unsigned threshold = 0;
  for (int bit = 0; bit < 3; ++bit)
    threshold = threshold << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
  return static_cast<int>(threshold);
}

std::uint16_t truncated_565(Pixel pixel) {
  return (pixel >> 8 & 0xf800) | (pixel >> 5 & 0x07e0) | (pixel >> 3 & 0x001f);
}

/// The core's rounding, in 16-bit arithmetic that the compiler can vectorise.
std::uint16_t rounded_565(Pixel pixel) {
  const auto level = [pixel](int shift, int scale, int bias, int fraction_bits) {
    return static_cast<std::uint16_t>((pixel >> shift & 0xff) * scale + bias) >> fraction_bits;
  };
  return level(16, 249, 1014, 11) << 11 | level(8, 253, 505, 10) << 5 | level(0, 249, 1014, 11);
}

}  // namespace

Dither parse_dither(std::string_view text) {
  if (text == "none")
    return Dither::kNone;
  if (text == "ordered")
    return Dither::kOrdered;
  if (text == "floyd-steinberg")
    return Dither::kFloydSteinberg;
  throw UsageError("'{}' is not none, ordered or floyd-steinberg", text);
}

RowQuantizer::RowQuantizer(int width, Quantizing how) : how_(how), converted_(width) {
  if (how.dither == Dither::kFloydSteinberg)
    errors_.resize(3 * (converted_.size() + 2));
}

std::span<const std::uint16_t> RowQuantizer::convert(std::span<const Pixel> row) {
  if (how_.dither == Dither::kOrdered) {
    dither_in_order(row);
  } else if (how_.dither == Dither::kFloydSteinberg) {
    diffuse(row);
  } else if (how_.truncate) {
    std::ranges::transform(row, converted_.begin(), [](Pixel p) { return truncated_565(p); });
  } else {
    std::ranges::transform(row, converted_.begin(), [](Pixel p) { return rounded_565(p); });
  }
  ++y_;
  return std::span(converted_).first(row.size());
}

void RowQuantizer::dither_in_order(std::span<const Pixel> row) {
  std::array<int, 8> thresholds{};
  for (unsigned x = 0; x < thresholds.size(); ++x)
    thresholds[x] = bayer_threshold(x, y_);
  const auto& channels = channels_565();
  for (std::size_t x = 0; x < row.size(); ++x) {
    int color = 0;
    for (const Channel565& channel : channels) {
      const int value = channel.of(row[x]);
      const int step = channel.way_up[value] > thresholds[x % thresholds.size()] ? 1 : 0;
      color |= (channel.below[value] + step) << channel.shift_in_565;
    }
    converted_[x] = color;
  }
}

// Floyd and Steinberg's weights, in 16ths, along rows that run right and left in turn. An exact
// value takes no error and passes none on, so that flat areas beside a gradient stay flat.
void RowQuantizer::diffuse(std::span<const Pixel> row) {
  const int width = static_cast<int>(row.size());
  const int step = y_ % 2 == 0 ? 1 : -1;
  std::ranges::fill(converted_, 0);
  int* errors = errors_.data() + 1;
  for (const Channel565& channel : channels_565()) {
    int ahead = 0;
    int below_ahead = 0;
    errors[-1] = errors[width] = 0;
    for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      int value = channel.of(row[x]);
      if (channel.way_up[value] != 0)
        value = std::clamp(value + ((errors[x] + ahead + 8) >> 4), 0, 255);
      const int level = channel.nearest[value];
      const int error = value - channel.widened[level];
      converted_[x] |= level << channel.shift_in_565;
      ahead = 7 * error;
      errors[x - step] += 3 * error;
      errors[x] = 5 * error + below_ahead;
      below_ahead = error;
    }
    errors += converted_.size() + 2;
  }
}

Image quantized(Image picture, Quantizing how) {
  const auto& channels = channels_565();
  RowQuantizer quantizer(picture.width(), how);
  for (int y = 0; y < picture.height(); ++y) {
    std::ranges::transform(
        quantizer.convert(picture.row(y)), picture.row(y).begin(), [&](int color) {
          return kOpaque | channels[0].widened[color >> 11] << 16 |
                 channels[1].widened[color >> 5 & 63] << 8 | channels[2].widened[color & 31];
        });
  }
  return picture;
}

}  // namespace triptych
