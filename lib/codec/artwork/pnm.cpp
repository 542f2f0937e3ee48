// PBM, PGM or PPM, binary or text, of any depth. stb_image reads no text forms, and does not scale
// samples by the file's maximum.

#include <algorithm>
#include <cctype>

#include "base/limits.hpp"
#include "codec/format_table.hpp"

namespace triptych {
namespace {

class PnmParser {
 public:
  PnmParser(ByteView file, std::string_view name)
      : file_(file), name_(name), is_text_(file[1] <= '3'), family_(Family((file[1] - '1') % 3)) {}

  Image parse() {
    const std::int64_t width = number();
    const Size size = checked_picture_size(width, number(), name_);
    maximum_ = family_ == Family::kBitmap ? 1 : number();
    if (maximum_ < 1 || maximum_ > 0xffff)
      fail("its maximum is not from 1 to 65535");
    end_header(size);

    Image picture(size);
    for (int y = 0; y < size.height; ++y) {
      for (int x = 0; x < size.width; ++x)
        picture.at(x, y) = kOpaque | next_color(x);
    }
    return picture;
  }

 private:
  enum class Family { kBitmap, kGrey, kColor };

  [[noreturn]] void fail(std::string_view cause) const {
    throw Error("{}: damaged PNM ({}); save or copy it again", name_, cause);
  }

  int peek() const {
    if (at_ >= file_.size())
      fail("it is cut short");
    return file_[at_];
  }

  int take() {
    const int byte = peek();
    ++at_;
    return byte;
  }

  void skip_comment() {
    while (peek() != '\n' && peek() != '\r')
      ++at_;
  }

  std::int64_t number(int most_digits = 12) {
    while (peek() == '#' || std::isspace(peek()) != 0) {
      if (take() == '#')
        skip_comment();
    }
    if (std::isdigit(peek()) == 0)
      fail("a number is missing");
    std::int64_t value = 0;
    while (most_digits-- > 0 && at_ < file_.size() && std::isdigit(peek()) != 0)
      value = value * 10 + take() - '0';
    return value;
  }

  /// One white-space byte ends the header; Windows programs write two.
  void end_header(Size size) {
    const std::size_t sample_bytes = maximum_ > 0xff && !is_text_ ? 2 : 1;
    const std::size_t least =
        family_ == Family::kBitmap
            ? Size{(size.width + 7) / 8, size.height}.area()
            : size.area() * (family_ == Family::kColor ? 3 : 1) * sample_bytes;
    if (peek() == '#')
      skip_comment();
    if (take() == '\r' && file_.size() - at_ > least && peek() == '\n')
      ++at_;
    if (file_.size() - at_ < least)
      fail("it is cut short");
  }

  Pixel next_sample() {
    std::int64_t value = is_text_ ? number() : take();
    if (!is_text_ && maximum_ > 0xff)
      value = value << 8 | take();
    if (value > maximum_)
      fail("a sample is above its maximum");
    return static_cast<Pixel>(maximum_ == 0xff ? value : (value * 255 + maximum_ / 2) / maximum_);
  }

  Pixel next_color(int x) {
    if (family_ == Family::kBitmap) {
      if (!is_text_ && x % 8 == 0)
        ++at_;
      const bool is_ink = is_text_ ? number(1) != 0 : (file_[at_ - 1] >> (7 - x % 8) & 1) != 0;
      return is_ink ? 0 : 0xffffff;
    }
    const Pixel first = next_sample();
    if (family_ == Family::kGrey)
      return first * 0x010101;
    const Pixel green = next_sample();
    return first << 16 | green << 8 | next_sample();
  }

  ByteView file_;
  std::string_view name_;
  bool is_text_;
  Family family_;
  std::size_t at_ = 2;
  std::int64_t maximum_ = 1;
};

}  // namespace

Image decode_pnm(ByteView file, std::string_view name) { return PnmParser(file, name).parse(); }

}  // namespace triptych
