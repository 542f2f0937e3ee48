#include "base/log.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <cstdio>

#include "base/utf8.hpp"

namespace triptych {

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    const std::string_view bytes = text.substr(0, character.length);
    const bool is_control =
        character.code < 0x20 || (character.code >= 0x7f && character.code < 0xa0);
    if (character.is_valid && !is_control) {
      result += bytes;
    } else {
      for (const char byte : bytes)
        result += fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
    }
    text.remove_prefix(character.length);
  }
  return result;
}

void log_line(std::string_view message) {
  const std::string line = printable(fmt::format("{}: {}", program_invocation_short_name, message));
  std::fputs((line + '\n').c_str(), stderr);
}

void warn(std::string_view message) { log_line(fmt::format("warning: {}", message)); }

}  // namespace triptych
