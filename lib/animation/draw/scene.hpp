#pragma once

#include <cstdint>
#include <optional>

#include "animation/zip/description.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// What one tick shows, on a screen of any size. A `Player` makes it; each `Renderer` draws it.
struct Scene {
  const Image* picture = nullptr;  ///< opaque; null until there is a frame to show
  Size box;
  Rect place;  ///< what `picture` is stretched over, from the box's corner
  Rgb background = 0;
  int fade = 0;  ///< from 0 to 255, where only the background is left

  std::uint64_t serial = 0;  ///< rises by one each time `picture` changes
  Rect changed;              ///< the pixels of `picture` that differ from the serial before

  std::optional<int> percent;            ///< desc.txt's PROGRESS
  std::optional<TextPosition> clock;     ///< where the part wants the clock
  const Image* progress_font = nullptr;  ///< null for the built-in font
  const Image* clock_font = nullptr;
  std::optional<Rect> box_place;  ///< on the screen, if desc.txt gives one

  bool operator==(const Scene&) const = default;
};

/// `Scene::fade` at one step of a part's FADE.
inline int fade_level(std::int64_t step, std::int64_t steps) {
  return steps > 0 ? static_cast<int>((step * 255 + steps / 2) / steps) : 0;
}

}  // namespace triptych
