#include "plymouth/command.hpp"

#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstring>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/output.hpp"
#include "base/parse.hpp"
#include "control/paths.hpp"
#include "plymouth/protocol.hpp"
#include "prompt/secret.hpp"
#include "system/command_line.hpp"

namespace triptych::plymouth {
namespace {

constexpr const char* kAbout = R"(Talks to 'bootanimation --plymouth' as Plymouth's client would.

Commands:
  ask-for-password      Ask with bullets, and print the answer or give it to --command
  ask-question          The same, with the answer shown
  display-message       Show --text; also called message
  hide-message          Take it away
  system-update         Show --progress
  change-mode           Say what the system is doing, as with --updates
  update                Pass --status on
  hide-splash           Show the console's text
  show-splash           Show the splash again
  deactivate            Free the display, and leave the picture up
  reactivate            Take it back
  quit                  End the splash)";

struct Options {
  std::vector<Call> calls;  // that options alone stand for
  std::string argument;
  std::string command;
  int tries = INT_MAX;
  bool waits = false;
  bool quits = false;
  bool retains = false;
};

constexpr std::pair<std::string_view, char> kLetters[] = {
    {"ask-for-password", '*'}, {"ask-question", 'W'},
    {"display-message", 'M'},  {"message", 'M'},
    {"hide-message", 'm'},     {"system-update", 'u'},
    {"change-mode", 'C'},      {"update", 'U'},
    {"hide-splash", 'H'},      {"show-splash", '$'},
    {"deactivate", 'D'},       {"reactivate", 'r'},
    {"reload", 'l'},           {"quit", 'Q'},
    {"update-root-fs", 'S'},   {"pause-progress", 'A'},
    {"unpause-progress", 'a'}, {"report-error", '!'},
    {"watch-keystroke", 'K'},  {"ignore-keystroke", 'L'}};

class Connection {
 public:
  /// Anyone can listen on an abstract socket, and only root's answers count.
  bool is_there() const {
    const std::optional<ucred> peer = peer_of(fd_);
    return peer && peer->uid == 0;
  }

