#include "container/container.hpp"

#include <array>

#include "base/error.hpp"
#include "codec/file_type.hpp"
#include "container/mediatek/mediatek.hpp"
#include "container/qualcomm/qualcomm.hpp"

namespace triptych {
namespace container {
namespace {

struct OtherContainer {
  std::size_t offset;
  std::string_view signature;
  std::string_view description;
};

constexpr auto kOtherContainers = std::to_array<OtherContainer>({
    {0, "CM-SPLASH!!", "a CM-SPLASH container"},
    {0, "MotoLogo", "a Motorola logo.bin"},
    {0, "BOOT_IMAGE_RLE", "an LG raw_resources image"},
    {0, "RSCE", "a Rockchip resource image"},
    {8, "AML_RES!", "an Amlogic resource image"},
    {0x4000, "LOGO!!!!", "a Xiaomi logo.img"},
    {0x4000, "SPLASH LOGO!", "an OPPO splash image"},
    {0, "\x3a\xff\x26\xed", "an Android sparse image (simg2img expands it)"},
});

/// What a file is, if it is known and no container of ours.
std::string description_of_other(ByteView file) {
  for (const OtherContainer& other : kOtherContainers) {
    if (has_signature(file, other.signature, other.offset))
      return std::string(other.description);
  }
  if (const std::optional<std::string_view> section = mediatek_section_name(file))
    return fmt::format("a MediaTek '{}' partition", *section);
  if (file_type(file) == FileType::kGzip)
    return "compressed with gzip";
  return std::string(file_type(file) != FileType::kUnknown ? "a single picture"
                                                           : foreign_format(file));
}

}  // namespace

std::unique_ptr<Partition> open_partition(ByteView file, std::string_view name) {
  if (is_mediatek_logo(file))
    return open_mediatek(file, name);
  if (first_splash_picture(file))
    return open_qualcomm(file, name);
  const std::string other = file.empty() ? "empty" : description_of_other(file);
  throw Error("{}: is {}; give a Qualcomm splash.img or a MediaTek logo.bin", name,
              other.empty() ? "no known logo partition" : other);
}

std::string entry_name(std::string_view file_name, std::size_t index) {
  return fmt::format("{}: picture {}", file_name, index);
}

}  // namespace container

std::optional<std::string_view> container_kind(ByteView file) {
  if (container::is_mediatek_logo(file))
    return "MediaTek logo.bin";
  if (first_splash_picture(file))
    return "Qualcomm splash.img";
  return std::nullopt;
}

void read_container(ByteView file, std::string_view name, std::optional<Size> size,
                    const std::function<bool(ContainerPicture)>& take) {
  const std::unique_ptr<container::Partition> partition = container::open_partition(file, name);
  for (std::size_t index = 0; index < partition->entry_count(); ++index) {
    container::Entry entry = partition->inspect(index, size);
    if (entry.shape && !take({partition->decode(index, *entry.shape), std::move(entry.candidates)}))
      return;
  }
}

}  // namespace triptych
