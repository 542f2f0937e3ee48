#include "container/container.hpp"

#include "base/error.hpp"
#include "container/vendor_table.hpp"

namespace triptych {
namespace container {
namespace {

constexpr auto kVendors = vendor_table();

Error no_partition(ByteView file, std::string_view name, const Format& format) {
  std::string wanted = "give ";
  for (const Vendor& vendor : kVendors) {
    if (&vendor != kVendors.data())
      wanted += &vendor == &kVendors.back() ? " or " : ", ";
    wanted += vendor.name;
  }
  if (file.empty() || format.type == FileType::kUnknown)
    return Error("{}: is {}; {}", name, file.empty() ? "empty" : "no known logo partition", wanted);
  if (has_at<0, "\x88\x16\x88\x58">(file) && file.size() > 8) {
    const std::string_view section = text_of(file).substr(8, 32);
    return Error("{}: is a MediaTek '{}' partition; {}", name,
                 section.substr(0, section.find('\0')), wanted);
  }
  if (format.name.ends_with(" picture") && format.type != FileType::kForeign)
    return Error("{}: is a single picture ({}); {}", name, format.name, wanted);
  const bool has_own_way = format.type == FileType::kForeign || format.type == FileType::kZip;
  return Error("{}: is {}; {}", name, format.name,
               has_own_way && !format.advice.empty() ? format.advice : wanted);
}

}  // namespace

std::unique_ptr<Partition> open_partition(ByteView file, std::string_view name,
                                          const Format& format) {
  for (const Vendor& vendor : kVendors) {
    if (vendor.name == format.name)
      return vendor.open(file, name);
  }
  throw no_partition(file, name, format);
}

std::string entry_name(std::string_view file_name, std::size_t index) {
  return fmt::format("{}: picture {}", file_name, index);
}

std::string larger_picture_warning(std::string_view name, Size size, Size older) {
  return fmt::format(
      "{} is {}x{} in place of {}x{}; a bootloader draws nothing that exceeds its screen", name,
      size.width, size.height, older.width, older.height);
}

}  // namespace container

std::optional<std::string_view> container_kind(const Format& format) {
  if (!is_container(format))
    return std::nullopt;
  return format.name.substr(format.name.find(' ') + 1);
}

std::vector<std::string> read_container(ByteView file, std::string_view name, const Format& format,
                                        std::optional<Size> size,
                                        const std::function<bool(ContainerPicture)>& take) {
  const auto partition = container::open_partition(file, name, format);
  for (std::size_t index = 0; index < partition->entry_count(); ++index) {
    container::Entry entry = partition->inspect(index, size);
    if (entry.shape && !take({partition->decode(index, *entry.shape), std::move(entry.candidates)}))
      break;
  }
  return partition->wrong_checksums();
}

}  // namespace triptych
