#include "prompt/agent.hpp"

#include <sys/inotify.h>
#include <sys/socket.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <csignal>

#include "base/log.hpp"
#include "control/client.hpp"

namespace triptych {
namespace {

constexpr const char* kRequestFolder = "/run/systemd/ask-password";
// The protocol has no word for a wrong answer. The same question, this soon, means one.
constexpr std::chrono::seconds kRetryWithin{60};

template <typename Number>
Number number_or_zero(std::string_view text) {
  Number number = 0;
  std::from_chars(text.begin(), text.end(), number);
  return number;
}

void take_key(PasswordRequest& request, std::string_view key, std::string_view value) {
  const bool is_true = value == "1" || value == "yes" || value == "true";
  if (key == "Message") {
    request.message = value;
  } else if (key == "Id") {
    request.id = value;
  } else if (key == "Socket") {
    request.socket = value;
  } else if (key == "PID") {
    request.pid = number_or_zero<int>(value);
  } else if (key == "NotAfter") {
    constexpr std::int64_t kLatest = std::int64_t{1} << 52;
    if (const auto moment = number_or_zero<std::int64_t>(value); moment > 0 && moment < kLatest)
      request.deadline = Time(std::chrono::microseconds(moment));
  } else if (key == "Silent" && is_true) {
    request.echo = Question::Echo::kNothing;
  } else if (key == "Echo" && is_true && request.echo != Question::Echo::kNothing) {
    request.echo = Question::Echo::kText;
  }
}

bool is_awaited(const PasswordRequest& request) {
  return Clock::now() < request.deadline &&
         (request.pid <= 0 || ::kill(request.pid, 0) == 0 || errno != ESRCH);
}

void reply(const std::string& path, char sign, std::string_view secret) {
  sockaddr_un address{.sun_family = AF_UNIX};
  path.copy(address.sun_path, sizeof address.sun_path - 1);
  std::array<iovec, 2> parts{{{&sign, 1}, {const_cast<char*>(secret.data()), secret.size()}}};
  msghdr datagram{};
  datagram.msg_name = &address;
  datagram.msg_namelen = sizeof address;
  datagram.msg_iov = parts.data();
  datagram.msg_iovlen = parts.size();
  const UniqueFd sender(::socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
  if (::sendmsg(sender.get(), &datagram, MSG_NOSIGNAL) < 0)
    warn(errno_error(path, "send the answer").what());
}

class Agent {
 public:
  explicit Agent(const std::string& socket) : socket_(socket) {
    if (::inotify_add_watch(changes_.get(), kRequestFolder,
                            IN_CLOSE_WRITE | IN_MOVED_TO | IN_MOVED_FROM | IN_DELETE) < 0)
      throw errno_error(kRequestFolder, "watch");
  }

  void step() {
    Waiter waiter;
    watch_folder(waiter);
    const std::vector<std::string> names = folder_.names(".", "ask.");
    std::erase_if(served_, [&](const auto& name) { return std::ranges::count(names, name) == 0; });
    for (const std::string& name : names) {
      const auto request = parse_password_request(folder_.read(name).value_or(""));
      if (request && std::ranges::count(served_, name) == 0 && is_awaited(*request))
        return serve(name, *request);
    }
    waiter.sleep();
  }

 private:
  void watch_folder(Waiter& waiter) const {
    std::array<char, 4096> events;
    while (::read(changes_.get(), events.data(), events.size()) > 0) {
    }
    waiter.watch(changes_.get());
  }

  void serve(const std::string& name, const PasswordRequest& request) {
    const bool is_retry = request.id + request.message == last_answered_ &&
                          Clock::now() - last_answer_time_ < kRetryWithin;
    if (is_retry)
      say(kWrongAnswer);
    const auto is_still_wanted = [&](Waiter& waiter) {
      watch_folder(waiter);
      waiter.wake_by(std::min(request.deadline, Clock::now() + std::chrono::seconds(1)));
      return folder_.has(name) && is_awaited(request);
    };
    Secret answer;
    const Outcome outcome =
        ask(socket_, {request.message, request.echo, false, is_still_wanted}, answer);
    if (outcome != Outcome::kWithdrawn)
      reply(request.socket, outcome == Outcome::kAnswered ? '+' : '-', answer.text());
    served_.push_back(name);
    last_answered_ = outcome == Outcome::kAnswered ? request.id + request.message : "\n";
    last_answer_time_ = Clock::now();
    if (is_retry)
      say("");
  }

  void say(const char* text) const {
    ControlClient(socket_).ask({.verb = Request::Verb::kMessage, .text = text});
  }

  const std::string& socket_;
  Folder folder_{kRequestFolder};
  UniqueFd changes_{::inotify_init1(IN_CLOEXEC | IN_NONBLOCK)};
  std::vector<std::string> served_;
  std::string last_answered_ = "\n";  // which no request's lines hold
  Time last_answer_time_;
};

}  // namespace

std::optional<PasswordRequest> parse_password_request(std::string_view file) {
  const auto trimmed = [](std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t\r") + 1);
  };
  PasswordRequest request;
  bool is_in_section = false;
  while (!file.empty()) {
    const std::size_t end = std::min(file.find('\n'), file.size());
    const std::string_view line = trimmed(file.substr(0, end));
    file.remove_prefix(std::min(end + 1, file.size()));
    if (line.starts_with('['))
      is_in_section = line == "[Ask]";
    else if (const std::size_t sign = line.find('='); is_in_section && sign != line.npos)
      take_key(request, trimmed(line.substr(0, sign)), trimmed(line.substr(sign + 1)));
  }
  return request.socket.starts_with('/') ? std::optional(request) : std::nullopt;
}

void serve_password_requests(const std::string& socket) {
  ::mkdir(kRequestFolder, 0755);
  for (Agent agent(socket);;)
    agent.step();
}

}  // namespace triptych
