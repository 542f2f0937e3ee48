#include <fmt/core.h>

#include "bootart/check/rules.hpp"
#include "bootart/text.hpp"
#include "container/container.hpp"

namespace triptych::bootart {

void check_container(const ArtFile& file, const Device& device, FileReport& report) {
  report.kind = "container";
  std::uint64_t count = 0;
  Size largest;
  const std::optional<Size> hint = device.logo_size ? device.logo_size : device.screen;
  const auto take = [&](const ContainerPicture& entry) {
    const Size size = entry.picture.size();
    if (size.area() > largest.area())
      largest = size;
    if (entry.candidates.empty() && exceeds(size, device.screen) && !report.has("exceeds-screen")) {
      report.add(cropped_by_screen(fmt::format("picture {}", count), size, *device.screen,
                                   "unpack it, scale the picture down, and pack it"));
      // The first is the boot logo. Vendors also ship pictures for their other models' screens.
      if (count > 0)
        report.findings.back().severity = Severity::kWarning;
    }
    ++count;
    return true;
  };
  for (const std::string& checksum :
       read_container(file.bytes, file.name, *file.format, hint, take))
    report.add({Severity::kError, "bad-checksum", checksum + " does not hold",
                "copy the file again from the firmware"});
  report.add_size(largest);
  report.facts.push_back({"pictures", count});
  report.summary.push_back(
      fmt::format("{}, {}, {} of up to {}", container_kind(*file.format).value_or(""),
                  bytes_text(file.bytes.size()), counted(count, "picture"), size_text(largest)));
}

}  // namespace triptych::bootart
