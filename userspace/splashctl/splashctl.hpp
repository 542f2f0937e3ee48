#pragma once

#include <string>

#include "control/request.hpp"
#include "prompt/question.hpp"

namespace triptych {

/// Sends a request, and prints the answer. Throws if there is no player.
void tell_player(const std::string& socket, const Request& request);

/// Asks the player to end. If it `waits`, the display is free once this returns.
void quit_player(const std::string& socket, bool waits);

/// Ends any player, and shows the text console, whichever stage had the screen.
void show_console(const std::string& socket);

/// Asks, and prints the answer with no newline. Throws if there is none.
void ask_and_print(const std::string& socket, const Question& question);

}  // namespace triptych
