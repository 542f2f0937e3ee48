#include "codec/picture.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/input.hpp"
#include "codec/deflate.hpp"
#include "codec/format_table.hpp"
#include "codec/jpeg/exif.hpp"
#include "codec/png/reader.hpp"

namespace triptych {
namespace {

class ImageRows final : public RowReader {
 public:
  explicit ImageRows(Image picture) : picture_(std::move(picture)) {}

  Size size() const override { return picture_.size(); }
  void read_row(std::span<Pixel> row) override {
    std::ranges::copy(picture_.row(next_row_++), row.begin());
  }
  void read_all(Image& image) override { image = std::move(picture_); }

 private:
  Image picture_;
  int next_row_ = 0;
};

/// A decoder together with the bytes that it reads.
class FileRows final : public RowReader {
 public:
  /// Moving `bytes` here leaves them where `decoder` points.
  FileRows(Bytes bytes, std::unique_ptr<RowReader> decoder)
      : bytes_(std::move(bytes)), decoder_(std::move(decoder)) {}

  Size size() const override { return decoder_->size(); }
  void read_row(std::span<Pixel> row) override { decoder_->read_row(row); }
  void read_all(Image& image) override { decoder_->read_all(image); }

 private:
  Bytes bytes_;
  std::unique_ptr<RowReader> decoder_;
};

HostReaders readers_of(const Format& format) {
  static constexpr auto kTable = format_table();
  const auto* const row = std::ranges::find(kTable, format.name,
                                            [](const FormatRow& each) { return each.format.name; });
  return row == kTable.end() ? HostReaders{} : row->host;
}

Image decode_plain_picture(ByteView file, std::string_view name, const Format& format,
                           const DrawnSize& size) {
  constexpr std::string_view kWanted = "a PNG, JPEG, BMP, GIF, SVG, WebP, TIFF, TGA, PSD or PNM";
  const HostReaders readers = readers_of(format);
  if (readers.drawing != nullptr)
    return readers.drawing(file, name, size);
  if (readers.picture != nullptr)
    return readers.picture(file, name);
  if (format.rows != nullptr) {
    Image picture;
    format.rows(file, name)->read_all(picture);
    return picture;
  }
  if (const std::unique_ptr<Movie> movie = open_movie(file, name, format); movie && movie->next())
    return movie->frame();
  if (file.empty())
    throw Error("{}: the file is empty; give a picture", name);
  if (format.type == FileType::kUnknown)
    throw Error("{}: not {} picture; save it as one of those", name, kWanted);
  throw wrong_format(name, format, "a picture that can be read",
                     fmt::format("give {} picture", kWanted));
}

/// Reads on from `input`, and returns whether there may be more.
bool read_more(const UniqueFd& input, std::string_view name, Bytes& bytes) {
  const std::size_t filled = bytes.size();
  if (filled > kMaxInputBytes)
    throw Error("{}: larger than the limit of {} MiB", name, kMaxInputBytes >> 20);
  bytes.resize(filled + kSignatureBytes);
  bytes.resize(filled + read_up_to(input.get(), std::span(bytes).subspan(filled), name));
  return bytes.size() == filled + kSignatureBytes;
}

}  // namespace

Image decode_picture(ByteView file, std::string_view name, const Format& format,
                     const DrawnSize& size) {
  if (format.type != FileType::kGzip)
    return decode_plain_picture(file, name, format, size);
  const Bytes plain = inflated(file, name).data;
  return decode_plain_picture(plain, name, identify(plain), size);
}

Image load_picture(const std::string& path) {
  return decode_picture(read_file(path), input_name(path));
}

std::unique_ptr<Movie> open_movie(ByteView file, std::string_view name, const Format& format,
                                  Rate rate) {
  const auto open = readers_of(format).movie;
  return open != nullptr ? open(file, name, rate) : nullptr;
}

std::unique_ptr<RowReader> open_picture(const std::string& path, const DrawnSize& size,
                                        const Format& (*format_of)(ByteView)) {
  const std::string name = input_name(path);
  UniqueFd input = open_input(path);
  Bytes bytes;
  bool has_more = read_more(input, name, bytes);
  const Format& format = format_of(bytes);
  while (has_more && format.type != FileType::kPng)
    has_more = read_more(input, name, bytes);

  std::unique_ptr<RowReader> decoder;
  if (has_more)
    decoder = long_png_rows(bytes, name, std::move(input));
  else if (format.rows != nullptr &&
           (format.type != FileType::kJpeg || exif_orientation(bytes) == Orientation{}))
    decoder = format.rows(bytes, name);
  else
    return rows_of(decode_picture(bytes, name, format, size));
  return std::make_unique<FileRows>(std::move(bytes), std::move(decoder));
}

std::unique_ptr<RowReader> rows_of(Image picture) {
  return std::make_unique<ImageRows>(std::move(picture));
}

}  // namespace triptych
