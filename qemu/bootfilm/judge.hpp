#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "qemu/rig/film.hpp"

namespace triptych::qemu {

using PictureVisitor = std::function<void(const Image&)>;

/// What one stage may show. A long animation does not fit in memory, so pictures are visited.
struct Expected {
  std::string stage;
  std::function<void(const PictureVisitor&)> visit_pictures;
};

/// A stage that shows any of these whole screens.
Expected showing(std::string stage, std::vector<Image> pictures);

enum class Sight {
  kFirmware,  ///< before the first stage
  kStage,     ///< exactly a picture of the stage whose turn it is
  kChanging,  ///< caught between pictures: each pixel is from the stage before or after
  kGap,       ///< the firmware has the screen off, where that is allowed
  kBlack,
  kForeign,  ///< anything else, an earlier stage's picture too
};

struct Appearance {
  std::string stage;
  /// When its picture was first on screen, if ever. A stage that repeats the picture before it
  /// appears when it announces itself.
  std::optional<double> seconds;
  bool repeats_picture = false;
  int frames = 0;
  int pictures = 0;
};

struct Verdict {
  std::vector<Appearance> stages;
  std::vector<Sight> sights;  ///< one for each shot
  /// Frames from the first stage to the end of the film.
  int frames = 0;
  int changing = 0;
  int gap = 0;
  int black = 0;
  int foreign = 0;

  /// Every stage appeared, in order, and no frame was black or foreign.
  bool is_unbroken() const;
};

struct JudgeOptions {
  /// The stage before whose first picture the screen may be off, if any.
  std::string gap_before;
};

/// Compares a film, to the pixel, with what each stage should show in turn.
Verdict judge(const Film& film, const std::vector<Expected>& expected,
              const JudgeOptions& options = {});

}  // namespace triptych::qemu
