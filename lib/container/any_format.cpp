#include "container/any_format.hpp"

#include <algorithm>

#include "container/vendor_table.hpp"

namespace triptych {

const Format& identify_any(ByteView file) {
  static constexpr auto kVendorFormats = [] {
    std::array<Format, container::vendor_table().size()> formats;
    std::ranges::transform(container::vendor_table(), formats.begin(),
                           [](const container::Vendor& vendor) {
                             return Format{FileType::kPartition, vendor.name, vendor.matches,
                                           "take its pictures out with 'bootart unpack'"};
                           });
    return formats;
  }();
  for (const Format& format : kVendorFormats) {
    if (format.matches != nullptr && format.matches(file))
      return format;
  }
  return identify(file);
}

}  // namespace triptych
