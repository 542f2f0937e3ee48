#pragma once

#include <cstddef>
#include <string_view>

namespace triptych {

/// One decoded character. A byte that begins no valid sequence is U+FFFD, of length 1.
struct Utf8Character {
  char32_t code;
  std::size_t length;
  bool is_valid;
};

/// Decodes the start of a text that is not empty.
Utf8Character first_character(std::string_view text);

}  // namespace triptych
