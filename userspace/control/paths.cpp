#include "control/paths.hpp"

#include <sys/socket.h>

#include <cstdlib>

#include "base/error.hpp"

namespace triptych {
namespace {

std::string environment_or(const char* name, const char* fallback) {
  const char* const value = std::getenv(name);
  return value != nullptr && *value != '\0' ? value : fallback;
}

}  // namespace

std::string default_socket_path() {
  return environment_or("TRIPTYCH_SOCKET", "/run/bootanimation.sock");
}

std::string default_fifo_path() {
  return environment_or("PSPLASH_FIFO_DIR", "/run") + "/psplash_fifo";
}

ControlSocket::ControlSocket(const std::string& path, int flags)
    : fd(::socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC | flags, 0)) {
  if (!fd)
    throw errno_error(path, "make a socket");
  if (path.empty() || path.size() >= sizeof address.sun_path)
    throw Error("'{}': a socket's path has 1 to {} bytes; choose another", path,
                sizeof address.sun_path - 1);
  address.sun_family = AF_UNIX;
  path.copy(address.sun_path, path.size());
}

bool ControlSocket::bind() const {
  return ::bind(fd.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
}

bool ControlSocket::connect() const {
  return ::connect(fd.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
}

std::optional<ucred> peer_of(const UniqueFd& connection) {
  ucred peer{};
  socklen_t length = sizeof peer;
  if (::getsockopt(connection.get(), SOL_SOCKET, SO_PEERCRED, &peer, &length) != 0)
    return std::nullopt;
  return peer;
}

OwnedPath::OwnedPath(const std::string& path)
    : name_(path.substr(path.rfind('/') + 1)),
      folder_(path.substr(0, path.size() - name_.size()) + '.') {}

}  // namespace triptych
