#pragma once

#include <bootlogo/bootlogo.h>

#include <memory>

#include "animation/draw/scene.hpp"
#include "animation/overlay/status.hpp"

namespace triptych {

/// The age of a new buffer that holds only zeros, on which a black background needs no drawing.
inline constexpr int kZeroedBuffer = -1;

/// Draws scenes on one output, writing only what changed and never reading the framebuffer.
class Renderer {
 public:
  explicit Renderer(Fit fit = Fit::kCenter, int rotation = 0);
  Renderer(Renderer&&) noexcept;
  Renderer& operator=(Renderer&&) noexcept;
  ~Renderer();

  /// Whether `draw` would change what is on screen. If not, skip the draw and the page flip.
  bool needs_draw(const Scene& scene, const Status& status = {}) const;

  /// Returns a rectangle around what it wrote, in the surface's own pixels; it may be empty.
  /// `buffer_age` says how many draws ago this memory was last drawn on: 1 for a single buffer, 2
  /// for two that take turns, 0 if its contents are unknown. All of the surface is drawn the first
  /// time, and when its size or format changes. A scene with no picture draws nothing.
  Rect draw(const bootlogo_surface& surface, const Scene& scene, const Status& status = {},
            int buffer_age = 1);

  /// Forgets what every buffer holds, as after a console switch.
  void invalidate();

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace triptych
