#include <fmt/core.h>

#include <algorithm>

#include "bootart/check/rules.hpp"
#include "bootart/text.hpp"
#include "still/size_inference.hpp"
#include "still/still_logo.hpp"

namespace triptych::bootart {
namespace {

constexpr std::size_t kKernelLimit = std::size_t{64} << 20;

/// Offsets in a BMP file.
enum BmpField {
  kHeaderSize = 14,
  kWidth = 18,
  kHeight = 22,
  kDepth = 28,
  kCompression = 30,
  kRedMask = 54
};
constexpr std::uint32_t kRle8 = 1;
constexpr std::uint32_t kBitFields = 3;

bool has_masks(ByteView bmp, std::uint32_t red, std::uint32_t green) {
  return bmp.size() >= kRedMask + 8 && read_u32(bmp, kCompression) == kBitFields &&
         read_u32(bmp, kRedMask) == red && read_u32(bmp, kRedMask + 4) == green;
}

/// Where U-Boot 2023.01's own video_bmp_display() goes wrong on a BMP that is known to be sound.
std::vector<std::string> u_boot_faults(ByteView bmp, bool has_alpha) {
  if (read_u32(bmp, kHeaderSize) < 40)
    return {"cannot read its OS/2 header"};
  std::vector<std::string> faults;
  const int depth = read_u16(bmp, kDepth);
  const std::uint32_t width = read_u32(bmp, kWidth);
  if (static_cast<std::int32_t>(read_u32(bmp, kHeight)) < 0)
    faults.emplace_back("cannot draw rows stored from the top down");
  if (depth < 8)
    faults.push_back(fmt::format("refuses {}-bit pictures", depth));
  if (depth == 16 || depth == 32)
    faults.push_back(fmt::format("refuses it unless the screen is {} bits deep too", depth));
  const bool is_plain = read_u32(bmp, kCompression) == 0 || has_masks(bmp, 0xff0000, 0xff00);
  if (depth == 16 ? !has_masks(bmp, 0xf800, 0x7e0) : depth > 16 && !is_plain)
    faults.emplace_back("gets its colours wrong, for it ignores channel masks");
  if ((depth == 16 && width % 4 != 0) || (depth == 24 && width % 2 != 0))
    faults.push_back(fmt::format("shears {}-bit rows of {} pixels", depth, width));
  if (has_alpha)
    faults.emplace_back("ignores its transparency");
  return faults;
}

void check_bmp(const ArtFile& file, const StillLogo& logo, FileReport& report) {
  if (is_gzip(file))
    report.add(
        {Severity::kWarning, "gzip",
         "the kernel cannot read gzip, and U-Boot's own code only with CONFIG_VIDEO_BMP_GZIP",
         "unpack it", true});
  const Bytes bmp = without_gzip(file);
  std::string faults;
  for (const std::string& fault : u_boot_faults(bmp, logo.image().has_alpha != 0))
    faults += (faults.empty() ? "" : ", and ") + fault;
  if (!faults.empty())
    report.add({Severity::kWarning, "u-boot-bmp", "U-Boot's own bmp command " + faults,
                "save it as a plain 24-bit BMP of even width", true});
  else if (read_u32(bmp, kCompression) == kRle8)
    report.add({Severity::kNote, "u-boot-rle8",
                "U-Boot's own bmp command needs CONFIG_VIDEO_BMP_RLE8 for it"});
}

void check_rle(const ArtFile& file, const StillLogo& logo, const Device& device,
               FileReport& report) {
  if (logo.kind() != LogoKind::kRle565 || is_gzip(file))
    report.add({Severity::kWarning, "not-rle",
                fmt::format("it holds {}{}, which Android's init shows as noise or not at all",
                            is_gzip(file) ? "gzip around " : "", describe(logo.kind())),
                "convert it to 565RLE", true});
  if (!logo.candidates().empty())
    report.add({Severity::kWarning, "unsure-size",
                "its size is a guess among " + list_sizes(logo.candidates()),
                "give --screen or --size"});
  if (logo.is_padded())
    report.add({Severity::kNote, "padded-rows",
                fmt::format("its rows are padded to {} pixels, as for the screen's stride",
                            logo.size().width)});
  else if (device.screen && logo.size() != *device.screen && !exceeds(logo.size(), device.screen))
    report.add({Severity::kWarning, "not-screen-size",
                fmt::format("it is {}, but Android's init takes it to be the screen's {}",
                            size_text(logo.size()), size_text(*device.screen)),
                "centre it on a picture of the screen's size", true});
}

const char* kind_key(LogoKind kind) {
  if (kind == LogoKind::kBmp || kind == LogoKind::kRle565)
    return kind == LogoKind::kBmp ? "bmp" : "rle565";
  return kind == LogoKind::kRaw565 || kind == LogoKind::kRaw32 ? "raw" : "picture";
}

}  // namespace

Finding cropped_by_screen(std::string_view what, Size size, Size screen, std::string remedy) {
  const bool fits_turned = !exceeds(turned(size, 90), screen);
  return {Severity::kError, "exceeds-screen",
          fmt::format("{} is {}, larger than the {} screen, and is cropped{}", what,
                      size_text(size), size_text(screen),
                      fits_turned ? " (it would fit if the screen were rotated)" : ""),
          std::move(remedy)};
}

StillLogo open_logo(const ArtFile& file, const Device& device) {
  return open_still(file, {.size = device.logo_size,
                           .screen = device.screen ? device.screen : device.likely_screen});
}

bool is_meant_for_init(const ArtFile& file, LogoKind kind) {
  return lower_extension(file.name) == ".rle" ||
         (kind == LogoKind::kRle565 && lower_extension(file.name) != ".bmp");
}

void check_still(const ArtFile& file, const Device& device, FileReport& report) {
  const StillLogo logo = open_logo(file, device);
  refuse_noise(file, logo);
  const bool is_art = is_unconverted(file, logo);
  report.kind = is_art ? "picture" : kind_key(logo.kind());
  report.add_size(logo.size());
  report.facts.push_back({"memory_bytes", std::uint64_t{file.bytes.size()}});
  report.summary.push_back(
      fmt::format("{}, {}{}; needs {} of memory",
                  is_art ? file.format->name : describe(logo.kind()), size_text(logo.size()),
                  logo.is_size_inferred() ? " (inferred)" : "", bytes_text(file.bytes.size())));

  if (is_art)
    report.add({Severity::kError, is_meant_for_init(file, logo.kind()) ? "not-rle" : "not-bmp",
                fmt::format("it is {}, which a device cannot show", file.format->name),
                std::string(file.format->advice), true});
  else if (is_meant_for_init(file, logo.kind()))
    check_rle(file, logo, device, report);
  else if (logo.kind() == LogoKind::kBmp)
    check_bmp(file, logo, report);
  else
    report.add({Severity::kError, "not-bmp",
                fmt::format("it holds {}, where a bootloader and the kernel expect a BMP",
                            describe(logo.kind())),
                "convert it to a BMP", true});

  if (exceeds(logo.size(), device.screen) && !logo.is_padded()) {
    report.add(cropped_by_screen("the picture", logo.size(), *device.screen, "scale it down"));
    report.findings.back().is_fixable = true;
  }
  if (file.bytes.size() > kKernelLimit)
    report.add({Severity::kError, "exceeds-kernel-limit",
                fmt::format("at {} it is past the kernel's limit of 64 MiB for a logo",
                            bytes_text(file.bytes.size())),
                "use a smaller picture"});
  const Image picture = logo.to_image();
  if (picture == Image(picture.size()))
    report.add({Severity::kWarning, "blank", "every pixel is black",
                "if the artwork is dark with transparency, give it a --background"});
}

}  // namespace triptych::bootart
