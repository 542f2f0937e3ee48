#include "bootart/kit_bmp.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "bootart/animate/animation_writer.hpp"
#include "bootart/text.hpp"
#include "pixels/color_reducer.hpp"
#include "pixels/quantize.hpp"
#include "pixels/transform.hpp"

namespace triptych::bootart {
namespace {

/// The U-Boot port's staging area, as it is configured by default.
constexpr std::size_t kLoaderRoom = std::size_t{2} << 20;

/// Takes equal margins off opposite sides, so that centring puts every pixel back where it was.
/// Loaders and the kernel fill round a logo with black, unless they are told otherwise.
Image without_margins(const Image& screen, Rgb background) {
  if (background != 0)
    return screen;
  const Rect content = content_area(screen, 0);
  const int x = std::min(content.x, screen.width() - content.right());
  const int y = std::min(content.y, screen.height() - content.bottom());
  return cropped(screen, {x, y, screen.width() - 2 * x, screen.height() - 2 * y});
}

/// The forms that lose nothing, from the one that most loaders read.
std::optional<Bytes> within_the_room(const Image& screen, Rgb background) {
  std::vector<std::pair<Image, BmpForm>> forms;
  if (indexed_exactly(screen.pixels())) {
    forms.emplace_back(screen, BmpForm::kPalette);
    forms.emplace_back(screen, BmpForm::kRle8);
  }
  forms.emplace_back(without_margins(screen, background), BmpForm::kTrueColor);
  if (quantized(screen) == screen)
    forms.emplace_back(without_margins(screen, background), BmpForm::kHighColor);
  for (const auto& [picture, form] : forms)
    if (Bytes file = encode_bmp(picture, form); file.size() <= kLoaderRoom)
      return file;
  return std::nullopt;
}

}  // namespace

BmpForm parse_bmp_depth(std::string_view text) {
  if (text == "8")
    return BmpForm::kPalette;
  if (text == "16")
    return BmpForm::kHighColor;
  if (text == "24")
    return BmpForm::kTrueColor;
  if (text == "32")
    return BmpForm::kPadded;
  throw UsageError("'{}' is not a depth; use 8, 16, 24 or 32", text);
}

Image with_few_colors(Image screen, Rgb background) {
  if (indexed_exactly(screen.pixels()))
    return screen;
  // The reducer sets transparent pixels apart.
  std::ranges::replace(screen.pixels(), kOpaque | background, 0);
  Indexed reduced = ColorReducer().reduce(screen.pixels());
  reduced.palette[0] = background;
  std::ranges::transform(reduced.indices, screen.pixels().begin(),
                         [&](std::uint8_t index) { return kOpaque | reduced.palette[index]; });
  return screen;
}

Bytes kit_bmp(const Image& screen, Rgb background, std::optional<BmpForm> form, bool is_small) {
  if (is_small)
    return encode_bmp(without_margins(screen, background), form.value_or(BmpForm::kSmallest));
  Bytes plain = encode_bmp(screen, form.value_or(BmpForm::kTrueColor));
  if (form || plain.size() <= kLoaderRoom)
    return plain;
  return within_the_room(screen, background).value_or(std::move(plain));
}

std::string kit_file_summary(const ArtFile& file) {
  std::string summary = bytes_text(file.bytes.size());
  if (file.is(FileType::kBmp) && file.bytes.size() > kLoaderRoom)
    summary += fmt::format(" (the U-Boot port has room for {} by default; see --bmp-depth)",
                           bytes_text(kLoaderRoom));
  return summary;
}

}  // namespace triptych::bootart
