#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/geometry.hpp"
#include "bootart/files.hpp"
#include "bootart/layout.hpp"

namespace triptych::bootart {

/// `kExpected` warns if no frame has a border to take off.
enum class Trim { kNo, kWherePossible, kExpected };

struct AnimateOptions {
  /// One is the loop; two are intro and loop; with more, the last two are loop and outro. One
  /// that is named "loop" is the loop wherever it stands. A zip, an unzipped
  /// animation or a Plymouth theme comes alone.
  std::vector<std::string> sources;
  /// Further parts, before and after those.
  std::vector<std::string> intros;
  std::vector<std::string> outros;
  std::optional<int> fps;
  std::optional<Size> size;
  /// Without it, frames are centred, and a zip is scaled to fit.
  std::optional<Fit> fit;
  int rotation = 0;
  Rgb background = 0;
  Trim trim = Trim::kNo;
  /// Whether exit waits for the intro and for the loop's pass.
  bool complete = false;
  int pause = 0;
  int fade = 0;

  /// For a kit: how frames meet the screen, in place of `fit`, and the exact first screen.
  std::optional<Layout> layout;
  std::optional<Image> opening;

  bool operator==(const AnimateOptions&) const = default;
};

/// Makes a bootanimation.zip that is to be written to `output`.
ArtFile animate(const AnimateOptions& options, const std::string& output);

/// "800x480 at 30 fps; intro of 10 frames, loop of 24 frames; 1.2 MiB".
std::string animation_summary(const ArtFile& zip);

}  // namespace triptych::bootart
