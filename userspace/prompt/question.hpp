#pragma once

// The process that asks reads the keys itself, and tells the player only how many there are. So a
// secret never crosses the socket, and the question outlives the player.

#include <functional>
#include <string>

#include "prompt/secret.hpp"
#include "system/waiter.hpp"

namespace triptych {

struct Question {
  enum class Echo { kBullets, kText, kNothing };

  std::string label;
  Echo echo = Echo::kBullets;
  /// Whether to go on in text if the player cannot ask.
  bool falls_back = false;
  /// Called before each sleep, to which it may add. False ends the question.
  std::function<bool(Waiter&)> is_still_wanted = [](Waiter&) { return true; };
};

enum class Outcome { kAnswered, kCancelled, kWithdrawn };

/// Asks over the animation, and in text on its console and on each serial one. The first answer
/// wins. It waits its turn while another question is up. Throws if it cannot ask.
Outcome ask(const std::string& socket, const Question& question, Secret& answer);

}  // namespace triptych
