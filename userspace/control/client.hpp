#pragma once

#include <string>
#include <string_view>

#include "base/error.hpp"
#include "control/paths.hpp"
#include "control/request.hpp"

namespace triptych {

class NoPlayer : public Error {
 public:
  using Error::Error;
};

/// A connection to the player, good for one request. Both steps throw NoPlayer if it has gone.
class ControlClient {
 public:
  explicit ControlClient(const std::string& path);

  /// Returns what the player has to say. Throws if it takes more than a few seconds.
  std::string ask(const Request& request);
  /// After a quit or a console request: returns once the player has let go of the display.
  void await_end();

 private:
  void limit_waits(int seconds) const;
  [[noreturn]] void fail(std::string_view action) const;

  std::string path_;
  ControlSocket socket_;
};

/// Writes one command to a psplash FIFO. Returns false if nobody reads it.
bool write_to_fifo(const std::string& path, std::string_view command);

}  // namespace triptych
