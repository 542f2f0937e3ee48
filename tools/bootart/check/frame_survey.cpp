#include "bootart/check/frame_survey.hpp"

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/progress.hpp"
#include "bootart/in_order.hpp"
#include "bootart/text.hpp"
#include "codec/picture.hpp"

namespace triptych::bootart {
namespace {

bool looks_black(const Image& picture, const Part& part) {
  if (part.background != 0 || part.stage->description.dynamic_colors)
    return false;
  return std::all_of(picture.pixels().begin(), picture.pixels().end(),
                     [](Pixel pixel) { return (pixel & kOpaque) == 0 || (pixel & ~kOpaque) == 0; });
}

/// Tries a frame that the player refused as artwork.
void survey_as_artwork(ByteView file, SurveyedFrame& frame) {
  const Format& format = identify(file);
  try {
    frame.size = decode_picture(file, frame.name, format).size();
    frame.is_convertible = true;
  } catch (const Error& error) {
    frame.is_foreign_picture = format.advice.find("convert") != std::string_view::npos &&
                               format.type == FileType::kForeign;
    if (frame.is_foreign_picture)
      frame.error = error.what();
  }
}

SurveyedFrame survey_frame(const Part& part, std::size_t index) {
  const Clip& clip = *part.clip;
  SurveyedFrame frame{clip.frames[index], clip.archive->entries()[clip.frames[index].entry].name};
  Bytes file;
  try {
    Image picture;
    decode_clip_frame(clip, index, file, picture);
    frame.size = picture.size();
    frame.is_black = looks_black(picture, part);
  } catch (const Error& error) {
    frame.error = error.what();
    survey_as_artwork(file, frame);
  }
  return frame;
}

}  // namespace

bool SurveyedClip::is_past_mending() const {
  return std::ranges::any_of(frames, &SurveyedFrame::is_foreign_picture) ||
         (!frames.empty() && std::ranges::all_of(frames, &SurveyedFrame::is_lost));
}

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
