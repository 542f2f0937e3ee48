#include <cerrno>
#include <string_view>
#include <vector>

#include "base/command.hpp"
#include "base/parse.hpp"
#include "control/client.hpp"
#include "splashctl/splashctl.hpp"

namespace triptych {
namespace {

struct SplashctlOptions {
  std::string socket = default_socket_path();
  std::string value;
  bool waits = false;
};

void define_splashctl(Command& program) {
  using Verb = Request::Verb;
  auto& options = program.values<SplashctlOptions>();
  const auto with_socket = [&options](Command command) {
    return command.option("--socket", "PATH",
                          "The player's (default: $TRIPTYCH_SOCKET or /run/bootanimation.sock)",
                          options.socket);
  };
  const auto add = [&](const char* name, const char* summary, auto run) {
    Command command = with_socket(program.subcommand(name, summary));
    command.action([run] {
      run();
      return 0;
    });
    return command;
  };

  with_socket(program).examples(
      {"splashctl progress 40", "splashctl message 'Checking the disk'", "splashctl quit --wait"});
  add("progress", "Show how far the boot has come", [&options] {
    tell_player(options.socket, {Verb::kProgress, parse_int(options.value, -100, 100)});
  }).argument("N", "From 0 to 100; a negative number fills the bar from the right", options.value);
  add("message", "Show a line of text", [&options] {
    tell_player(options.socket, {.verb = Verb::kMessage, .text = options.value});
  }).argument("TEXT", "UTF-8; an empty one takes the last away", options.value);
  add("quit", "End the animation, and leave its last frame up", [&options] {
    quit_player(options.socket, options.waits);
  }).flag("--wait", "Return only once the display is free", options.waits);
  add("console", "End any splash at once, and show the text console",
      [&options] { show_console(options.socket); });
  add("status", "Print what the player is doing",
      [&options] { tell_player(options.socket, {Verb::kStatus}); });
}

void define_psplash_write(Command& program) {
  auto& command = program.values<std::string>();
  program.argument("COMMAND", "'MSG text', 'PROGRESS n' or QUIT", command)
      .examples({"psplash-write 'PROGRESS 40'"})
      // Boot scripts call it whether or not a splash is up, and expect silence.
      .action([&command] { return write_to_fifo(default_fifo_path(), command) ? 0 : 1; });
}

/// The one word after "message" is the text, even if it looks like an option.
std::vector<char*> with_text_marked(std::vector<char*> words) {
  static char end_of_options[] = "--";
  if (words.size() >= 3 && std::string_view(words.end()[-2]) == "message" &&
      std::string_view(words.back()) != "--help" && words.back()[0] == '-')
    words.insert(words.end() - 1, end_of_options);
  return words;
}

}  // namespace
}  // namespace triptych

int main(int argc, char** argv) {
  using namespace triptych;
  if (std::string_view(program_invocation_short_name) == "psplash-write")
    return run_program("psplash-write", "Sends a psplash command to bootanimation.", argc, argv,
                       define_psplash_write);
  std::vector<char*> words = with_text_marked({argv, argv + argc});
  return run_program("splashctl", "Talks to a running bootanimation.",
                     static_cast<int>(words.size()), words.data(), define_splashctl);
}
