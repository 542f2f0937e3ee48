#pragma once

#include <sys/socket.h>
#include <sys/un.h>

#include <optional>
#include <string>

#include "base/unique_fd.hpp"
#include "system/folder.hpp"

namespace triptych {

/// $TRIPTYCH_SOCKET, else /run/bootanimation.sock.
std::string default_socket_path();
/// psplash_fifo in $PSPLASH_FIFO_DIR, else in /run.
std::string default_fifo_path();

/// A socket of the control protocol's kind that is not yet bound or connected, and its address.
struct ControlSocket {
  /// `flags` are more of socket(2)'s. Throws if no socket can have this path.
  explicit ControlSocket(const std::string& path, int flags = 0);

  bool bind() const;
  bool connect() const;

  UniqueFd fd;
  sockaddr_un address{};
};

/// Who is at the other end of a connection.
std::optional<ucred> peer_of(const UniqueFd& connection);

/// A name in the file system that goes when this object does, even after switch_root.
class OwnedPath {
 public:
  explicit OwnedPath(const std::string& path);
  OwnedPath(const OwnedPath&) = delete;
  OwnedPath& operator=(const OwnedPath&) = delete;
  ~OwnedPath() { folder_.remove(name_); }

 private:
  std::string name_;
  Folder folder_;
};

}  // namespace triptych
