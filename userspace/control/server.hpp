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

/// Carries a request out, and returns what to print for it. It throws to refuse a prompt.
using RequestHandler = std::function<std::string(const Request&)>;

class SocketInUse : public Error {
 public:
  using Error::Error;
};

/// The player's end of the socket. It serves only root and its own user, and never blocks.
///
/// A client sends one packet, and gets one that begins with "ok\n" or "error\n". After a quit or a
/// console request, its connection stays open for as long as the server exists.
///
/// Root may also send prompts, any number on one connection, and the prompt ends with it. While one
/// client has the prompt, another gets an empty answer.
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
    bool is_root = false;
    bool awaits_end = false;
    bool is_asking = false;
  };
  void accept_client();
  bool answer(Client& client, const RequestHandler& handle);
  std::string carry_out(Client& client, const Request& request, const RequestHandler& handle);

  // The name goes first, so that a client who has waited can start the next player at once.
  std::vector<Client> clients_;
  ControlSocket listener_;
  std::optional<OwnedPath> path_;
};

}  // namespace triptych
