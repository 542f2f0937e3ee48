#include "plymouth/bridge.hpp"

#include <fcntl.h>
#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <list>

#include "base/bytes.hpp"
#include "base/log.hpp"
#include "control/client.hpp"
#include "display/watch/readers.hpp"
#include "plymouth/protocol.hpp"
#include "prompt/question.hpp"
#include "system/background.hpp"

namespace triptych::plymouth {
namespace {

constexpr std::size_t kMostCallers = 128;

void send_bytes(const UniqueFd& caller, std::string_view bytes) {
  ::send(caller.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
}

/// Whoever sends a message here no longer prints it.
void print_on_consoles(std::string_view text) {
  std::vector<std::string> names = serial_consoles();
  names.emplace_back("tty0");
  for (const std::string& name : names) {
    const std::string line = printable(text) + "\r\n";
    const UniqueFd console = dev_folder().open(name, O_WRONLY | O_NONBLOCK);
    [[maybe_unused]] const ssize_t written = ::write(console.get(), line.data(), line.size());
  }
}

void answer_question(const std::string& player, const Call& call, const UniqueFd& caller) {
  const auto is_still_wanted = [&caller](Waiter& waiter) {
    char byte = 0;
    const ssize_t length = ::recv(caller.get(), &byte, 1, MSG_PEEK | MSG_DONTWAIT);
    if (length > 0)
      waiter.wake_by(Clock::now() + std::chrono::seconds(1));
    else
      waiter.watch(caller.get());
    return length > 0 || (length < 0 && errno == EAGAIN);
  };
  const bool is_secret = call.letter == '*';
  // A caller that has found Plymouth offers no prompt of its own, so this one must not fail.
  const Question question{call.argument.empty() && is_secret ? "Password" : call.argument,
                          is_secret ? Question::Echo::kBullets : Question::Echo::kText, true,
                          is_still_wanted};
  try {
    Secret answer;
    if (ask(player, question, answer) == Outcome::kAnswered) {
      Bytes head{kAnswer};
      append_u32(head, answer.text().size());
      send_bytes(caller, text_of(head));
      send_bytes(caller, answer.text());
      return;
    }
  } catch (const Error& error) {
    print_on_consoles(error.what());
  }
  send_bytes(caller, {&kNoAnswer, 1});
}

class Server {
 public:
  Server(UniqueFd listener, UniqueFd lifeline, std::string player, bool can_ask)
      : listener_(std::move(listener)),
        lifeline_(std::move(lifeline)),
        player_(std::move(player)),
        can_ask_(can_ask) {}

  /// A question that is open when the player ends goes on in text, and so its caller is served on.
  void run() {
    for (Waiter waiter; listener_ || !callers_.empty();) {
      waiter.watch(listener_.get());
      waiter.watch(lifeline_.get());
      for (const Caller& caller : callers_)
        waiter.watch(caller.asker ? caller.asker.get() : caller.fd.get());
      waiter.sleep();
      callers_.remove_if([&](Caller& caller) { return !serve(caller, waiter); });
      if (waiter.is_ready(lifeline_.get())) {
        listener_ = {};
        lifeline_ = {};
        callers_.remove_if([](const Caller& caller) { return !caller.asker; });
      } else if (waiter.is_ready(listener_.get())) {
        accept_caller();
      }
    }
  }

 private:
  struct Caller {
    UniqueFd fd;
    std::string unread;
    UniqueFd asker;  // readable once the process that asks its question has ended
  };

  void accept_caller() {
    UniqueFd fd(::accept4(listener_.get(), nullptr, nullptr, SOCK_CLOEXEC | SOCK_NONBLOCK));
    // Anyone can reach an abstract socket, so a stranger must not take up a place.
    if (const std::optional<ucred> peer = peer_of(fd); !peer || peer->uid != 0)
      send_bytes(fd, {&kNak, 1});
    else if (callers_.size() < kMostCallers)
      callers_.push_back({std::move(fd)});
  }

  /// Returns whether the caller stays.
  bool serve(Caller& caller, const Waiter& waiter) {
    if (waiter.is_ready(caller.asker.get())) {
      caller.asker = {};
    } else if (waiter.is_ready(caller.fd.get())) {
      std::array<char, 1024> bytes;
      const ssize_t length = ::read(caller.fd.get(), bytes.data(), bytes.size());
      if (length <= 0)
        return length < 0 && errno == EAGAIN;
      caller.unread.append(bytes.data(), length);
    }
    while (!caller.asker) {
      const std::optional<Call> call = take_call(caller.unread);
      if (!call)
        break;
      if (const std::optional<char> reply = carry_out(*call, caller))
        send_bytes(caller.fd, {&*reply, 1});
    }
    return true;
  }

  std::optional<char> carry_out(const Call& call, Caller& caller) {
    // No password is kept for a later caller, and no key is taken from the console.
    if (call.letter == 'c')
      return kNoAnswer;
    if (call.letter == 'K')
      return std::nullopt;
    if (call.letter == '*' || call.letter == 'W')
      return can_ask_ && start_asker(call, caller) ? std::nullopt : std::optional(kNoAnswer);
    if (call.letter == 'V')
      return tell_player({Request::Verb::kStatus}).starts_with("state: playing") ? kAck : kNak;
    const std::optional<std::vector<Request>> requests = requests_for(call);
    if (!requests)
      return kNak;
    if (call.letter == 'M' && can_ask_)
      print_on_consoles(call.argument);
    for (const Request& request : *requests)
      tell_player(request);
    return kAck;
  }

  std::string tell_player(const Request& request) const {
    try {
      ControlClient player(player_);
      std::string reply = player.ask(request);
      if (request.verb == Request::Verb::kQuit || request.verb == Request::Verb::kConsole)
        player.await_end();
      return reply;
    } catch (const Error&) {
      // With the player gone, there is no splash for the call to change.
      return {};
    }
  }

  bool start_asker(const Call& call, Caller& caller) const {
    try {
      Fork forked = fork_with_line();
      if (forked.child == 0) {
        close_all_but({forked.line.get(), caller.fd.get()});
        ::signal(SIGCHLD, SIG_DFL);
        answer_question(player_, call, caller.fd);
        ::_exit(0);
      }
      caller.asker = std::move(forked.line);
      return true;
    } catch (const Error&) {
      return false;
    }
  }

  UniqueFd listener_;
  UniqueFd lifeline_;
  std::string player_;
  bool can_ask_;
  std::list<Caller> callers_;
};

}  // namespace

Bridge::Bridge(const std::string& player_socket, bool can_ask) {
  UniqueFd listener = listen_as_daemon();
  if (!listener)
    throw errno_error("Plymouth's socket", "listen");
  Fork forked = fork_with_line();
  if (forked.child != 0) {
    lifeline_ = std::move(forked.line);
    return;
  }
  become_helper("splash-plymouth");
  close_all_but({listener.get(), forked.line.get()});
  ::signal(SIGCHLD, SIG_IGN);
  // From its own folder, the player's socket is still found after switch_root has moved /run.
  const std::size_t name = player_socket.rfind('/') + 1;
  const bool is_beside = ::chdir((player_socket.substr(0, name) + '.').c_str()) == 0;
  Server(std::move(listener), std::move(forked.line), player_socket.substr(is_beside ? name : 0),
         can_ask)
      .run();
  ::_exit(0);
}

}  // namespace triptych::plymouth
