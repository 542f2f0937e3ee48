#include "splashctl/splashctl.hpp"

#include <cstdio>

#include "base/log.hpp"
#include "base/output.hpp"
#include "control/client.hpp"
#include "display/console.hpp"
#include "display/fbcon.hpp"

namespace triptych {

void tell_player(const std::string& socket, const Request& request) {
  std::fputs(ControlClient(socket).ask(request).c_str(), stdout);
}

void quit_player(const std::string& socket, bool waits) {
  ControlClient player(socket);
  player.ask({Request::Verb::kQuit});
  if (waits)
    player.await_end();
}

void show_console(const std::string& socket) {
  std::optional<ControlClient> player;
  try {
    player.emplace(socket);
    player->ask({Request::Verb::kConsole});
    player->await_end();
    return;
  } catch (const NoPlayer&) {
    // An earlier stage's picture may be up.
  } catch (const Error&) {
    // Whoever asks for the console needs it most when the player hangs.
    if (!player || !player->kill_if_hung()) {
      Console().give_back();
      throw;
    }
    warn("the player did not answer, and has been killed");
  }
  if (!Console().give_back())
    throw errno_error("/dev/tty0", "show the text console");
  keep_consoles_mapped();
}

void ask_and_print(const std::string& socket, const Question& question) {
  Secret answer;
  if (ask(socket, question, answer) != Outcome::kAnswered)
    throw Error("the question was cancelled");
  // Not through stdio, whose buffer would keep a copy.
  write_all(STDOUT_FILENO, bytes_of(answer.text()), "standard output");
}

}  // namespace triptych
