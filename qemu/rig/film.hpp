#pragma once

#include <optional>
#include <string>
#include <vector>

#include "pixels/image.hpp"

namespace triptych::qemu {

/// A picture that stayed on the screen for one or more frames in a row.
struct Shot {
  Image picture;
  double start_seconds = 0;
  int frames = 1;
};

/// A line "triptych: NAME" on the serial console.
struct Mark {
  std::string name;
  double seconds = 0;
};

/// What a screen showed, in order. No shot equals the one before it.
struct Film {
  std::vector<Shot> shots;
  double seconds = 0;
  std::vector<Mark> marks;

  std::optional<double> mark_seconds(const std::string& name) const {
    for (const Mark& mark : marks) {
      if (mark.name == name)
        return mark.seconds;
    }
    return std::nullopt;
  }

  double end_seconds(std::size_t shot) const {
    return shot + 1 < shots.size() ? shots[shot + 1].start_seconds : seconds;
  }
};

}  // namespace triptych::qemu
