#include "splashctl/splashctl.hpp"

#include <cstdio>

#include "control/client.hpp"
#include "display/console.hpp"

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
  try {
    ControlClient player(socket);
    player.ask({Request::Verb::kConsole});
    player.await_end();
  } catch (const NoPlayer&) {
    if (!Console().give_back())
      throw errno_error("/dev/tty0", "show the text console");
  } catch (const Error&) {
    // Whoever asks for the console needs it most when the player hangs.
    Console().give_back();
    throw;
  }
}

}  // namespace triptych
