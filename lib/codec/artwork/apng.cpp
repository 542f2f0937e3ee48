// Debian's libpng knows no APNG. So each frame's chunks are made into a PNG of their own, and the
// frames are put together here.

#include <algorithm>
#include <string>

#include "base/limits.hpp"
#include "codec/deflate.hpp"
#include "codec/format_table.hpp"
#include "codec/png/chunks.hpp"
#include "pixels/transform.hpp"

namespace triptych {
namespace {

constexpr std::size_t kPngSignatureSize = 8;

void append_png_chunk(Bytes& png, std::string_view type, ByteView body) {
  append_u32(png, __builtin_bswap32(body.size()));
  const std::size_t start = png.size();
  png.insert(png.end(), type.begin(), type.end());
  png.insert(png.end(), body.begin(), body.end());
  append_u32(png, __builtin_bswap32(crc32_of(ByteView(png).subspan(start))));
}

/// An APNG announces its frames before the first picture's data.
std::uint32_t announced_frames(ByteView file) {
  for (std::uint64_t at = kPngSignatureSize; at + kPngChunkStart + 4 <= file.size();
       at += kPngChunkStart + kPngCrcSize + std::uint64_t{read_big_u32(file, at)}) {
    if (has_signature(file, "acTL", at + 4))
      return read_big_u32(file, at + kPngChunkStart);
    if (has_signature(file, "IDAT", at + 4))
      break;
  }
  return 0;
}

class Apng final : public Movie {
 public:
  Apng(ByteView file, std::string_view name, std::uint32_t frames)
      : file_(file),
        unread_(file.subspan(kPngSignatureSize)),
        name_(name),
        size_(png_rows(file, name)->size()),
        frames_left_(frames) {}

  bool next() override {
    if (frames_left_ == 0)
      return false;
    --frames_left_;
    dispose();
    // A picture that comes before the first frame's control is only for other readers.
    while (!is_next("fcTL"))
      take_other();
    const ByteView control = take();
    read_control(control);
    Bytes data;
    while (!unread_.empty() && !is_next("fcTL") && !is_next("IEND")) {
      constexpr std::size_t kSequenceNumber = 4;
      if (is_next("IDAT")) {
        std::ranges::copy(take(), std::back_inserter(data));
      } else if (is_next("fdAT")) {
        const ByteView body = take();
        std::ranges::copy(body.subspan(std::min(kSequenceNumber, body.size())),
                          std::back_inserter(data));
      } else {
        take_other();
      }
    }
    draw(decode(control, data));
    return true;
  }

  const Image& frame() const override { return canvas_; }
  double delay_ms() const override { return delay_ms_; }

 private:
  enum Disposal { kKeep, kClear, kRestore };

  [[noreturn]] void fail(std::string_view cause) const {
    throw Error("{}: damaged APNG ({}); save or copy it again", name_, cause);
  }

  bool is_next(std::string_view type) const { return has_signature(unread_, type, 4); }

  ByteView take() {
    const std::optional<ByteView> body = take_png_chunk(unread_);
    if (!body)
      fail("it is cut short, or a chunk's CRC is wrong");
    return *body;
  }

  void take_other() {
    if (is_next("IHDR"))
      header_ = take();
    else if (is_next("PLTE"))
      palette_ = take();
    else if (is_next("tRNS"))
      transparency_ = take();
    else
      take();
  }

  void read_control(ByteView control) {
    constexpr std::size_t kControlSize = 26;
    if (control.size() != kControlSize || control[24] > kRestore || control[25] > 1)
      fail("a frame's control is not understood");
    const std::int64_t width = read_big_u32(control, 4);
    const std::int64_t height = read_big_u32(control, 8);
    const std::int64_t x = read_big_u32(control, 12);
    const std::int64_t y = read_big_u32(control, 16);
    if (x + width > size_.width || y + height > size_.height)
      fail("a frame lies outside the picture");
    area_ = {static_cast<int>(x), static_cast<int>(y), static_cast<int>(width),
             static_cast<int>(height)};
    const std::uint32_t fraction = read_big_u32(control, 20);
    const std::uint32_t parts_in_a_second = (fraction & 0xffff) == 0 ? 100 : fraction & 0xffff;
    delay_ms_ = as_in_browsers(1000.0 * (fraction >> 16) / parts_in_a_second);
    disposal_ = static_cast<Disposal>(control[24]);
    blends_ = control[25] == 1;
  }

  Image decode(ByteView control, ByteView data) const {
    Bytes header(header_.begin(), header_.end());
    header.resize(13);
    std::copy_n(&control[4], 8, header.begin());
    Bytes png(file_.begin(), file_.begin() + kPngSignatureSize);
    append_png_chunk(png, "IHDR", header);
    if (!palette_.empty())
      append_png_chunk(png, "PLTE", palette_);
    if (!transparency_.empty())
      append_png_chunk(png, "tRNS", transparency_);
    append_png_chunk(png, "IDAT", data);
    append_png_chunk(png, "IEND", {});
    Image picture;
    png_rows(png, name_)->read_all(picture);
    return picture;
  }

  void draw(const Image& picture) {
    if (canvas_.size() != size_)
      canvas_ = Image(size_, 0);
    if (disposal_ == kRestore)
      before_frame_ = canvas_;
    if (!blends_)
      clear_area();
    draw_over(canvas_, picture, area_.x, area_.y);
  }

  void dispose() {
    if (disposal_ == kRestore)
      std::swap(canvas_, before_frame_);
    else if (disposal_ == kClear)
      clear_area();
  }

  void clear_area() {
    for (int y = area_.y; y < area_.bottom(); ++y)
      std::fill_n(&canvas_.at(area_.x, y), area_.width, 0);
  }

  ByteView file_;
  ByteView unread_;
  std::string name_;
  Size size_;
  std::uint32_t frames_left_;
  ByteView header_;
  ByteView palette_;
  ByteView transparency_;

  Image canvas_;
  Image before_frame_;
  Rect area_;
  double delay_ms_ = 0;
  Disposal disposal_ = kKeep;
  bool blends_ = false;
};

}  // namespace

std::unique_ptr<Movie> open_apng(ByteView file, std::string_view name, Rate /*rate*/) {
  const std::uint32_t frames = announced_frames(file);
  return frames == 0 ? nullptr : std::make_unique<Apng>(file, name, frames);
}

}  // namespace triptych
