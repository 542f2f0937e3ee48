#pragma once

#include <array>
#include <optional>

#include "animation/draw/renderer.hpp"

namespace triptych {

/// A picture with alpha, and its place on the upright screen.
struct Sprite {
  Rect area;
  Image picture;

  bool operator==(const Sprite&) const = default;
};

/// The clock, the percentage, the bar and the message. One that is not shown is empty.
using Sprites = std::array<Sprite, 4>;

/// Everything that decides how they look, so that they are made again only when it changes.
struct Overlays {
  Overlays() = default;
  Overlays(const Scene& scene, const Status& status);

  Sprites sprites(Size screen) const;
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
