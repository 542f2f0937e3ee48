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

/// A connection to the player, good for one request, or for the steps of one prompt. Each step
/// throws NoPlayer if it has gone.
class ControlClient {
 public:
  explicit ControlClient(const std::string& path);

  /// Returns what the player has to say. Throws if it takes more than a few seconds.
  std::string ask(const Request& request);
  /// After a quit or a console request: returns once the player has let go of the display.
  void await_end();
  /// If the player has let a request go unanswered, ends it, which frees the display. Returns
  /// whether it did.
  bool kill_if_hung();
  /// Between requests, it is readable only once the player has gone.
  int fd() const { return socket_.fd.get(); }

 private:
  void limit_waits(int seconds) const;
  [[noreturn]] void fail(std::string_view action) const;

  std::string path_;
  ControlSocket socket_;
  bool is_hung_ = false;
};

/// Writes one command to a psplash FIFO. Returns false if nobody reads it.
bool write_to_fifo(const std::string& path, std::string_view command);

}  // namespace triptych
