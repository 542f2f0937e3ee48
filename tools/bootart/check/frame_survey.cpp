#include "bootart/check/frame_survey.hpp"

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/progress.hpp"
#include "bootart/in_order.hpp"
#include "bootart/text.hpp"

namespace triptych::bootart {
namespace {

bool looks_black(const Image& picture, const Part& part) {
  if (part.background != 0 || part.stage->description.dynamic_colors)
    return false;
  return std::all_of(picture.pixels().begin(), picture.pixels().end(),
                     [](Pixel pixel) { return (pixel & kOpaque) == 0 || (pixel & ~kOpaque) == 0; });
}

SurveyedFrame survey_frame(const Part& part, std::size_t index) {
  const Clip& clip = *part.clip;
  SurveyedFrame frame{clip.frames[index], clip.archive->entries()[clip.frames[index].entry].name};
  try {
    Bytes file;
    Image picture;
    decode_clip_frame(clip, index, file, picture);
    frame.size = picture.size();
    frame.is_black = looks_black(picture, part);
  } catch (const Error& error) {
    frame.error = error.what();
  }
  return frame;
}

}  // namespace

std::vector<SurveyedClip> survey_frames(const Animation& animation) {
  std::vector<SurveyedClip> clips;
  std::map<const Clip*, std::size_t> places;
  std::size_t total = 0;
  for (const Part& part : animation.parts) {
    const auto [place, is_new] = places.emplace(part.clip.get(), clips.size());
    if (is_new) {
      clips.push_back({&part});
      total += part.clip->frames.size();
    }
    clips[place->second].repeats |= part.count != 1;
    clips[place->second].is_endless |= part.count == 0;
  }

  Progress progress("Decoding frames", total);
  for (SurveyedClip& clip : clips) {
    InOrder<SurveyedFrame> workers([&](SurveyedFrame frame) {
      clip.frames.push_back(std::move(frame));
      progress.advance();
    });
    for (std::size_t i = 0; i < clip.part->clip->frames.size(); ++i)
      workers.submit([part = clip.part, i] { return survey_frame(*part, i); });
    workers.finish();
  }
  return clips;
}

std::vector<SurveyedFrame>::const_iterator first_misordered(
    const std::vector<SurveyedFrame>& frames) {
  return std::adjacent_find(
      frames.begin(), frames.end(),
      [](const auto& first, const auto& second) { return counts_before(second.name, first.name); });
}

}  // namespace triptych::bootart
