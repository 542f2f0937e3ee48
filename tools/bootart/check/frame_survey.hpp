#pragma once

#include <optional>
#include <string>
#include <vector>

#include "animation/zip/animation.hpp"

namespace triptych::bootart {

struct SurveyedFrame : Frame {
  std::string name;
  Size size;
  /// Why it cannot be decoded, if it cannot.
  std::string error;
  /// Whether it is all black over its part's colour.
  bool is_black = false;
  /// Of a frame with an error: whether the host tools read it, or else another program could.
  bool is_convertible = false;
  bool is_foreign_picture = false;

  bool is_lost() const { return !error.empty() && !is_convertible; }
};

struct SurveyedClip {
  /// The first part that plays it.
  const Part* part = nullptr;
  bool repeats = false;
  bool is_endless = false;
  std::vector<SurveyedFrame> frames;

  /// Whether dropping its lost frames would leave none, or drop artwork.
  bool is_past_mending() const;
};

/// Decodes each frame of each folder once.
std::vector<SurveyedClip> survey_frames(const Animation& animation);

/// The first frame that plays before one whose name counts lower, or the end.
std::vector<SurveyedFrame>::const_iterator first_misordered(
    const std::vector<SurveyedFrame>& frames);

}  // namespace triptych::bootart
