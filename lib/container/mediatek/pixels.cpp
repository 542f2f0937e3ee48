#include "container/mediatek/pixels.hpp"

#include <algorithm>
#include <cstring>

#include "base/error.hpp"
#include "codec/core_image.hpp"
#include "pixels/channel_order.hpp"
#include "pixels/quantize.hpp"
#include "pixels/transform.hpp"
#include "still/size_inference.hpp"

namespace triptych::container {
namespace {

constexpr std::string_view kRgb565 = "r5g6b5";
constexpr std::string_view kArgb = "a8r8g8b8";
constexpr std::string_view kAbgr = "a8b8g8r8";

/// The fourth byte of every pixel, if it is only a filler. Else it is alpha.
std::optional<std::uint8_t> spare_byte(ByteView pixels) {
  int differing = 0;
  for (std::size_t at = 3; at < pixels.size(); at += 4)
    differing |= pixels[at] ^ pixels[3];
  return differing == 0 && is_filler(pixels[3]) ? std::optional(pixels[3]) : std::nullopt;
}

/// Between our order and the stored one, either way, with `alpha` in place of `replaced`'s bits.
void reorder(Image& picture, std::string_view format, Pixel replaced, Pixel alpha) {
  const bool is_swapped = format == kAbgr;
  for (Pixel& pixel : picture.pixels())
    pixel = ((is_swapped ? with_red_and_blue_swapped(pixel) : pixel) & ~replaced) | alpha;
}

}  // namespace

std::string_view usual_format(PixelCoding coding) {
  return coding == PixelCoding::kRaw32 ? kArgb : kRgb565;
}

std::optional<PixelCoding> depth_of(ByteView pixels) {
  if (pixels.size() % 4 != 0)
    return PixelCoding::kRaw565;
  if (pixels.empty() || std::ranges::equal(pixels.subspan(2), pixels.first(pixels.size() - 2)))
    return std::nullopt;
  return spare_byte(pixels) ? PixelCoding::kRaw32 : infer_raw_coding(pixels);
}

Image decode_raw(ByteView pixels, const Shape& shape, std::string_view name) {
  if (shape.format != kRgb565 && shape.format != kArgb && shape.format != kAbgr)
    throw Error("{}: the format '{}' is not {}, {} or {}; mend the manifest", name, shape.format,
                kRgb565, kArgb, kAbgr);
  const std::size_t needed = shape.size.area() * (shape.format == kRgb565 ? 2 : 4);
  if (pixels.size() != needed)
    throw Error("{}: holds {} bytes, but {}x{} in {} takes {}; mend the manifest", name,
                pixels.size(), shape.size.width, shape.size.height, shape.format, needed);

  if (shape.format == kRgb565)
    return render(opened_pixels(pixels, shape.size, BOOTLOGO_RGB565));
  Image picture(shape.size);
  std::memcpy(picture.pixels().data(), pixels.data(), pixels.size());
  reorder(picture, shape.format, 0, spare_byte(pixels) ? kOpaque : 0);
  return picture;
}

Bytes encode_raw(Image picture, const Shape& shape, ByteView older) {
  Bytes pixels;
  const auto append = [&](const auto values) {
    const auto* const first = reinterpret_cast<const std::uint8_t*>(values.data());
    pixels.insert(pixels.end(), first, first + values.size_bytes());
  };
  if (shape.format == kRgb565) {
    picture = flattened(std::move(picture), 0);
    RowQuantizer quantizer(picture.width(), {});
    for (int y = 0; y < picture.height(); ++y)
      append(quantizer.convert(picture.row(y)));
    return pixels;
  }
  const std::optional<std::uint8_t> spare = spare_byte(older);
  if (spare)
    picture = flattened(std::move(picture), 0);
  reorder(picture, shape.format, spare ? kOpaque : 0, Pixel{spare.value_or(0)} << 24);
  append(picture.pixels());
  return pixels;
}

}  // namespace triptych::container
