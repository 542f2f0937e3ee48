#include "rle565/encode.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "base/progress.hpp"
#include "codec/picture.hpp"
#include "codec/rle565_writer.hpp"
#include "container/any_format.hpp"
#include "pixels/transform.hpp"
#include "pixels/visibility.hpp"
#include "rle565/paths.hpp"

namespace triptych::rle565 {
namespace {

/// A picture in the middle of a transparent canvas, which may crop it.
class CenteredRows final : public RowReader {
 public:
  CenteredRows(std::unique_ptr<RowReader> picture, Size canvas)
      : picture_(std::move(picture)),
        canvas_(canvas),
        place_(centered(picture_->size(), canvas)),
        shown_(intersection(place_, whole(canvas))),
        source_row_(place_.width) {}

  Size size() const override { return canvas_; }

  void read_row(std::span<Pixel> row) override {
    const int y = next_row_++;
    std::ranges::fill(row, 0);
    read_source_until(y + 1 - place_.y);
    if (y >= shown_.y && y < shown_.bottom())
      std::copy_n(&source_row_[shown_.x - place_.x], shown_.width, &row[shown_.x]);
    // Damage in the rows that are cut off is still damage.
    if (next_row_ == canvas_.height)
      read_source_until(place_.height);
  }

 private:
  void read_source_until(int rows) {
    for (; rows_read_ < std::min(rows, place_.height); ++rows_read_)
      picture_->read_row(source_row_);
  }

  std::unique_ptr<RowReader> picture_;
  Size canvas_;
  Rect place_;
  Rect shown_;
  std::vector<Pixel> source_row_;
  int next_row_ = 0;
  int rows_read_ = 0;
};

/// Passes rows on, and shows each to a check.
class WatchedRows final : public RowReader {
 public:
  WatchedRows(std::unique_ptr<RowReader> picture, VisibilityCheck& check)
      : picture_(std::move(picture)), check_(&check) {}

  Size size() const override { return picture_->size(); }
  void read_row(std::span<Pixel> row) override {
    picture_->read_row(row);
    check_->add_row(row);
  }
  void read_all(Image& image) override {
    picture_->read_all(image);
    for (int y = 0; y < image.height(); ++y)
      check_->add_row(image.row(y));
  }

 private:
  std::unique_ptr<RowReader> picture_;
  VisibilityCheck* check_;
};

Size canvas_for(Size picture, const EncodeOptions& options) {
  return options.size ? turned(*options.size, options.rotation) : picture;
}

Image all_of(RowReader& rows) {
  Image picture;
  rows.read_all(picture);
  return picture;
}

/// The rows of the screen, as the display scans them.
std::unique_ptr<RowReader> laid_out(std::unique_ptr<RowReader> rows, const EncodeOptions& options) {
  const Size canvas = canvas_for(rows->size(), options);
  if (fitted(rows->size(), canvas, options.fit).size() != rows->size())
    rows = rows_of(placed(all_of(*rows), canvas, options.fit));
  else if (canvas != rows->size())
    rows = std::make_unique<CenteredRows>(std::move(rows), canvas);
  if (options.rotation != 0)
    rows = rows_of(rotated(all_of(*rows), options.rotation));
  return rows;
}

void write_records(RowReader& rows, const EncodeOptions& options, OutputFile& output) {
  constexpr std::size_t kWriteSize = std::size_t{128} << 10;
  const Size size = rows.size();
  RowQuantizer quantizer(size.width, options.quantizing);
  Rle565Writer writer;
  std::vector<Pixel> row(size.width);
  Bytes unwritten;
  Progress progress("Encoding rows", size.height);
  for (int y = 0; y < size.height; ++y, progress.advance()) {
    rows.read_row(row);
    flatten(row, options.background);
    const ByteView records = writer.add(quantizer.convert(row));
    unwritten.insert(unwritten.end(), records.begin(), records.end());
    if (unwritten.size() >= kWriteSize) {
      output.write(unwritten);
      unwritten.clear();
    }
  }
  output.write(unwritten);
  output.write(writer.finish());
}

}  // namespace

void encode(const EncodeOptions& options) {
  if (options.quantizing.truncate && options.quantizing.dither != Dither::kNone)
    throw UsageError("--truncate and --dither exclude each other; give one of them");
  check_output(options.input, options.output);
  const auto drawn_size = [&options](Size own) {
    return fitted(own, canvas_for(own, options), options.fit).size();
  };
  VisibilityCheck visibility(options.background);
  auto picture = std::make_unique<WatchedRows>(
      open_picture(options.input, drawn_size, identify_any), visibility);
  const Size size = picture->size();
  OutputFile output(options.output);
  write_records(*laid_out(std::move(picture), options), options, output);
  output.commit();

  const Size canvas = canvas_for(size, options);
  if (options.fit == Fit::kCenter && (size.width > canvas.width || size.height > canvas.height))
    warn(fmt::format("{}: {}x{} is cropped to the {}x{} screen; --fit shrink scales it",
                     input_name(options.input), size.width, size.height, canvas.width,
                     canvas.height));
  visibility.warn_if_hidden(input_name(options.input));
}

}  // namespace triptych::rle565
