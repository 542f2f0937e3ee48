#include "bootart/check/mend.hpp"

#include <algorithm>

#include "bootart/check/mend_animation.hpp"
#include "bootart/check/rules.hpp"
#include "codec/bmp_writer.hpp"
#include "codec/rle565_writer.hpp"
#include "pixels/transform.hpp"

namespace triptych::bootart {
namespace {

/// U-Boot shears odd rows. One more column lets the picture stay where it was on an even screen.
Image with_even_width(const Image& picture, const std::optional<Size>& screen) {
  if (picture.width() % 2 == 0)
    return picture;
  if (screen && picture.width() == screen->width)
    return cropped(picture, {0, 0, std::max(picture.width() - 1, 1), picture.height()});
  return on_canvas(picture, {picture.width() + 1, picture.height()}, Fit::kCenter, 0);
}

}  // namespace

Bytes mended_still(const ArtFile& file, const Device& device) {
  const StillLogo logo = open_logo(file, device);
  Image picture = logo.to_image();
  const Size screen = device.screen.value_or(picture.size());
  if (is_meant_for_init(file, logo.kind()))
    return encode_rle565(logo.is_padded() ? picture : on_canvas(picture, screen, Fit::kShrink, 0));
  if (exceeds(picture.size(), screen))
    picture = scaled(picture, fitted(picture.size(), screen, Fit::kShrink).size());
  picture = with_even_width(picture, device.screen);
  Bytes plain = encode_bmp(picture);
  if (device.partition && plain.size() > *device.partition)
    return encode_bmp(picture, BmpForm::kSmallest);
  return plain;
}

std::optional<Bytes> mended(const ArtFile& file, const FileReport& report, const Device& device) {
  if (std::ranges::none_of(report.findings, &Finding::is_fixable) && !report.has("bad-frames"))
    return file.bytes;
  if (report.kind == "animation")
    return repaired_animation(open_animation(file));
  if (report.kind == "description")
    return mended_description(file.bytes, file.name);
  return mended_still(file, device);
}

}  // namespace triptych::bootart
