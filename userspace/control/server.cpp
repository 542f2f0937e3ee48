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

bool is_trusted(const UniqueFd& client) {
  ucred peer{};
  socklen_t length = sizeof peer;
  return ::getsockopt(client.get(), SOL_SOCKET, SO_PEERCRED, &peer, &length) == 0 &&
         (peer.uid == 0 || peer.uid == ::geteuid());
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
    if (waiter.is_ready(client.fd.get()) && !answer(client, handle))
      client.fd = {};
  }
  std::erase_if(clients_, [](const Client& client) { return !client.fd; });
  if (waiter.is_ready(listener_.fd.get()))
    accept_client();
}

void ControlServer::accept_client() {
  UniqueFd fd(::accept4(listener_.fd.get(), nullptr, nullptr, SOCK_CLOEXEC | SOCK_NONBLOCK));
  if (!fd || !is_trusted(fd))
    return;
  if (std::ssize(clients_) >= kMostClients) {
    // The one who has been silent for longest makes room.
    const auto silent = std::find_if(clients_.begin(), clients_.end(),
                                     [](const Client& client) { return !client.awaits_end; });
    clients_.erase(silent != clients_.end() ? silent : clients_.begin());
  }
  clients_.push_back({std::move(fd)});
}

/// Returns whether the connection stays.
bool ControlServer::answer(Client& client, const RequestHandler& handle) {
  std::array<char, kMaxPacketBytes> packet;
  const ssize_t length = ::recv(client.fd.get(), packet.data(), packet.size(), 0);
  if (length <= 0 || client.awaits_end)
    return length < 0 && errno == EAGAIN;
  const std::optional<Request> request = decode_request(std::string_view(packet.data(), length));
  const std::string reply =
      request ? "ok\n" + handle(*request) : "error\nthe player does not know this request";
  ::send(client.fd.get(), reply.data(), std::min(reply.size(), kMaxPacketBytes), MSG_NOSIGNAL);
  client.awaits_end = request && (request->verb == Request::Verb::kQuit ||
                                  request->verb == Request::Verb::kConsole);
  return client.awaits_end;
}

}  // namespace triptych
