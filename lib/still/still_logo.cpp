#include "still/still_logo.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "codec/bmp_writer.hpp"
#include "codec/core_image.hpp"
#include "codec/deflate.hpp"
#include "codec/file_type.hpp"
#include "still/headerless.hpp"

namespace triptych {
namespace {

/// The screen, then the screen as wide as each stride that a display driver may give it.
std::vector<Size> sizes_made_for(const LogoHints& hints) {
  if (!hints.screen)
    return {};
  const auto [width, height] = *hints.screen;
  std::vector<Size> sizes{*hints.screen};
  if (hints.stride > width && hints.stride <= BOOTLOGO_MAX_SIDE)
    sizes.push_back({hints.stride, height});
  for (const int alignment : {8, 16, 32})
    sizes.push_back({(width + alignment - 1) / alignment * alignment, height});
  return sizes;
}

}  // namespace

std::string_view describe(LogoKind kind) {
  switch (kind) {
    case LogoKind::kBmp:
      return "BMP";
    case LogoKind::kRle565:
      return "565RLE";
    case LogoKind::kRaw565:
      return "raw 16-bit pixels";
    case LogoKind::kRaw32:
      return "raw 32-bit pixels";
    case LogoKind::kPng:
      return "PNG";
    case LogoKind::kJpeg:
      return "JPEG";
    case LogoKind::kSplash:
      return "Qualcomm splash.img";
  }
  return "";
}

StillLogo::StillLogo(Bytes file, std::string_view name, const LogoHints& hints)
    : file_(std::move(file)) {
  try {
    const Format* format = hints.format != nullptr ? hints.format : &identify(file_);
    if (format->type == FileType::kGzip) {
      file_ = inflated(file_, name).data;
      format = &identify(file_);
    }
    if (open_by_signature(name, *format))
      return;
  } catch (const Error&) {
    // A signature is a few bytes, which the first run of a 565RLE file may spell by chance.
    if (open_if_surely_rle(name, hints))
      return;
    throw;
  }
  open_headerless(name, hints);
}

bool StillLogo::open_by_signature(std::string_view name, const Format& format) {
  if (file_.empty())
    throw Error("{}: the file is empty; write a logo to it", name);
  const FileType type = format.type;
  if (type == FileType::kPng || type == FileType::kJpeg) {
    kind_ = type == FileType::kPng ? LogoKind::kPng : LogoKind::kJpeg;
    Image decoded;
    format.rows(file_, name)->read_all(decoded);
    file_ = encode_bmp(decoded, BmpForm::kWithAlpha);
    check_opened(bootlogo_open_bmp(&image_, file_.data(), file_.size()), name);
  } else if (type == FileType::kBmp) {
    kind_ = LogoKind::kBmp;
    check_opened(bootlogo_open_bmp(&image_, file_.data(), file_.size()), name);
  } else if (type == FileType::kSplash) {
    const std::size_t offset = first_splash_picture(file_).value_or(0);
    kind_ = LogoKind::kSplash;
    check_opened(bootlogo_open(&image_, &file_[offset], file_.size() - offset, 0, 0), name);
  } else if (type != FileType::kUnknown) {
    throw wrong_format(name, format, "a logo that a device can show",
                       "give a BMP, 565RLE or PNG file");
  } else {
    return false;
  }
  return true;
}

bool StillLogo::open_if_surely_rle(std::string_view name, const LogoHints& hints) {
  const std::uint64_t pixels = bootlogo_rle565_pixels(file_.data(), file_.size());
  if (pixels == 0 || pixels > BOOTLOGO_MAX_PIXELS)
    return false;
  std::vector<Size> expected = hints.size ? std::vector{*hints.size} : sizes_made_for(hints);
  const bool fits = std::ranges::any_of(expected, [&](Size size) { return size.area() == pixels; });
  // A few chance runs can line up, so without a known size it takes many.
  constexpr std::size_t kFewestBytes = 128;
  if (!fits && (file_.size() < kFewestBytes ||
                infer_size(PixelRuns(file_, PixelCoding::kRle565)).evidence != Evidence::kSure))
    return false;
  open_headerless(name, hints);
  return true;
}

void StillLogo::open_headerless(std::string_view name, const LogoHints& hints) {
  const std::vector<Size> expected = sizes_made_for(hints);
  const auto [coding, guess] = hints.size ? read_headerless_at(file_, name, *hints.size)
                                          : read_headerless(file_, name, expected);
  if (guess.evidence == Evidence::kNone && hints.screen)
    throw Error(
        "{}: holds {} pixels, which neither fill the {}x{} screen nor make a picture at "
        "another size; it may be cut short, or else give --size",
        name, guess.sizes[0].area(), hints.screen->width, hints.screen->height);

  const Size size = checked_picture_size(guess.sizes[0].width, guess.sizes[0].height, name);
  is_size_inferred_ = !hints.size;
  is_shapeless_ = guess.evidence == Evidence::kNone;
  is_padded_ = size != hints.screen && std::ranges::count(expected, size) > 0;
  if (guess.evidence != Evidence::kSure)
    candidates_ = guess.sizes;

  if (coding == PixelCoding::kRle565) {
    kind_ = LogoKind::kRle565;
    check_opened(bootlogo_open_rle565(&image_, file_.data(), file_.size(), size.width, size.height),
                 name);
  } else if (coding == PixelCoding::kRaw565) {
    kind_ = LogoKind::kRaw565;
    image_ = opened_pixels(file_, size, BOOTLOGO_RGB565);
  } else {
    kind_ = LogoKind::kRaw32;
    image_ = opened_pixels(file_, size, BOOTLOGO_XRGB8888);
  }
}

bootlogo_placement StillLogo::placement(int rotation, Rgb background) const {
  return {.x_anchor = is_padded_ ? BOOTLOGO_START : BOOTLOGO_CENTER,
          .rotation = static_cast<std::uint32_t>(rotation),
          .background = background,
          .flags = BOOTLOGO_FILL_SCREEN};
}

void StillLogo::draw(const bootlogo_surface& surface, int rotation, Rgb background) const {
  const bootlogo_placement where = placement(rotation, background);
  if (const int error = bootlogo_draw(&surface, &image_, &where))
    throw Error("cannot draw the logo: {}", bootlogo_strerror(error));
}

Image StillLogo::to_image(Rgb background) const { return render(image_, background); }

}  // namespace triptych
