#include <fmt/core.h>

#include <algorithm>

#include "animation/play/timeline.hpp"
#include "animation/zip/folders.hpp"
#include "bootart/check/rules.hpp"
#include "bootart/text.hpp"

namespace triptych::bootart {
namespace {

constexpr double kPatienceSeconds = 2;
constexpr int kUsualRefreshRate = 60;

void check_description(const Description& description, const Device& device, FileReport& report) {
  report.add_size(description.size);
  report.facts.push_back({"fps", static_cast<std::uint64_t>(description.fps)});
  report.facts.push_back({"parts", std::uint64_t{description.parts.size()}});
  report.summary.push_back(fmt::format("animation, {} at {} fps, {}", size_text(description.size),
                                       description.fps, counted(description.parts.size(), "part")));

  if (exceeds(description.size, device.screen)) {
    report.add(cropped_by_screen(
        "the animation", description.size, *device.screen,
        fmt::format("resize it with 'bootart animate FILE -o OUT.zip --size {}', or play it with "
                    "--fit shrink",
                    size_text(*device.screen))));
  } else if (device.screen &&
             !exceeds({description.size.width * 2, description.size.height * 2}, device.screen)) {
    report.add(
        {Severity::kNote, "small-for-screen",
         fmt::format(
             "the animation takes a small part of the {} screen, for Android never scales it",
             size_text(*device.screen))});
  }
  if (description.fps > kUsualRefreshRate)
    report.add(
        {Severity::kNote, "high-rate",
         fmt::format("at {} fps it runs slower than meant on a 60 Hz screen", description.fps)});

  const auto& parts = description.parts;
  const auto endless = std::find_if(parts.begin(), parts.end(), [](const PartLine& part) {
    return part.count == 0 || part.is_system;
  });
  if (endless == parts.end())
    return report.add(
        {Severity::kNote, "no-loop", "no part has COUNT 0, so a slow boot outlasts the animation"});
  const auto unreachable = std::find_if(endless + 1, parts.end(), [](const PartLine& part) {
    return part.type == PartType::kInterruptible && !part.is_system;
  });
  if (!endless->is_system && unreachable != parts.end())
    report.add({Severity::kWarning, "unreachable-part",
                fmt::format("the p part on line {} never plays, for line {} repeats until exit",
                            unreachable->line, endless->line),
                "make it a c part to play it on exit, or move it before the loop"});
}

void check_timing(const Animation& animation, FileReport& report) {
  const std::vector<PartTiming> timing = timing_of(animation);
  const Duration length = single_run_length(timing);
  const Duration delay = longest_exit_delay(timing);
  report.facts.push_back({"length_seconds", length.seconds});
  report.facts.push_back({"exit_delay_frames", delay.ticks});
  report.facts.push_back({"exit_delay_seconds", delay.seconds});
  report.summary.push_back(
      fmt::format("lasts {:.2f} s with each loop played once", length.seconds));
  report.summary.push_back(fmt::format("longest delay from exit to the last frame: {:.2f} s ({})",
                                       delay.seconds, counted(delay.ticks, "frame")));
  if (delay.seconds > kPatienceSeconds)
    report.add(
        {Severity::kWarning, "slow-exit",
         fmt::format(
             "the home screen can come {:.1f} s late, for c parts and fades play on after exit",
             delay.seconds),
         "make long c parts p parts, or shorten them"});
}

/// Android reads desc.txt straight out of the zip, as it does the frames.
Quirks with_description_quirk(const Animation& animation) {
  Quirks quirks = animation.quirks;
  for (const Archive::Entry& entry : animation.archive->entries())
    if (!entry.is_stored && plain_path(entry.name) == animation.root + "desc.txt")
      quirks.push_back({Quirk::Kind::kDeflatedEntry, entry.name, 0, "it is deflated"});
  return quirks;
}

}  // namespace

void check_lone_description(const ArtFile& file, const Device& device, FileReport& report) {
  report.kind = "description";
  Quirks quirks;
  check_description(parse_description(file.bytes, file.name, quirks), device, report);
  add_quirks(quirks, report);
}

void check_animation(const ArtFile& file, const Device& device, FileReport& report) {
  report.kind = "animation";
  const auto archive = std::make_shared<const Archive>(file.bytes, file.name);
  // If there is nothing to play, this stands as the summary: a misnamed folder shows in it.
  report.summary = {folder_listing(*archive)};
  const Animation animation = load_animation(archive);
  add_quirks(with_description_quirk(animation), report);
  if (!report.has("empty-part"))
    report.summary.clear();
  check_entry_names(*archive, report);
  check_description(own_description(animation), device, report);
  check_timing(animation, report);
  check_frames(animation, report);
}

}  // namespace triptych::bootart