  /// The reply's first byte, or 0 if the daemon has gone.
  char send(const Call& call) const {
    const std::string bytes = encode(call);
    ::send(fd_.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
    return next_byte().value_or(0);
  }

  bool ask(const Call& call, Secret& answer) const {
    std::array<std::uint8_t, 4> length{};
    if (send(call) != kAnswer || read_up_to(fd_.get(), length, "the daemon") != length.size())
      return false;
    for (std::uint32_t left = read_u32(length, 0); left > 0; --left) {
      std::optional<char> byte = next_byte();
      if (!byte)
        return false;
      answer.append({&*byte, 1});
      ::explicit_bzero(&*byte, 1);
    }
    return true;
  }

  std::optional<char> next_byte() const {
    char byte = 0;
    return TEMP_FAILURE_RETRY(::read(fd_.get(), &byte, 1)) == 1 ? std::optional(byte)
                                                                : std::nullopt;
  }

 private:
  UniqueFd fd_ = connect_to_daemon();
};

bool succeeds_with_input(const std::string& command, std::string_view input) {
  std::FILE* const pipe = ::popen(command.c_str(), "w");
  if (pipe == nullptr)
    throw errno_error(command, "start");
  std::signal(SIGPIPE, SIG_IGN);
  // Not through the stream, whose buffer would keep a copy.
  [[maybe_unused]] const ssize_t written = ::write(::fileno(pipe), input.data(), input.size());
  return ::pclose(pipe) == 0;
}

bool ask_until_right(const Connection& daemon, const Call& call, const Options& options) {
  for (int tried = 0; tried < options.tries; ++tried) {
    // The command can still ask by itself.
    if (tried > 0 && daemon.send({'M', kWrongAnswer}) != kAck)
      return std::system(options.command.c_str()) == 0;
    Secret answer;
    const bool is_answered = daemon.ask(call, answer);
    if (tried > 0)
      daemon.send({'m', kWrongAnswer});
    if (!is_answered)
      return false;
    if (options.command.empty())
      write_all(STDOUT_FILENO, bytes_of(answer.text()), "standard output");
    if (options.command.empty() || succeeds_with_input(options.command, answer.text()))
      return true;
  }
  return false;
}

bool make_calls(const Options& options) {
  const Connection daemon;
  if (!daemon.is_there()) {
    if (!options.command.empty() && !options.calls.empty() && options.calls.back().letter == '*')
      return std::system(options.command.c_str()) == 0;
    return options.waits;
  }
  for (const Call& call : options.calls) {
    const bool is_question = call.letter == '*' || call.letter == 'W' || call.letter == 'K';
    if (is_question ? !ask_until_right(daemon, call, options) : daemon.send(call) != kAck)
      return false;
  }
  while (options.waits && daemon.next_byte()) {
  }
  return true;
}

void add_command(Options& options, const CommandLine::Operands& operands) {
  char letter = options.quits ? 'Q' : 0;
  if (!operands.empty()) {
    const auto* const known =
        std::ranges::find(kLetters, operands.front(), &std::pair<std::string_view, char>::first);
    if (known == std::end(kLetters))
      throw UsageError("'{}' is not a command", operands.front());
    letter = known->second;
  }
  if (letter != 0)
    options.calls.push_back({letter, letter == 'Q' && options.retains ? "\1" : options.argument});
  if (options.calls.empty() && !options.waits)
    throw UsageError("name a command");
}

void define_options(CommandLine& command, Options& options, bool& ignored) {
  const auto call = [&](const char* name, const char* value, const char* help, char letter) {
    command.option(name, value, help, ignored, [&options, letter](const char* text) {
      options.calls.push_back({letter, text != nullptr ? text : ""});
      return true;
    });
  };
  call("ping", nullptr, "Exit 0 if a splash is running", 'P');
  call("has-active-vt", nullptr, "Exit 0 if it is on the screen", 'V');
  call("hide-splash", nullptr, "As the command", 'H');
  call("show-splash", nullptr, "As the command", '$');
  call("update", "TEXT", "As update --status", 'U');
  call("newroot", "DIR", "Changes nothing", 'R');
  call("sysinit", nullptr, "Changes nothing", 'S');
  command.flag("quit", "As the command", options.quits)
      .flag("wait", "Return once the splash has ended", options.waits)
      .flag("retain-splash", "With quit: leave the last frame up", options.retains)
      .option("prompt", "TEXT", "The question", options.argument)
      .option("command", "TEXT", "Ask until this succeeds with the answer as its input",
              options.command)
      .option("number-of-tries", "N", "Give up after so many", options.tries,
              int_between(0, INT_MAX))
      .option("text", "TEXT", "The message", options.argument)
      .option("status", "TEXT", "The status", options.argument)
      .option("progress", "N", "From 0 to 100", options.argument)
      .option("keys", "TEXT", "Changes nothing", options.argument)
      .option("new-root-dir", "DIR", "Changes nothing", options.argument);
  for (const char* const mode : {"boot-up", "shutdown", "reboot", "updates", "system-upgrade",
                                 "firmware-upgrade", "system-reset"})
    command.option(mode, nullptr, "A mode", options.argument, [mode](const char*) { return mode; });
  for (const char* const name : {"read-write", "dont-pause-progress", "debug"})
    command.flag(name, "Changes nothing", ignored);
}

}  // namespace
}  // namespace triptych::plymouth

int triptych::run_plymouth(const std::vector<char*>& words) {
  plymouth::Options options;
  bool ignored = false;
  CommandLine command("plymouth", "[OPTIONS] [COMMAND]", plymouth::kAbout);
  plymouth::define_options(command, options, ignored);
  command.examples({"plymouth display-message --text='Checking the disk'",
                    "plymouth ask-for-password --prompt=Passphrase"});
  return command.run(words, 1, [&options](const CommandLine::Operands& operands) {
    plymouth::add_command(options, operands);
    if (options.tries == 0)
      options.tries = INT_MAX;
    // Boot scripts call it whether or not a splash is up, and expect silence.
    return plymouth::make_calls(options) ? 0 : 1;
  });
}
