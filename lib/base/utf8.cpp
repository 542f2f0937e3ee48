#include "base/utf8.hpp"

#include <array>
#include <bit>

namespace triptych {

Utf8Character first_character(std::string_view text) {
  constexpr Utf8Character kInvalid{U'\ufffd', 1, false};
  constexpr std::array<char32_t, 5> kLowestCode{0, 0, 0x80, 0x800, 0x10000};

  const auto lead = static_cast<unsigned char>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length == 0)
    return {lead, 1, true};
  if (length == 1 || length > 4 || length > text.size())
    return kInvalid;

  char32_t code = lead & (0x7fU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xc0) != 0x80)
      return kInvalid;
    code = code << 6 | (byte & 0x3f);
  }
  const bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
  if (code < kLowestCode[length] || code > 0x10ffff || is_surrogate)
    return kInvalid;
  return {code, length, true};
}

}  // namespace triptych
