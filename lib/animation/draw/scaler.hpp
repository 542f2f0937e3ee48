#pragma once

#include <cstdint>
#include <vector>

#include "animation/draw/scene.hpp"

namespace triptych {

/// How one axis of a picture lies on the screen.
struct AxisMap {
  double start = 0;  ///< the picture's first edge, in screen pixels
  double scale = 1;  ///< screen pixels for each of the picture's
  int samples = 0;
  int shrink = 1;  ///< how many of the picture's pixels are averaged before it is sampled

  bool operator==(const AxisMap&) const = default;
};

/// Where a scene's picture lies on an upright screen.
struct PictureMap {
  AxisMap x;
  AxisMap y;

  PictureMap() = default;
  PictureMap(const Scene& scene, Size screen, Fit fit);

  /// Whether each of the picture's pixels is one of the screen's.
  bool is_one_to_one() const;
  /// The screen's pixels that the picture covers. It may reach outside the screen.
  Rect covered() const;
  /// The screen's pixels that depend on an area of the picture.
  Rect affected_by(const Rect& area) const;

  bool operator==(const PictureMap&) const = default;
};

/// Stretches a picture bilinearly, as a GPU does. A pixel comes out the same whatever area is
/// asked for, so partial redraws leave no seams.
class Scaler {
 public:
  /// Starts on an area of the screen within `map.covered()`. The picture must outlive its rows.
  void begin(const Image& picture, const PictureMap& map, const Rect& area);
  /// Writes the area's pixels in one row of the screen. Rows are quickest from the top down.
  void write_row(int y, Pixel* out);

 private:
  struct StretchedRow {
    int source_y = -1;
    std::vector<Pixel> pixels;
  };

  const Pixel* source_row(int y);
  const Pixel* stretched_row(int y);

  const Image* picture_ = nullptr;
  PictureMap map_;
  Rect area_;
  bool keeps_columns_ = false;
  std::vector<int> columns_;
  std::vector<std::uint32_t> weights_;
  std::vector<Pixel> left_;
  std::vector<Pixel> right_;
  std::vector<std::uint32_t> sums_;
  std::vector<Pixel> shrunk_;
  StretchedRow rows_[2];
};

}  // namespace triptych
