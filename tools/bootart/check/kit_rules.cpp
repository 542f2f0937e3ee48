#include <algorithm>

#include "base/error.hpp"
#include "bootart/check/rules.hpp"
#include "bootart/preview.hpp"
#include "bootart/text.hpp"

namespace triptych::bootart {
namespace {

void check_hand_overs(const std::vector<ArtFile>& files, Size screen, const Device& device,
                      FileReport& report) {
  Image before;
  std::string changes;
  for (std::size_t i = 0; i < files.size() && !is_other_animation(files[i]); ++i) {
    Image shown = preview_picture(files[i], {.screen = screen, .logo_size = device.logo_size});
    if (i > 0 && shown != before)
      changes += fmt::format("{}{} to {}", changes.empty() ? "" : ", ",
                             last_name(files[i - 1].name), last_name(files[i].name));
    before = std::move(shown);
  }
  if (changes.empty())
    report.summary.push_back(
        fmt::format("every stage shows the same pixels on a {} screen", size_text(screen)));
  else
    report.add({Severity::kNote, "visible-hand-over", "the picture changes from " + changes});
}

}  // namespace

FileReport check_kit(const Subject& kit, const Report& each, const Device& device) {
  FileReport report{.name = kit.kit, .kind = "kit"};
  for (const char* name : {kLoaderLogo, kInitLogo, kAnimationZip})
    if (std::ranges::none_of(kit.files,
                             [name](const ArtFile& file) { return last_name(file.name) == name; }))
      report.add({Severity::kError, "missing-file", fmt::format("the kit has no {}", name),
                  "make the kit again with 'bootart build'"});

  const std::optional<Size> screen = device.screen ? device.screen : device.likely_screen;
  if (screen && each.count(Severity::kError) == 0) {
    report.add_size(*screen);
    check_hand_overs(kit.files, *screen, device, report);
  }
  return report;
}

}  // namespace triptych::bootart
