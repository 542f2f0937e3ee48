#include <webp/decode.h>

#include <algorithm>
#include <string>

#include "base/limits.hpp"
#include "codec/format_table.hpp"

namespace triptych {
namespace {

class WebpReader final : public RowReader {
 public:
  WebpReader(ByteView file, std::string_view name) : file_(file), name_(name) {
    WebPBitstreamFeatures features{};
    if (WebPGetFeatures(file.data(), file.size(), &features) != VP8_STATUS_OK)
      fail();
    size_ = checked_picture_size(features.width, features.height, name);
    if (is_cut())
      fail();
  }

  Size size() const override { return size_; }

  void read_row(std::span<Pixel> row) override {
    if (next_row_ == 0)
      read_all(whole_);
    std::ranges::copy(whole_.row(next_row_++), row.begin());
  }

  void read_all(Image& image) override {
    image.reshape(size_);
    if (WebPDecodeBGRAInto(file_.data(), file_.size(),
                           reinterpret_cast<std::uint8_t*>(image.pixels().data()),
                           image.pixels().size_bytes(), size_.width * 4) == nullptr)
      fail();
  }

 private:
  bool is_cut() const { return std::uint64_t{read_u32(file_, 4)} + 8 > file_.size(); }

  [[noreturn]] void fail() const {
    throw Error("{}: damaged WebP ({}); save or copy it again", name_,
                is_cut() ? "it is cut short" : "bad data");
  }

  ByteView file_;
  std::string name_;
  Size size_;
  Image whole_;
  int next_row_ = 0;
};

}  // namespace

std::unique_ptr<RowReader> webp_reader(ByteView file, std::string_view name) {
  return std::make_unique<WebpReader>(file, name);
}

}  // namespace triptych
