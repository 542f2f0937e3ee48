#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "control/paths.hpp"
#include "control/request.hpp"
#include "system/waiter.hpp"

namespace triptych {

/// Carries a request out, and returns what to print for it.
using RequestHandler = std::function<std::string(const Request&)>;

class SocketInUse : public Error {
 public:
  using Error::Error;
};

/// The player's end of the socket. It serves only root and its own user, and never blocks.
///
/// A client sends one packet, and gets one that begins with "ok\n" or "error\n". After a quit or a
/// console request, its connection stays open for as long as the server exists.
class ControlServer {
 public:
  /// Replaces a socket that a dead player has left. Throws SocketInUse if that player lives.
  explicit ControlServer(const std::string& path);

  void watch(Waiter& waiter) const;
  void serve(const Waiter& waiter, const RequestHandler& handle);
  /// Takes the socket's name away.
  void withdraw() { path_.reset(); }

 private:
  struct Client {
    UniqueFd fd;
    bool awaits_end = false;
  };
  void accept_client();
  static bool answer(Client& client, const RequestHandler& handle);

  // The name goes first, so that a client who has waited can start the next player at once.
  std::vector<Client> clients_;
  ControlSocket listener_;
  std::optional<OwnedPath> path_;
};

}  // namespace triptych
