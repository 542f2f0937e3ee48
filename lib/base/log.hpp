#pragma once

#include <string>
#include <string_view>

namespace triptych {

/// Writes control characters and broken UTF-8 as \xNN, so that a user's text stays one plain line.
std::string printable(std::string_view text);

/// Writes "PROGRAM: message" to standard error, as one line whatever the message holds.
void log_line(std::string_view message);

/// Writes "PROGRAM: warning: message" in the same way.
void warn(std::string_view message);

}  // namespace triptych
