#include "plymouth/protocol.hpp"

#include <sys/socket.h>
#include <sys/un.h>

#include <algorithm>
#include <charconv>

#include "base/utf8.hpp"

namespace triptych::plymouth {
namespace {

using Verb = Request::Verb;
using Requests = std::vector<Request>;

constexpr char kHasArgument = 0x02;
constexpr std::size_t kLongestArgument = 254;

UniqueFd daemon_socket(int (*attach)(int, const sockaddr*, socklen_t)) {
  constexpr std::string_view kName = "/org/freedesktop/plymouthd";
  sockaddr_un address{.sun_family = AF_UNIX};
  kName.copy(address.sun_path + 1, kName.size());
  UniqueFd fd(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
  const auto length = static_cast<socklen_t>(offsetof(sockaddr_un, sun_path) + 1 + kName.size());
  if (attach(fd.get(), reinterpret_cast<const sockaddr*>(&address), length) != 0)
    return {};
  return fd;
}

Request message(std::string_view text) {
  return {.verb = Verb::kMessage, .text = std::string(text)};
}

/// Work that reports its progress is no hung boot, so it also puts the timeout off.
Requests progress(std::string_view text) {
  int percent = 0;
  if (std::from_chars(text.begin(), text.end(), percent).ec != std::errc{})
    return {};
  return {{Verb::kProgress, std::clamp(percent, 0, 100)}, {Verb::kExtend}};
}

/// Debian's cryptsetup sends its log, and systemd-fsckd a hint at a key that we do not watch.
Requests display_message(std::string_view text) {
  if (text.starts_with("fsckd-cancel-msg:"))
    return {};
  if (text.starts_with("cryptsetup: ") && text.ends_with("bad password or options?"))
    return {message(kWrongAnswer)};
  if (text.starts_with("cryptsetup: ") && text.ends_with("set up successfully"))
    return {message("")};
  return {message(text)};
}

/// Only "fsckd:DEVICES:PERCENT:TEXT" is for people. The rest are the names of units.
Requests update_status(std::string_view text) {
  const auto drop_field = [&text] {
    text.remove_prefix(std::min(text.find(':'), text.size() - 1) + 1);
  };
  if (!text.starts_with("fsckd:") || std::ranges::count(text, ':') < 3)
    return {};
  drop_field();
  if (text.starts_with("0:"))
    return {message("")};
  drop_field();
  Requests requests = progress(text);
  drop_field();
  requests.push_back(message(text));
  return requests;
}

Requests change_mode(std::string_view mode) {
  if (mode == "updates" || mode.ends_with("-upgrade"))
    return {message("Installing updates. Do not turn off the computer.")};
  if (mode == "system-reset")
    return {message("Resetting the system. Do not turn off the computer.")};
  return {message("")};
}

}  // namespace

std::string encode(const Call& call) {
  // Plymouth's daemon takes the argument of a quit for granted.
  if (call.argument.empty() && call.letter != 'Q')
    return {call.letter, '\0'};
  std::string_view text = call.argument;
  std::size_t length = 0;
  while (length < text.size() &&
         length + first_character(text.substr(length)).length <= kLongestArgument)
    length += first_character(text.substr(length)).length;
  return std::string{call.letter, kHasArgument, static_cast<char>(length + 1)} +
         std::string(text.substr(0, length)) + '\0';
}

std::optional<Call> take_call(std::string& bytes) {
  if (bytes.size() < 2)
    return std::nullopt;
  Call call{bytes[0]};
  std::size_t length = 2;
  if (bytes[1] == kHasArgument) {
    if (bytes.size() < 3 || bytes.size() < 3U + static_cast<unsigned char>(bytes[2]))
      return std::nullopt;
    length = 3 + static_cast<unsigned char>(bytes[2]);
    call.argument = bytes.substr(3, std::min(length - 3, kLongestArgument));
    call.argument.resize(std::min(call.argument.find('\0'), call.argument.size()));
  } else if (bytes[1] != '\0') {
    call.letter = 0;
  }
  bytes.erase(0, length);
  return call;
}

std::optional<Requests> requests_for(const Call& call) {
  switch (call.letter) {
    case 'M':
      return display_message(call.argument);
    case 'm':
      return Requests{message("")};
    case 'U':
      return update_status(call.argument);
    case 'u':
      return progress(call.argument);
    case 'C':
      return change_mode(call.argument);
    case 'H':
      return Requests{{Verb::kHide}};
    case '$':
    case 'r':
      return Requests{{Verb::kShow}};
    case 'D':
      return Requests{{Verb::kRelease}};
    case 'Q':
      return Requests{{call.argument == "\1" ? Verb::kQuit : Verb::kConsole}};
    default:
      if (std::string_view("PlLRSAa!").find(call.letter) == std::string_view::npos)
        return std::nullopt;
      return Requests();
  }
}

UniqueFd listen_as_daemon() {
  UniqueFd fd = daemon_socket(::bind);
  return fd && ::listen(fd.get(), SOMAXCONN) == 0 ? std::move(fd) : UniqueFd();
}

UniqueFd connect_to_daemon() { return daemon_socket(::connect); }

}  // namespace triptych::plymouth
