#pragma once

#include <array>
#include <optional>
#include <vector>

#include "animation/draw/scene.hpp"
#include "animation/overlay/plate.hpp"
#include "animation/overlay/status.hpp"

namespace triptych {

/// The clock, the percentage, the message, the bar and the prompt. One that is not shown is empty.
using Sprites = std::array<Sprite, 5>;

/// Everything that decides how they look, so that they are made again only when it changes.
struct Overlays {
  Overlays() = default;
  Overlays(const Scene& scene, const Status& status);

  /// Makes the sprites anew that may differ from those of `before`, or all if that is null. Returns
  /// the areas that have changed.
  std::vector<Rect> update(Sprites& sprites, Size screen, const Overlays* before) const;
  bool operator==(const Overlays&) const = default;

  Status status;
  std::optional<int> percent;
  TextPosition percent_position;
  TextPosition clock_position;
  const Image* progress_font = nullptr;
  const Image* clock_font = nullptr;
  Rgb background = 0;
};

}  // namespace triptych
