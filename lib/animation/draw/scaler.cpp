#include "animation/draw/scaler.hpp"

#include <algorithm>
#include <cmath>

#include "animation/draw/row_kernels.hpp"

namespace triptych {
namespace {

constexpr int kWholeWeight = 256;
// The sum of a block this large still fits in 16 bits a channel.
constexpr int kMostShrink = 16;

AxisMap map_axis(int box_start, double zoom, int place_start, int place_length, int samples) {
  AxisMap axis{box_start + place_start * zoom, place_length * zoom / samples, samples};
  // Bilinear sampling skips pixels below half size. That is what Android shows of a frame larger
  // than its box, but shrinking to fit the screen is our own doing, and should not sparkle.
  axis.shrink = std::clamp(static_cast<int>(1 / std::max(zoom, axis.scale)), 1, kMostShrink);
  return axis;
}

// The first screen pixel whose centre lies at or after a position in the picture.
int pixel_at(const AxisMap& axis, double position) {
  constexpr double kFarOff = 1 << 29;  // so that no length overflows, however it is enlarged
  const double pixel = std::ceil(axis.start + position * axis.scale - 0.5);
  return static_cast<int>(std::clamp(pixel, -kFarOff, kFarOff));
}

bool is_exact(const AxisMap& axis) {
  return axis.scale == 1 && axis.start == std::floor(axis.start);
}

int shrunk_samples(const AxisMap& axis) { return (axis.samples + axis.shrink - 1) / axis.shrink; }

// A screen pixel is `weight` / 256 of the way from one sample to the next.
struct Tap {
  int index;
  std::uint32_t weight;
};

Tap tap_at(const AxisMap& axis, int pixel) {
  const double position = (pixel + 0.5 - axis.start) / (axis.scale * axis.shrink) - 0.5;
  const double inside = std::clamp<double>(position, 0, shrunk_samples(axis) - 1);
  const auto fixed = static_cast<int>(std::lround(inside * kWholeWeight));
  return {fixed / kWholeWeight, static_cast<std::uint32_t>(fixed % kWholeWeight)};
}

// Makes each pixel from a block, whose columns `accumulate` has summed.
void average_blocks(const std::uint32_t* outer, const std::uint32_t* inner, Size block, int blocks,
                    Pixel* out) {
  constexpr int kFractionBits = 24;  // enough for the product to be an exact division
  const auto count = static_cast<std::uint32_t>(block.area());
  const std::uint32_t reciprocal = ((1U << kFractionBits) + count - 1) / count;
  const auto mean = [=](std::uint32_t sum) {
    return (sum + count / 2) * reciprocal >> kFractionBits;
  };
  for (int i = 0; i < blocks; ++i) {
    std::uint32_t red_and_blue = 0;
    std::uint32_t green = 0;
    for (int x = 0; x < block.width; ++x) {
      red_and_blue += *outer++;
      green += *inner++;
    }
    out[i] = kOpaque | mean(red_and_blue >> 16) << 16 | mean(green & 0xffff) << 8 |
             mean(red_and_blue & 0xffff);
  }
}

}  // namespace

PictureMap::PictureMap(const Scene& scene, Size screen, Fit fit) {
  const Rect box = box_on_screen(scene.box, scene.box_place, screen, fit);
  x = map_axis(box.x, static_cast<double>(box.width) / scene.box.width, scene.place.x,
               scene.place.width, scene.picture->width());
  y = map_axis(box.y, static_cast<double>(box.height) / scene.box.height, scene.place.y,
               scene.place.height, scene.picture->height());
}

bool PictureMap::is_one_to_one() const { return is_exact(x) && is_exact(y); }

Rect PictureMap::covered() const {
  const int left = pixel_at(x, 0);
  const int top = pixel_at(y, 0);
  return {left, top, pixel_at(x, x.samples) - left, pixel_at(y, y.samples) - top};
}

Rect PictureMap::affected_by(const Rect& area) const {
  const auto reach = [](const AxisMap& axis) { return is_exact(axis) ? 0 : 2 * axis.shrink; };
  const int left = pixel_at(x, std::max(area.x - reach(x), 0));
  const int top = pixel_at(y, std::max(area.y - reach(y), 0));
  return {left, top, pixel_at(x, std::min(area.right() + reach(x), x.samples)) - left,
          pixel_at(y, std::min(area.bottom() + reach(y), y.samples)) - top};
}

void Scaler::begin(const Image& picture, const PictureMap& map, const Rect& area) {
  picture_ = &picture;
  map_ = map;
  area_ = area;
  keeps_columns_ = is_exact(map.x) && map.y.shrink == 1;
  if (keeps_columns_)
    return;
  columns_.resize(area.width);
  weights_.resize(area.width);
  left_.resize(area.width);
  right_.resize(area.width);
  for (int i = 0; i < area.width; ++i) {
    const Tap tap = tap_at(map.x, area.x + i);
    columns_[i] = tap.index;
    weights_[i] = tap.weight;
  }
  for (StretchedRow& row : rows_) {
    row.source_y = -1;
    row.pixels.resize(area.width);
  }
}

void Scaler::write_row(int y, Pixel* out) {
  const Tap tap = tap_at(map_.y, y);
  const Pixel* upper = stretched_row(tap.index);
  if (tap.weight == 0)
    std::copy_n(upper, area_.width, out);
  else
    row_kernels().mix(out, upper, stretched_row(tap.index + 1), area_.width, tap.weight);
}

const Pixel* Scaler::source_row(int y) {
  const Size block{map_.x.shrink, map_.y.shrink};
  if (block.area() == 1)
    return picture_->row(y).data();
  shrunk_.resize(shrunk_samples(map_.x));
  const int first = columns_.front();
  const Rect area = intersection({first * block.width, y * block.height,
                                  (columns_.back() + 2 - first) * block.width, block.height},
                                 whole(picture_->size()));
  sums_.assign(2 * static_cast<std::size_t>(area.width), 0);
  std::uint32_t* outer = sums_.data();
  std::uint32_t* inner = outer + area.width;
  for (int row = area.y; row < area.bottom(); ++row)
    row_kernels().accumulate(outer, inner, &picture_->row(row)[area.x], area.width);

  const int blocks = area.width / block.width;
  const int rest = area.width % block.width;  // at the picture's right edge
  average_blocks(outer, inner, {block.width, area.height}, blocks, &shrunk_[first]);
  if (rest > 0)
    average_blocks(outer + area.width - rest, inner + area.width - rest, {rest, area.height}, 1,
                   &shrunk_[first + blocks]);
  return shrunk_.data();
}

const Pixel* Scaler::stretched_row(int y) {
  if (keeps_columns_)
    return &picture_->row(y)[area_.x - static_cast<int>(map_.x.start)];
  StretchedRow& row = rows_[y & 1];
  if (row.source_y == y)
    return row.pixels.data();

  const Pixel* source = source_row(y);
  const int last = shrunk_samples(map_.x) - 1;
  const int width = area_.width;
  for (int i = 0; i < width; ++i) {
    const int column = columns_[i];
    left_[i] = source[column];
    right_[i] = source[std::min(column + 1, last)];
  }
  row_kernels().mix_each(row.pixels.data(), left_.data(), right_.data(), width, weights_.data());
  row.source_y = y;
  return row.pixels.data();
}

}  // namespace triptych
