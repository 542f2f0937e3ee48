#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "base/bytes.hpp"
#include "base/unique_fd.hpp"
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

/// Each reads the header at once. The bytes must outlive the reader.
/// A PNG may go on past `start`, in the file `rest`.
std::unique_ptr<RowReader> png_reader(ByteView start, std::string_view name, UniqueFd rest = {});
std::unique_ptr<RowReader> jpeg_reader(ByteView file, std::string_view name);

}  // namespace triptych
