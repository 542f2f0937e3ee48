#pragma once

#include <map>
#include <string>

#include "animation/draw/renderer.hpp"
#include "bootanimation/still.hpp"
#include "display/seat.hpp"

namespace triptych {

/// How an animation lies on each screen.
struct Layout {
  Fit fit = Fit::kCenter;
  int rotation = 0;
  std::string position;    ///< of an unscaled box that is smaller than the screen; empty centres it
  Still* still = nullptr;  ///< shown in place of every scene
  bool follows_panels = false;  ///< a screen that knows its own rotation has that instead
};

/// Keeps each of a seat's screens showing the current scene, laid out for its own size.
class Presenter {
 public:
  Presenter(Seat& seat, Layout layout) : seat_(seat), layout_(std::move(layout)) {}

  /// Draws where anything has changed. Returns whether some screen now shows the scene.
  bool present(const Scene& scene, const Status& status);
  void forget_screens() { views_.clear(); }

 private:
  struct View {
    Renderer renderer;
    bool has_failed = false;
  };
  Scene positioned(Scene scene, Size screen) const;

  Seat& seat_;
  Layout layout_;
  std::map<const Screen*, View> views_;
};

/// The local time, such as "09:41".
std::string clock_text();

}  // namespace triptych
