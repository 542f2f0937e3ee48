#include "control/client.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>
#include <climits>
#include <csignal>

namespace triptych {
namespace {

// A player that hangs must not hang the boot.
constexpr int kAnswerSeconds = 10;

}  // namespace

ControlClient::ControlClient(const std::string& path) : path_(path), socket_(path) {
  limit_waits(kAnswerSeconds);
  if (!socket_.connect())
    fail("connect");
}

std::string ControlClient::ask(const Request& request) {
  const std::string packet = encode_request(request);
  if (::send(socket_.fd.get(), packet.data(), packet.size(), MSG_NOSIGNAL) < 0)
    fail("send");
  std::array<char, kMaxPacketBytes> buffer;
  const ssize_t length =
      TEMP_FAILURE_RETRY(::recv(socket_.fd.get(), buffer.data(), buffer.size(), 0));
  if (length == 0)
    errno = ECONNRESET;
  is_hung_ = length < 0 && errno == EAGAIN;
  if (length <= 0)
    fail("read the answer");
  const std::string_view reply(buffer.data(), length);
  const std::string_view text = reply.substr(reply.find('\n') + 1);
  if (!reply.starts_with("ok\n"))
    throw Error("{}: {}", path_, text);
  return std::string(text);
}

void ControlClient::await_end() {
  limit_waits(0);
  char byte = 0;
  TEMP_FAILURE_RETRY(::recv(socket_.fd.get(), &byte, 1, 0));
}

bool ControlClient::kill_if_hung() {
  const std::optional<ucred> player = peer_of(socket_.fd);
  if (!is_hung_ || !player || player->pid <= 1 || ::kill(player->pid, SIGKILL) != 0)
    return false;
  char byte = 0;
  TEMP_FAILURE_RETRY(::recv(socket_.fd.get(), &byte, 1, 0));
  return true;
}

void ControlClient::limit_waits(int seconds) const {
  const timeval limit{.tv_sec = seconds};
  for (const int option : {SO_SNDTIMEO, SO_RCVTIMEO})
    ::setsockopt(socket_.fd.get(), SOL_SOCKET, option, &limit, sizeof limit);
}

void ControlClient::fail(std::string_view action) const {
  if (errno == ENOENT || errno == ECONNREFUSED || errno == ECONNRESET || errno == EPIPE)
    throw NoPlayer("{}: no player is running; start bootanimation first", path_);
  if (errno == EACCES)
    throw Error("{}: permission denied; run this as root", path_);
  if (errno == EAGAIN)
    throw Error("{}: the player has not answered in {} s; end it with 'splashctl console'", path_,
                kAnswerSeconds);
  throw errno_error(path_, action);
}

bool write_to_fifo(const std::string& path, std::string_view command) {
  const UniqueFd fifo(::open(path.c_str(), O_WRONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY));
  if (!fifo && (errno == ENOENT || errno == ENXIO))
    return false;
  struct stat file {};
  if (!fifo || ::fstat(fifo.get(), &file) != 0)
    throw errno_error(path, "open");
  if (!S_ISFIFO(file.st_mode))
    throw Error("{}: not a FIFO; remove it, and start the player again", path);

  // Up to this length, the commands of two writers do not mix.
  const std::string packet = std::string(command.substr(0, PIPE_BUF - 1)) + '\0';
  std::signal(SIGPIPE, SIG_IGN);
  pollfd room{fifo.get(), POLLOUT, 0};
  while (::write(fifo.get(), packet.data(), packet.size()) < 0) {
    if (errno == EPIPE)
      return false;
    if (errno != EAGAIN || ::poll(&room, 1, kAnswerSeconds * 1000) <= 0)
      throw errno_error(path, "write");
  }
  return true;
}

}  // namespace triptych
