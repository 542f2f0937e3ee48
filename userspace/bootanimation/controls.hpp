#pragma once

#include <optional>
#include <string>

#include "control/fifo.hpp"
#include "control/server.hpp"
#include "system/signals.hpp"

namespace triptych {

/// Every way of telling the player something: the socket, the FIFO and signals.
class Controls {
 public:
  /// Where the socket or the FIFO cannot be made, it warns and does without. An empty path turns
  /// one off. Throws if another player has the socket.
  Controls(const std::string& socket, const std::string& fifo);

  void watch(Waiter& waiter) const;
  void serve(const Waiter& waiter, const RequestHandler& handle);
  /// Takes both names out of the file system.
  void withdraw();

 private:
  // A terminal that hangs up, or a log that closes, must not end the animation.
  Signals signals_{SIGTERM, SIGINT, SIGHUP, SIGPIPE};
  std::optional<ControlServer> server_;
  std::optional<ControlFifo> fifo_;
};

}  // namespace triptych
