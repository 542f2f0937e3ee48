#include "codec/png/writer.hpp"

#include <zlib.h>

#include <algorithm>

#include "base/error.hpp"
#include "codec/png/errors.hpp"
#include "pixels/palette.hpp"

namespace triptych {
namespace {

class PngWriter {
 public:
  PngWriter(const Image& picture, PngEffort effort)
      : picture_(picture),
        effort_(effort),
        has_alpha_(std::ranges::any_of(picture.pixels(), [](Pixel p) { return p < kOpaque; })),
        indexed_(effort != PngEffort::kFast ? indexed_exactly(picture.pixels()) : std::nullopt) {}
  PngWriter(const PngWriter&) = delete;
  PngWriter& operator=(const PngWriter&) = delete;
  ~PngWriter() { png_destroy_write_struct(&png_, &info_); }

  Bytes write() {
    if (info_ == nullptr)
      throw std::bad_alloc();
    const bool is_written = PngErrors::attempt(png_, [this] {
      png_set_write_fn(png_, &file_, on_write, [](png_structp) {});
      if (indexed_)
        write_indexed(*indexed_);
      else
        write_true_color();
      png_write_end(png_, nullptr);
    });
    if (!is_written)
      throw Error("cannot make a PNG: {}", errors_.message());
    return std::move(file_);
  }

 private:
  static void on_write(png_structp png, png_bytep data, std::size_t size) {
    Bytes& file = *static_cast<Bytes*>(png_get_io_ptr(png));
    try {
      file.insert(file.end(), data, data + size);
      return;
    } catch (const std::bad_alloc&) {
      // Leave the handler before jumping.
    }
    png_error(png, "out of memory");
  }

  void set_header(int color_type) {
    png_set_IHDR(png_, info_, picture_.width(), picture_.height(), 8, color_type,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  }

  void write_indexed(const Indexed& indexed) {
    std::array<png_color, 256> colors{};
    std::array<png_byte, 256> alphas{};
    const int count = static_cast<int>(indexed.palette.size());
    for (int i = 0; i < count; ++i) {
      const auto channel = [&](int shift) {
        return static_cast<png_byte>(indexed.palette[i] >> shift);
      };
      colors[i] = {channel(16), channel(8), channel(0)};
      alphas[i] = channel(24);
    }
    set_header(PNG_COLOR_TYPE_PALETTE);
    png_set_PLTE(png_, info_, colors.data(), count);
    if (has_alpha_)
      png_set_tRNS(png_, info_, alphas.data(), count, nullptr);
    png_write_info(png_, info_);
    for (std::size_t start = 0; start < indexed.indices.size(); start += picture_.width())
      png_write_row(png_, &indexed.indices[start]);
  }

  void write_true_color() {
    set_header(has_alpha_ ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB);
    if (effort_ != PngEffort::kCompact)
      png_set_filter(png_, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
    if (effort_ == PngEffort::kFast) {
      png_set_compression_strategy(png_, Z_RLE);
      png_set_compression_level(png_, Z_BEST_SPEED);
    }
    png_write_info(png_, info_);
    png_set_bgr(png_);
    if (!has_alpha_)
      png_set_filler(png_, 0, PNG_FILLER_AFTER);
    for (int y = 0; y < picture_.height(); ++y)
      png_write_row(png_, reinterpret_cast<png_const_bytep>(picture_.row(y).data()));
  }

  const Image& picture_;
  PngEffort effort_;
  bool has_alpha_;
  std::optional<Indexed> indexed_;
  Bytes file_;
  PngErrors errors_;
  png_structp png_ = png_create_write_struct(PNG_LIBPNG_VER_STRING, &errors_, PngErrors::on_error,
                                             PngErrors::on_warning);
  png_infop info_ = png_create_info_struct(png_);
};

}  // namespace

Bytes encode_png(const Image& picture, PngEffort effort) {
  return PngWriter(picture, effort).write();
}

}  // namespace triptych
