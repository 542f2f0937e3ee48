#pragma once

#include <string>

#include "base/unique_fd.hpp"

namespace triptych::plymouth {

/// A process that serves Plymouth's socket while this object exists, as a client of the player's
/// own. So neither a caller nor a password ever holds the animation up, or enters its memory.
class Bridge {
 public:
  /// Make it before any thread. Throws if the socket is taken. Unless it `can_ask`, each question
  /// gets no answer.
  Bridge(const std::string& player_socket, bool can_ask);

 private:
  UniqueFd lifeline_;
};

}  // namespace triptych::plymouth
