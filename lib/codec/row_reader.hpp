#pragma once

#include <span>

#include "pixels/image.hpp"

namespace triptych {

/// Gives a picture a row at a time, from the top down, so that it need not all be in memory.
class RowReader {
 public:
  RowReader() = default;
  RowReader(const RowReader&) = delete;
  RowReader& operator=(const RowReader&) = delete;
  virtual ~RowReader() = default;

  virtual Size size() const = 0;
  /// Fills `row`, which is as wide as the picture, with the next row.
  virtual void read_row(std::span<Pixel> row) = 0;

  /// Reads every row into `image`, whose memory is reused.
  virtual void read_all(Image& image) {
    image.reshape(size());
    for (int y = 0; y < image.height(); ++y)
      read_row(image.row(y));
  }
};

}  // namespace triptych
