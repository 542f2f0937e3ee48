#include "control/server.hpp"

#include <sys/socket.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>

namespace triptych {
namespace {

constexpr int kMostClients = 64;

void remove_dead_socket(const std::string& path) {
  struct stat file {};
  if (::lstat(path.c_str(), &file) != 0)
    return;
  if (!S_ISSOCK(file.st_mode))
    throw Error("{}: not a socket; remove it, or use --socket", path);
  const ControlSocket probe(path, SOCK_NONBLOCK);
  if (probe.connect() || errno == EAGAIN)
    throw SocketInUse("{}: a player is running already; end it with 'splashctl quit --wait'", path);
  if (errno == ECONNREFUSED)
    ::unlink(path.c_str());
}

}  // namespace

ControlServer::ControlServer(const std::string& path) : listener_(path, SOCK_NONBLOCK) {
  remove_dead_socket(path);
  // Linux gives the file the socket's own mode, so it is private from its first moment.
  ::fchmod(listener_.fd.get(), S_IRUSR | S_IWUSR);
  if (!listener_.bind())
    throw errno_error(path, "make the socket");
  path_.emplace(path);
  if (::listen(listener_.fd.get(), kMostClients) != 0)
    throw errno_error(path, "listen");
}

void ControlServer::watch(Waiter& waiter) const {
  waiter.watch(listener_.fd.get());
  for (const Client& client : clients_)
    waiter.watch(client.fd.get());
}

void ControlServer::serve(const Waiter& waiter, const RequestHandler& handle) {
  for (Client& client : clients_) {
    if (waiter.is_ready(client.fd.get()) && !answer(client, handle)) {
      client.fd = {};
      if (std::exchange(client.is_asking, false))
        handle({Request::Verb::kPromptEnd});
    }
  }
  std::erase_if(clients_, [](const Client& client) { return !client.fd; });
  if (waiter.is_ready(listener_.fd.get()))
    accept_client();
}

void ControlServer::accept_client() {
  UniqueFd fd(::accept4(listener_.fd.get(), nullptr, nullptr, SOCK_CLOEXEC | SOCK_NONBLOCK));
  const std::optional<ucred> peer = peer_of(fd);
  if (!peer || (peer->uid != 0 && peer->uid != ::geteuid()))
    return;
  if (std::ssize(clients_) >= kMostClients) {
    // The one who has been silent for longest makes room.
    const auto rank = [](const Client& client) { return 2 * client.is_asking + client.awaits_end; };
    clients_.erase(std::ranges::min_element(clients_, {}, rank));
  }
  clients_.push_back({std::move(fd), peer->uid == 0});
}

/// Returns whether the connection stays.
bool ControlServer::answer(Client& client, const RequestHandler& handle) {
  std::array<char, kMaxPacketBytes> packet;
  const ssize_t length = ::recv(client.fd.get(), packet.data(), packet.size(), 0);
  if (length <= 0 || client.awaits_end)
    return length < 0 && errno == EAGAIN;
  const std::optional<Request> request = decode_request(std::string_view(packet.data(), length));
  const std::string reply = request ? carry_out(client, *request, handle)
                                    : "error\nthe player does not know this request";
  ::send(client.fd.get(), reply.data(), std::min(reply.size(), kMaxPacketBytes), MSG_NOSIGNAL);
  client.awaits_end = request && (request->verb == Request::Verb::kQuit ||
                                  request->verb == Request::Verb::kConsole);
  return client.awaits_end || client.is_asking;
}

std::string ControlServer::carry_out(Client& client, const Request& request,
                                     const RequestHandler& handle) {
  if (request.verb != Request::Verb::kPrompt)
    return "ok\n" + handle(request);
  if (!client.is_root)
    return "error\nonly root can ask";
  if (!client.is_asking && std::ranges::any_of(clients_, &Client::is_asking))
    return "ok\n";
  try {
    const std::string terminal = handle(request);
    client.is_asking = true;
    return "ok\n" + terminal;
  } catch (const Error& error) {
    return std::string("error\n") + error.what();
  }
}

}  // namespace triptych
