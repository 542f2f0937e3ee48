#include <algorithm>
#include <cmath>

#include "animation/play/player.hpp"
#include "base/error.hpp"
#include "bootart/check/frame_survey.hpp"
#include "bootart/check/rules.hpp"
#include "bootart/text.hpp"

namespace triptych::bootart {
namespace {

/// Reports the first frame with a fault, and how many share it.
template <typename Test>
void add_for_frames(const std::vector<SurveyedClip>& clips, const Test& has_fault, Finding finding,
                    FileReport& report) {
  std::vector<const SurveyedFrame*> faulty;
  for (const SurveyedClip& clip : clips)
    for (const SurveyedFrame& frame : clip.frames)
      if (has_fault(frame))
        faulty.push_back(&frame);
  if (faulty.empty())
    return;
  const SurveyedFrame& first = *faulty.front();
  finding.cause =
      fmt::format("{} {} ({})", counted(faulty.size(), "frame"), finding.cause,
                  first.error.empty() ? first.name + " is " + size_text(first.size) : first.error);
  report.add(std::move(finding));
}

bool is_distorted(Size frame, Size place) {
  const double ratio = 1.0 * frame.width * place.height / (1.0 * frame.height * place.width);
  return std::abs(ratio - 1) > 0.05;
}

void check_order(const std::vector<SurveyedClip>& clips, FileReport& report) {
  for (const SurveyedClip& clip : clips) {
    if (const auto early = first_misordered(clip.frames); early != clip.frames.end())
      return report.add(
          {Severity::kWarning, "frame-order",
           fmt::format("{} plays before {}, for frames go in the byte order of their names",
                       early->name, (early + 1)->name),
           "pad the numbers with zeros", true});
  }
}

void check_blackness(const std::vector<SurveyedClip>& clips, FileReport& report) {
  constexpr const char* kRemedy =
      "if the frames are dark with transparency, give their part a colour in desc.txt";
  const auto is_black = [](const SurveyedClip& clip) {
    return std::ranges::all_of(clip.frames, &SurveyedFrame::is_black);
  };
  if (std::ranges::all_of(clips, is_black))
    return report.add({Severity::kWarning, "blank", "every frame is black", kRemedy});
  const auto loop = std::ranges::find_if(clips, &SurveyedClip::is_endless);
  if (loop != clips.end() && !loop->frames.empty() && is_black(*loop))
    report.add(
        {Severity::kWarning, "blank",
         fmt::format("every frame of {}, which repeats until exit, is black", loop->part->path),
         kRemedy});
}

void report_memory(const std::vector<SurveyedClip>& clips, FileReport& report) {
  constexpr std::uint64_t kAndroidComfort = std::uint64_t{512} << 20;
  std::uint64_t count = 0;
  std::uint64_t largest = 0;
  std::uint64_t largest_loop = 0;
  std::uint64_t all_loops = 0;
  for (const SurveyedClip& clip : clips) {
    std::uint64_t bytes = 0;
    for (const SurveyedFrame& frame : clip.frames) {
      largest = std::max<std::uint64_t>(largest, frame.size.area() * sizeof(Pixel));
      bytes += frame.size.area() * sizeof(Pixel);
    }
    count += clip.frames.size();
    all_loops += clip.repeats ? bytes : 0;
    largest_loop = std::max(largest_loop, clip.repeats ? bytes : 0);
  }
  // Android keeps a texture for every frame that repeats. We keep the frame on screen, a few that
  // are decoded ahead, and a bounded cache.
  constexpr int kFramesHeld = 4;
  const std::uint64_t android = all_loops + largest;
  const std::uint64_t here =
      kFramesHeld * largest + std::min(largest_loop, std::uint64_t{kDefaultCacheMb} << 20);
  report.facts.insert(
      report.facts.end(),
      {{"frames", count}, {"memory_bytes", here}, {"android_memory_bytes", android}});
  report.summary.push_back(fmt::format("{}; memory for them: up to about {} here, {} on Android",
                                       counted(count, "frame"), bytes_text(here),
                                       bytes_text(android)));
  if (android > kAndroidComfort)
    report.add({Severity::kWarning, "android-memory",
                fmt::format("Android keeps every frame of a loop in memory, {} in all",
                            bytes_text(android)),
                "shorten the loop, or crop its frames with 'bootart animate --trim'"});
}

}  // namespace

void check_frames(const Animation& animation, FileReport& report) {
  const std::vector<SurveyedClip> clips = survey_frames(animation);
  const Rect box = whole(animation.size);
  report_memory(clips, report);
  check_order(clips, report);
  check_blackness(clips, report);

  add_for_frames(
      clips, [](const SurveyedFrame& frame) { return !frame.error.empty(); },
      {Severity::kError, "bad-frames", "cannot be decoded",
       "leave only PNG, JPEG and WebP files in a part",
       std::ranges::none_of(clips, &SurveyedClip::is_past_mending)},
      report);
  add_for_frames(
      clips,
      [&](const SurveyedFrame& frame) {
        return frame.error.empty() && is_distorted(frame.size, frame.trim.value_or(box).size());
      },
      {Severity::kWarning, "distorted", "will be stretched out of shape",
       "give desc.txt, or trim.txt, the frames' proportions"},
      report);
  add_for_frames(
      clips,
      [&](const SurveyedFrame& frame) {
        return frame.trim && intersection(*frame.trim, box).empty();
      },
      {Severity::kWarning, "outside-box", "will be placed outside the animation's box",
       "measure X and Y in trim.txt from the box's top left corner"},
      report);
}

}  // namespace triptych::bootart
