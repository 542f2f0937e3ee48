#include "splashctl/command.hpp"

#include <string_view>
#include <vector>

#include "base/parse.hpp"
#include "control/client.hpp"
#include "prompt/agent.hpp"
#include "splashctl/splashctl.hpp"
#include "system/command_line.hpp"

namespace triptych {
namespace {

constexpr const char* kCommands = R"(Talks to a running bootanimation.

Commands:
  progress N            Show how far the boot has come: 0 to 100, or negative to fill from the right
  expect SECONDS        Move the bar by the clock, so that it is nearly full by then
  message TEXT          Show UTF-8 text; an empty one takes the last away
  ask PROMPT            Ask for a password over the animation, and print the answer
  agent                 Do that for each of systemd's password requests
  quit [--wait]         End the animation, and leave its last frame up
  console               End any splash at once, and show the text console
  status                Print what the player is doing)";

bool takes_value(std::string_view command) {
  return command == "progress" || command == "expect" || command == "message" || command == "ask";
}

struct Flags {
  bool waits = false;
  bool echoes = false;
  bool falls_back = false;
};

/// A last word after "progress" or "message" is its value, even if it looks like an option.
std::vector<char*> with_value_marked(std::vector<char*> words) {
  static char end_of_options[] = "--";
  if (words.size() >= 3 && takes_value(words.end()[-2]) &&
      std::string_view(words.end()[-2]) != "ask" && words.back()[0] == '-' &&
      std::string_view(words.back()) != "--help")
    words.insert(words.end() - 1, end_of_options);
  return words;
}

void run_command(const CommandLine::Operands& words, const std::string& socket, Flags flags) {
  using Verb = Request::Verb;
  const std::string command = words.empty() ? "" : words.front();
  if (!words.empty() && takes_value(command) && words.size() == 1)
    throw UsageError("{} needs a value", command);
  if (!takes_value(command) && words.size() > 1)
    throw UsageError("'{}' was not expected after '{}'", words[1], command);

  if (command == "progress")
    tell_player(socket, {Verb::kProgress, parse_int(words[1], -100, 100)});
  else if (command == "expect")
    tell_player(socket,
                {.verb = Verb::kExpect, .milliseconds = 1000 * parse_int(words[1], 1, 86400)});
  else if (command == "message")
    tell_player(socket, {.verb = Verb::kMessage, .text = words[1]});
  else if (command == "ask")
    ask_and_print(socket,
                  {words[1], flags.echoes ? Question::Echo::kText : Question::Echo::kBullets,
                   flags.falls_back});
  else if (command == "agent")
    serve_password_requests(socket);
  else if (command == "quit")
    quit_player(socket, flags.waits);
  else if (command == "console")
    show_console(socket);
  else if (command == "status")
    tell_player(socket, {Verb::kStatus});
  else
    throw UsageError(
        "name a command: progress, expect, message, ask, agent, quit, console or status");
}

}  // namespace

int run_splashctl(const std::vector<char*>& words) {
  std::string socket = default_socket_path();
  Flags flags;
  return CommandLine("splashctl", "[OPTIONS] COMMAND", kCommands)
      .flag("wait", "With quit: return only once the display is free", flags.waits)
      .flag("echo", "With ask: show the answer, not bullets", flags.echoes)
      .flag("fallback", "With ask: go on in text if the player cannot ask", flags.falls_back)
      .option("socket", "PATH",
              "The player's (default: $TRIPTYCH_SOCKET or /run/bootanimation.sock)", socket)
      .examples({"splashctl progress 40", "splashctl message 'Checking the disk'",
                 "splashctl ask Passphrase | cryptsetup open /dev/sda2 data --key-file -",
                 "splashctl quit --wait"})
      .run(with_value_marked(words), 2, [&](const CommandLine::Operands& operands) {
        run_command(operands, socket, flags);
        return 0;
      });
}

int run_psplash_write(const std::vector<char*>& words) {
  return CommandLine("psplash-write", "COMMAND",
                     "Sends 'MSG text', 'PROGRESS n' or QUIT to bootanimation, as to psplash.")
      .examples({"psplash-write 'PROGRESS 40'"})
      .run(words, 1, [](const CommandLine::Operands& commands) {
        if (commands.empty())
          throw UsageError("name a command");
        // Boot scripts call it whether or not a splash is up, and expect silence.
        return write_to_fifo(default_fifo_path(), commands.front()) ? 0 : 1;
      });
}

}  // namespace triptych
