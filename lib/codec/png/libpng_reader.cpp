#include "codec/png/libpng_reader.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <string>

#include "base/limits.hpp"
#include "codec/deflate.hpp"
#include "codec/png/errors.hpp"
#include "pixels/channel_order.hpp"

namespace triptych {
namespace {

constexpr const char* kCutShort = "it is cut short";

/// Owns libpng's state for reading.
struct PngReadState {
  PngReadState() = default;
  PngReadState(const PngReadState&) = delete;
  PngReadState& operator=(const PngReadState&) = delete;
  ~PngReadState() { png_destroy_read_struct(&png, &info, nullptr); }

  PngErrors errors;
  png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &errors, PngErrors::on_error,
                                           PngErrors::on_warning);
  png_infop info = png_create_info_struct(png);
};

class PngReader final : public RowReader {
 public:
  PngReader(ByteView start, std::string_view name, UniqueFd rest)
      : name_(name), unread_(start), rest_(std::move(rest)) {
    if (state_.info == nullptr)
      throw std::bad_alloc();
    if (rest_)
      read_ahead_.resize(std::size_t{64} << 10);
    guarded([this] { read_header(); });
    size_ = checked_picture_size(png_get_image_width(state_.png, state_.info),
                                 png_get_image_height(state_.png, state_.info), name);
    has_too_little_data_ =
        !rest_ && png_get_rowbytes(state_.png, state_.info) * size_.height / kBestDeflateRatio >
                      unread_.size();
    guarded([this] { choose_layout(); });
    samples_.resize(png_get_rowbytes(state_.png, state_.info));
  }

  Size size() const override { return size_; }

  void read_row(std::span<Pixel> row) override {
    if (passes_ == 1) {
      decode_row(row);
      return;
    }
    if (next_row_ == 0)
      read_all(interlaced_);
    std::ranges::copy(interlaced_.row(next_row_++), row.begin());
  }

  void read_all(Image& image) override {
    // Refuse before making room for pixels that cannot be there.
    if (has_too_little_data_)
      fail(kCutShort);
    image.reshape(size_);
    for (int pass = 0; pass < passes_; ++pass) {
      for (int y = 0; y < size_.height; ++y)
        decode_row(image.row(y));
    }
  }

 private:
  /// libpng converts a byte at a time, in several passes, so we convert the common layouts.
  enum class Layout { kPixels, kRgba, kRgb, kIndexed };

  template <typename Calls>
  void guarded(const Calls& calls) {
    if (!PngErrors::attempt(state_.png, calls))
      fail(state_.errors.message());
  }

  [[noreturn]] void fail(std::string_view cause) const {
    throw Error("{}: damaged PNG ({}); save or copy it again", name_, cause);
  }

  static void on_read(png_structp png, png_bytep target, std::size_t wanted) {
    auto& self = *static_cast<PngReader*>(png_get_io_ptr(png));
    while (wanted > 0) {
      if (self.unread_.empty())
        self.refill();
      const std::size_t count = std::min(wanted, self.unread_.size());
      target = std::copy_n(self.unread_.begin(), count, target);
      self.unread_ = self.unread_.subspan(count);
      wanted -= count;
    }
  }

  void refill() {
    const ssize_t count =
        rest_ ? TEMP_FAILURE_RETRY(::read(rest_.get(), read_ahead_.data(), read_ahead_.size())) : 0;
    if (count <= 0)
      png_error(state_.png, count == 0 ? kCutShort : std::strerror(errno));
    unread_ = ByteView(read_ahead_).first(static_cast<std::size_t>(count));
  }

  void read_header() {
    png_structp png = state_.png;
    png_set_read_fn(png, this, on_read);
    // Our own check of the size names the limit.
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    // Skip every chunk that does not make pixels.
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
    // Some writers state a smaller window than they use.
    png_set_option(png, PNG_MAXIMUM_INFLATE_WINDOW, PNG_OPTION_ON);
#ifdef PNG_IGNORE_ADLER32
    // The chunks' CRCs cover the same data.
    png_set_option(png, PNG_IGNORE_ADLER32, PNG_OPTION_ON);
#endif
    png_read_info(png, state_.info);
  }

  void choose_layout() {
    png_structp png = state_.png;
    passes_ = png_set_interlace_handling(png);
    const int type = png_get_color_type(png, state_.info);
    const bool has_color_key = png_get_valid(png, state_.info, PNG_INFO_tRNS) != 0;
    png_set_scale_16(png);
    if (passes_ == 1 && type == PNG_COLOR_TYPE_PALETTE) {
      layout_ = Layout::kIndexed;
      png_set_packing(png);
      read_palette();
    } else if (passes_ == 1 && type == PNG_COLOR_TYPE_RGB && !has_color_key) {
      layout_ = Layout::kRgb;
    } else if (passes_ == 1 && type == PNG_COLOR_TYPE_RGBA) {
      layout_ = Layout::kRgba;
    } else {
      png_set_expand(png);
      png_set_gray_to_rgb(png);
      png_set_bgr(png);
      png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
    }
    png_read_update_info(png, state_.info);
  }

  void read_palette() {
    png_colorp colors = nullptr;
    png_bytep alphas = nullptr;
    int color_count = 0;
    int alpha_count = 0;
    png_get_PLTE(state_.png, state_.info, &colors, &color_count);
    png_get_tRNS(state_.png, state_.info, &alphas, &alpha_count, nullptr);
    palette_.fill(kOpaque);
    for (int i = 0; i < color_count; ++i) {
      const Pixel alpha = i < alpha_count ? alphas[i] : 0xff;
      palette_[i] = alpha << 24 | colors[i].red << 16 | colors[i].green << 8 | colors[i].blue;
    }
  }

  void decode_row(std::span<Pixel> row) {
    png_bytep target =
        layout_ == Layout::kPixels ? reinterpret_cast<png_bytep>(row.data()) : samples_.data();
    guarded([&] { png_read_row(state_.png, target, nullptr); });
    if (layout_ == Layout::kRgba)
      pixels_from_rgba(target, row);
    else if (layout_ == Layout::kRgb)
      pixels_from_rgb(target, row);
    else if (layout_ == Layout::kIndexed)
      pixels_from_indices(target, palette_, row);
  }

  std::string name_;
  ByteView unread_;
  UniqueFd rest_;
  Bytes read_ahead_;
  PngReadState state_;
  Size size_;
  Layout layout_ = Layout::kPixels;
  bool has_too_little_data_ = false;
  int passes_ = 1;
  Bytes samples_;
  std::array<Pixel, 256> palette_{};
  Image interlaced_;
  int next_row_ = 0;
};

}  // namespace

std::unique_ptr<RowReader> png_reader(ByteView start, std::string_view name, UniqueFd rest) {
  return std::make_unique<PngReader>(start, name, std::move(rest));
}

}  // namespace triptych
