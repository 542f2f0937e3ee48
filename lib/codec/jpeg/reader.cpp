// clang-format off
#include <cstdio>  // jpeglib.h needs FILE, and jerror.h needs jpeglib.h.
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

#include <array>
#include <csetjmp>
#include <string>
#include <utility>

#include "base/limits.hpp"
#include "codec/format_table.hpp"

namespace triptych {
namespace {

/// Real progressive files have about ten. Each scan costs a pass over the picture, however small.
constexpr int kMaxScans = 100;
/// Huffman coding spends at least a bit on each 8x8 block, and subsampling widens one fourfold.
constexpr std::size_t kMostPixelsInAByte = std::size_t{8} * 64 * 4;

/// Owns libjpeg's state. Errors travel by longjmp, since not every platform can unwind C code.
struct JpegState {
  JpegState() {
    decoder.err = jpeg_std_error(&errors);
    decoder.client_data = this;
    errors.error_exit = on_error;
    errors.emit_message = on_message;
    progress.progress_monitor = on_progress;
  }
  JpegState(const JpegState&) = delete;
  JpegState& operator=(const JpegState&) = delete;
  ~JpegState() { jpeg_destroy_decompress(&decoder); }

  static JpegState& of(j_common_ptr common) {
    return *static_cast<JpegState*>(common->client_data);
  }

  [[noreturn]] static void on_error(j_common_ptr common) {
    common->err->format_message(common, of(common).message.data());
    std::longjmp(of(common).on_failure, 1);
  }

  /// libjpeg only warns of missing pixels, and paints them grey.
  static void on_message(j_common_ptr common, int /*level*/) {
    const int code = common->err->msg_code;
    // A single Huffman scan says when it runs dry, so its file may lack the end mark.
    if ((code == JWRN_JPEG_EOF && !of(common).may_lack_end_mark) || code == JWRN_HIT_MARKER ||
        code == JWRN_HUFF_BAD_CODE || code == JWRN_ARITH_BAD_CODE || code == JWRN_MUST_RESYNC)
      on_error(common);
  }

  static void on_progress(j_common_ptr common) {
    JpegState& state = of(common);
    if (state.decoder.input_scan_number <= kMaxScans)
      return;
    std::snprintf(state.message.data(), state.message.size(), "over %d scans", kMaxScans);
    std::longjmp(state.on_failure, 1);
  }

  jpeg_decompress_struct decoder{};
  jpeg_error_mgr errors{};
  jpeg_progress_mgr progress{};
  bool may_lack_end_mark = false;
  std::jmp_buf on_failure{};
  std::array<char, JMSG_LENGTH_MAX> message{};
};

/// Adobe's programs store each ink inverted, as the light that it lets through.
void inks_to_pixels(std::span<Pixel> row, bool is_inverted) {
  for (Pixel& pixel : row) {
    const Pixel light = is_inverted ? pixel : ~pixel;
    const auto through = [&](int shift) {
      return ((light >> shift & 0xff) * (light >> 24) + 127) / 255;
    };
    pixel = kOpaque | through(0) << 16 | through(8) << 8 | through(16);
  }
}

class JpegReader final : public RowReader {
 public:
  JpegReader(ByteView file, std::string_view name) : name_(name) {
    jpeg_decompress_struct& decoder = state_.decoder;
    guarded([&] {
      jpeg_create_decompress(&decoder);
      decoder.progress = &state_.progress;
      jpeg_mem_src(&decoder, file.data(), file.size());
      jpeg_read_header(&decoder, TRUE);
      state_.may_lack_end_mark = !jpeg_has_multiple_scans(&decoder) && !decoder.arith_code;
    });
    size_ = checked_picture_size(decoder.image_width, decoder.image_height, name);
    if (!decoder.arith_code && size_.area() / kMostPixelsInAByte > file.size())
      fail("it is cut short");
    if (decoder.out_color_space != JCS_CMYK)
      decoder.out_color_space = JCS_EXT_BGRA;
  }

  Size size() const override { return size_; }

  void read_row(std::span<Pixel> row) override {
    jpeg_decompress_struct& decoder = state_.decoder;
    guarded([&] {
      if (!std::exchange(has_started_, true))
        jpeg_start_decompress(&decoder);
      auto* samples = reinterpret_cast<JSAMPROW>(row.data());
      jpeg_read_scanlines(&decoder, &samples, 1);
    });
    if (decoder.out_color_space == JCS_CMYK)
      inks_to_pixels(row, decoder.saw_Adobe_marker != 0);
  }

 private:
  /// `calls` must own nothing that has a destructor.
  template <typename Calls>
  void guarded(const Calls& calls) {
    if (setjmp(state_.on_failure) != 0)
      fail(state_.message.data());
    calls();
  }

  [[noreturn]] void fail(std::string_view cause) const {
    throw Error("{}: damaged JPEG ({}); save or copy it again", name_, cause);
  }

  std::string name_;
  JpegState state_;
  Size size_;
  bool has_started_ = false;
};

}  // namespace

std::unique_ptr<RowReader> jpeg_reader(ByteView file, std::string_view name) {
  return std::make_unique<JpegReader>(file, name);
}

}  // namespace triptych
