#include "splashctl/command.hpp"

#include <string_view>
#include <vector>

#include "base/parse.hpp"
#include "control/client.hpp"
#include "splashctl/splashctl.hpp"
#include "system/command_line.hpp"

namespace triptych {
namespace {

constexpr const char* kCommands = R"(Talks to a running bootanimation.

Commands:
  progress N            Show how far the boot has come: 0 to 100, or negative to fill from the right
  message TEXT          Show a line of UTF-8 text; an empty one takes the last away
  quit [--wait]         End the animation, and leave its last frame up
  console               End any splash at once, and show the text console
  status                Print what the player is doing)";

bool takes_value(std::string_view command) { return command == "progress" || command == "message"; }

/// A last word after "progress" or "message" is its value, even if it looks like an option.
std::vector<char*> with_value_marked(std::vector<char*> words) {
  static char end_of_options[] = "--";
  if (words.size() >= 3 && takes_value(words.end()[-2]) && words.back()[0] == '-' &&
      std::string_view(words.back()) != "--help")
    words.insert(words.end() - 1, end_of_options);
  return words;
}

void run_command(const CommandLine::Operands& words, const std::string& socket, bool waits) {
  using Verb = Request::Verb;
  const std::string command = words.empty() ? "" : words.front();
  if (!words.empty() && takes_value(command) && words.size() == 1)
    throw UsageError("{} needs a value", command);
  if (!takes_value(command) && words.size() > 1)
    throw UsageError("'{}' was not expected after '{}'", words[1], command);

  if (command == "progress")
    tell_player(socket, {Verb::kProgress, parse_int(words[1], -100, 100)});
  else if (command == "message")
    tell_player(socket, {.verb = Verb::kMessage, .text = words[1]});
  else if (command == "quit")
    quit_player(socket, waits);
  else if (command == "console")
    show_console(socket);
  else if (command == "status")
    tell_player(socket, {Verb::kStatus});
  else
    throw UsageError("name a command: progress, message, quit, console or status");
}

}  // namespace

int run_splashctl(const std::vector<char*>& words) {
  std::string socket = default_socket_path();
  bool waits = false;
  return CommandLine("splashctl", "[OPTIONS] COMMAND", kCommands)
      .flag("wait", "With quit: return only once the display is free", waits)
      .option("socket", "PATH",
              "The player's (default: $TRIPTYCH_SOCKET or /run/bootanimation.sock)", socket)
      .examples({"splashctl progress 40", "splashctl message 'Checking the disk'",
                 "splashctl quit --wait"})
      .run(with_value_marked(words), 2, [&](const CommandLine::Operands& operands) {
        run_command(operands, socket, waits);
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
