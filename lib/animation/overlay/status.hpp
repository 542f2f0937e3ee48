#pragma once

#include <memory>
#include <optional>
#include <string>

#include "animation/overlay/message_font.hpp"

namespace triptych {

/// A question, and the field for its answer. It takes the bar's place.
struct Prompt {
  std::string label;  ///< UTF-8
  int bullets = 0;    ///< one for each character of a secret
  std::string text;   ///< an answer that is no secret
  bool has_caps_lock = false;

  bool operator==(const Prompt&) const = default;
};

/// What the system draws over the animation. Whatever is left empty is taken off the screen.
struct Status {
  std::optional<int> progress;  ///< a bar; from -100 to -1 it fills from the right
  std::string message;          ///< UTF-8, of any number of lines
  std::string clock;            ///< such as "09:41", shown in the parts that give it a place
  std::shared_ptr<const MessageFont> font;  ///< null for the built-in one
  std::optional<Prompt> prompt;
  double bar_lag = 0;  ///< in percent, how much shorter the bar is while it moves to `progress`

  bool operator==(const Status&) const = default;
};

}  // namespace triptych
