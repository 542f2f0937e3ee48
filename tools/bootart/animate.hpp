#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "base/geometry.hpp"

namespace triptych::bootart {

/// `kExpected` warns if no frame has a border to take off.
enum class Trim { kNo, kWherePossible, kExpected };

struct AnimateOptions {
  /// One is the loop; two are intro and loop; with more, the last two are loop and outro.
  std::vector<std::string> sources;
  /// Further parts, before and after those.
  std::vector<std::string> intros;
  std::vector<std::string> outros;
  std::optional<int> fps;
  std::optional<Size> size;
  Fit fit = Fit::kCenter;
  Rgb background = 0;
  Trim trim = Trim::kNo;
  /// Whether exit waits for the intro and for the loop's pass.
  bool complete = false;
  int pause = 0;
  int fade = 0;
};

/// Makes a bootanimation.zip. `name` is for errors.
Bytes animate(const AnimateOptions& options, const std::string& name);

}  // namespace triptych::bootart
