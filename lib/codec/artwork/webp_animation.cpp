#include <webp/demux.h>

#include <cstring>
#include <string>

#include "base/limits.hpp"
#include "codec/format_table.hpp"

namespace triptych {
namespace {

class WebpAnimation final : public Movie {
 public:
  WebpAnimation(ByteView file, std::string_view name) : name_(name) {
    WebPBitstreamFeatures features{};
    WebPAnimDecoderOptions options{};
    if (WebPGetFeatures(file.data(), file.size(), &features) != VP8_STATUS_OK ||
        WebPAnimDecoderOptionsInit(&options) == 0)
      fail();
    size_ = checked_picture_size(features.width, features.height, name);
    options.color_mode = MODE_BGRA;
    const WebPData data{file.data(), file.size()};
    decoder_.reset(WebPAnimDecoderNew(&data, &options));
    if (!decoder_ || WebPAnimDecoderHasMoreFrames(decoder_.get()) == 0)
      fail();
  }

  bool next() override {
    if (WebPAnimDecoderHasMoreFrames(decoder_.get()) == 0)
      return false;
    std::uint8_t* pixels = nullptr;
    start_ms_ = end_ms_;
    if (WebPAnimDecoderGetNext(decoder_.get(), &pixels, &end_ms_) == 0)
      fail();
    canvas_.reshape(size_);
    std::memcpy(canvas_.pixels().data(), pixels, canvas_.pixels().size_bytes());
    return true;
  }

  const Image& frame() const override { return canvas_; }
  double delay_ms() const override { return as_in_browsers(1.0 * end_ms_ - start_ms_); }

 private:
  [[noreturn]] void fail() const {
    throw Error("{}: damaged WebP (it is cut short, or has bad data); save or copy it again",
                name_);
  }

  std::string name_;
  std::unique_ptr<WebPAnimDecoder, void (*)(WebPAnimDecoder*)> decoder_{nullptr,
                                                                        WebPAnimDecoderDelete};
  Size size_;
  Image canvas_;
  int start_ms_ = 0;
  int end_ms_ = 0;
};

}  // namespace

std::unique_ptr<Movie> open_webp_animation(ByteView file, std::string_view name, Rate /*rate*/) {
  return std::make_unique<WebpAnimation>(file, name);
}

}  // namespace triptych
