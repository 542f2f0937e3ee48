#include "codec/picture.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/input.hpp"
#include "codec/core_image.hpp"
#include "codec/deflate.hpp"
#include "codec/file_type.hpp"
#include "codec/frame_decoder.hpp"
#include "codec/gif/reader.hpp"
#include "codec/jpeg/exif.hpp"
#include "codec/png/streamed_reader.hpp"
#include "codec/pnm.hpp"
#include "codec/stb_reader.hpp"
#include "pixels/transform.hpp"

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

/// The core only blends, so alpha is what separates a drawing on black from one on white.
Image decode_bmp(ByteView file, std::string_view name) {
  bootlogo_image bmp{};
  check_opened(bootlogo_open_bmp(&bmp, file.data(), file.size()), name);
  Image picture = render(bmp, 0x000000);
  if (bmp.has_alpha == 0)
    return picture;

  const Image on_white = render(bmp, 0xffffff);
  std::ranges::transform(
      picture.pixels(), on_white.pixels(), picture.pixels().begin(), [](Pixel dark, Pixel light) {
        const Pixel alpha = 0xff - ((light & 0xff) - (dark & 0xff));
        const auto straight = [&](int shift) {
          return std::min(((dark >> shift & 0xff) * 255 + alpha / 2) / alpha, 255U) << shift;
        };
        return alpha == 0 ? 0 : alpha << 24 | straight(16) | straight(8) | straight(0);
      });
  return picture;
}

Image decode_upright(ByteView file, std::string_view name, Orientation orientation) {
  Image picture;
  decode_frame(file, name, picture);
  if (orientation.is_mirrored)
    picture = mirrored(std::move(picture));
  return rotated(std::move(picture), orientation.degrees);
}

Image decode_first_gif_frame(ByteView file, std::string_view name) {
  GifReader gif(file, name);
  gif.next();
  return gif.frame();
}

Image decode_plain_picture(ByteView file, std::string_view name) {
  if (file.empty())
    throw Error("{}: the file is empty; give a picture", name);
  const FileType type = file_type(file);
  if (type == FileType::kPng)
    return decode_upright(file, name, {});
  if (type == FileType::kJpeg)
    return decode_upright(file, name, exif_orientation(file));
  if (type == FileType::kGif)
    return decode_first_gif_frame(file, name);
  if (type == FileType::kPnm)
    return decode_pnm(file, name);
  if (has_signature(file, "BM"))
    return decode_bmp(file, name);
  if (const std::string_view format = foreign_format(file); !format.empty())
    throw Error("{}: is {}, which cannot be read; give a PNG, JPEG, BMP, GIF, TGA or PPM picture",
                name, format);
  if (std::optional<Image> picture = decode_tga_or_psd(file, name))
    return *std::move(picture);
  throw Error("{}: not a PNG, JPEG, BMP, GIF, TGA, PSD or PNM picture; save it as one of those",
              name);
}

std::unique_ptr<RowReader> long_png_reader(ByteView start, std::string_view name, UniqueFd rest) {
  if (std::unique_ptr<RowReader> reader = streamed_png_reader(start, name, rest))
    return reader;
  return png_reader(start, name, std::move(rest));
}

}  // namespace

Image decode_picture(ByteView file, std::string_view name) {
  if (file_type(file) == FileType::kGzip)
    return decode_plain_picture(inflated(file, name).data, name);
  return decode_plain_picture(file, name);
}

Image load_picture(const std::string& path) {
  return decode_picture(read_file(path), input_name(path));
}

std::unique_ptr<RowReader> open_picture(const std::string& path) {
  const std::string name = input_name(path);
  UniqueFd input = open_input(path);
  Bytes bytes;
  const auto read_more = [&] {
    constexpr std::size_t kChunk = std::size_t{64} << 10;
    const std::size_t filled = bytes.size();
    if (filled > kMaxInputBytes)
      throw Error("{}: larger than the limit of {} MiB", name, kMaxInputBytes >> 20);
    bytes.resize(filled + kChunk);
    bytes.resize(filled + read_up_to(input.get(), std::span(bytes).subspan(filled), name));
    return bytes.size() == filled + kChunk;
  };

  bool has_more = read_more();
  const FileType type = file_type(bytes);
  while (has_more && type != FileType::kPng)
    has_more = read_more();

  std::unique_ptr<RowReader> decoder;
  if (type == FileType::kPng)
    decoder = has_more ? long_png_reader(bytes, name, std::move(input)) : png_reader(bytes, name);
  else if (type == FileType::kJpeg && exif_orientation(bytes) == Orientation{})
    decoder = jpeg_reader(bytes, name);
  else
    return rows_of(decode_picture(bytes, name));
  return std::make_unique<FileRows>(std::move(bytes), std::move(decoder));
}

std::unique_ptr<RowReader> rows_of(Image picture) {
  return std::make_unique<ImageRows>(std::move(picture));
}

}  // namespace triptych
