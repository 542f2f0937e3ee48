#pragma once

#include <list>
#include <string>

#include "animation/draw/scene.hpp"
#include "animation/zip/animation.hpp"
#include "display/boot_settings.hpp"

namespace triptych {

/// A logo in the animation's place, laid out on each screen as initlogo does it.
class Still {
 public:
  /// Throws if the file cannot be read.
  Still(const std::string& path, BootSettings boot);

  /// One unchanging pixel, which keeps the player's time.
  Animation animation() const;
  /// Throws if the file is no logo.
  Scene scene(Size screen);

 private:
  std::string name_;
  Bytes file_;
  BootSettings boot_;
  std::list<Image> pictures_;  // one for each size of screen
};

}  // namespace triptych
