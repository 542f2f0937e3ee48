// The merged picture at the end of a Photoshop file. stb_image lets soft edges overflow.

#include <algorithm>
#include <array>

#include "base/limits.hpp"
#include "codec/format_table.hpp"

namespace triptych {
namespace {

class PsdReader {
 public:
  PsdReader(ByteView file, std::string_view name) : unread_(file), name_(name) {}

  Image read() {
    take(4);
    const bool is_large_form = number(2) != 1;
    take(6);
    const std::size_t channels = number(2);
    const std::uint32_t height = number(4);
    const std::uint32_t width = number(4);
    const std::uint32_t depth = number(2);
    const std::size_t colors = colors_in_mode(number(2));
    size_ = checked_picture_size(width, height, name_);
    if (is_large_form)
      refuse("in the large document format");
    if (depth != 8 && depth != 16)
      refuse(fmt::format("of {} bits a channel", depth));
    if (channels < colors)
      fail("it has too few channels");
    sample_bytes_ = depth / 8;

    take(number(4));  // The palette.
    take(number(4));  // Resources.
    const bool has_alpha = is_extra_channel_alpha(take(number(4))) && channels > colors;
    start_samples(channels, colors + (has_alpha ? 1 : 0));

    Image picture(size_, has_alpha ? 0 : kOpaque);
    for (std::size_t channel = 0; channel < colors; ++channel)
      read_channel(picture, colors == 1 ? 0x010101 : 0x010000 >> 8 * channel);
    if (has_alpha) {
      read_channel(picture, 0x01000000);
      std::ranges::transform(picture.pixels(), picture.pixels().begin(), without_white_matte);
    }
    return picture;
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw Error("{}: cannot read this PSD ({}); save it as a PNG", name_, cause);
  }

  [[noreturn]] void refuse(
      std::string_view variant,
      std::string_view command = "convert FILE[0] -colorspace sRGB out.png") const {
    throw Error(
        "{}: is a Photoshop picture {}, and only RGB and grey of 8 or 16 bits are read; export it "
        "as a PNG, or convert it with '{}'",
        name_, variant, command);
  }

  ByteView take(std::size_t count) {
    if (count > unread_.size())
      fail("it is cut short");
    const ByteView taken = unread_.first(count);
    unread_ = unread_.subspan(count);
    return taken;
  }

  std::uint32_t number(std::size_t bytes) {
    std::uint32_t value = 0;
    for (const std::uint8_t byte : take(bytes))
      value = value << 8 | byte;
    return value;
  }

  std::size_t colors_in_mode(std::uint32_t mode) const {
    constexpr auto kModes =
        std::to_array<std::string_view>({"bitmap", "grey", "indexed", "RGB", "CMYK", "HSL", "HSB",
                                         "multichannel", "duotone", "Lab"});
    if (mode == 1 || mode == 3)
      return mode;
    const std::string variant =
        fmt::format("in {} colours", mode < kModes.size() ? kModes[mode] : "unknown");
    if (mode <= 4)
      refuse(variant, "ffmpeg -i FILE out.png");
    refuse(variant);
  }

  /// A count of layers above zero says that a further channel is only a saved selection.
  static bool is_extra_channel_alpha(ByteView layers) {
    return layers.size() < 6 || read_u32(layers, 0) == 0 || read_u16(layers, 4) == 0 ||
           layers[4] >= 0x80;
  }

  void start_samples(std::size_t channels, std::size_t wanted) {
    const std::uint32_t compression = number(2);
    if (compression > 1)
      refuse("packed with zip");
    is_packed_ = compression == 1;
    if (is_packed_)
      take(channels * size_.height * 2);  // Each row's length.
    // Two bytes stand for at most 128.
    if (size_.area() * sample_bytes_ / (is_packed_ ? 64 : 1) * wanted > unread_.size())
      fail("it is cut short");
  }

  ByteView next_row() {
    const std::size_t length = size_.width * sample_bytes_;
    if (!is_packed_)
      return take(length);
    for (row_.clear(); row_.size() < length;) {
      const std::uint32_t control = number(1);
      if (control < 128)
        std::ranges::copy(take(control + 1), std::back_inserter(row_));
      else if (control > 128)
        row_.insert(row_.end(), 257 - control, take(1)[0]);
    }
    if (row_.size() > length)
      fail("a run crosses the end of a row");
    return row_;
  }

  /// `unit` has a 1 in each byte of a pixel that the channel fills.
  void read_channel(Image& picture, Pixel unit) {
    for (int y = 0; y < size_.height; ++y) {
      const ByteView samples = next_row();
      for (int x = 0; x < size_.width; ++x)
        picture.at(x, y) |= samples[x * sample_bytes_] * unit;
    }
  }

  /// The merged colours are stored as they look on white.
  static Pixel without_white_matte(Pixel pixel) {
    const int alpha = static_cast<int>(pixel >> 24);
    const auto own = [&](int shift) {
      const int on_black = static_cast<int>(pixel >> shift & 0xff) - (255 - alpha);
      return static_cast<Pixel>(std::clamp((on_black * 255 + alpha / 2) / alpha, 0, 255)) << shift;
    };
    return alpha == 0 ? 0 : (pixel & kOpaque) | own(16) | own(8) | own(0);
  }

  ByteView unread_;
  std::string_view name_;
  Size size_;
  std::size_t sample_bytes_ = 1;
  bool is_packed_ = false;
  Bytes row_;
};

}  // namespace

Image decode_psd(ByteView file, std::string_view name) { return PsdReader(file, name).read(); }

}  // namespace triptych
