#include "text.hpp"

namespace triptych::uefi {
namespace {

bool take_prefix(std::string_view& bytes, std::string_view prefix) {
  const bool found = slice(bytes, 0, prefix.size()) == prefix;
  bytes.remove_prefix(found ? prefix.size() : 0);
  return found;
}

char32_t take_byte(std::string_view& bytes) {
  const auto byte = static_cast<unsigned char>(bytes.front());
  bytes.remove_prefix(1);
  return byte;
}

bool is_surrogate(char32_t code) { return code >= 0xd800 && code < 0xe000; }

char32_t take_utf8(std::string_view& bytes) {
  const char32_t lead = take_byte(bytes);
  if (lead < 0x80) {
    return lead;
  }
  if (lead < 0xc2 || lead > 0xf4) {
    return kReplacement;
  }
  const int following = 1 + (lead >= 0xe0) + (lead >= 0xf0);
  char32_t code = lead & 0x3f >> following;
  for (int i = 0; i < following; ++i) {
    if (bytes.empty() || (bytes.front() & 0xc0) != 0x80) {
      return kReplacement;
    }
    code = code << 6 | (take_byte(bytes) & 0x3f);
  }
  const bool overlong = (following == 2 && code < 0x800) || (following == 3 && code < 0x10000);
  return overlong || is_surrogate(code) || code > 0x10ffff ? kReplacement : code;
}

char32_t take_unit(std::string_view& bytes, Encoding encoding) {
  if (bytes.size() < 2) {
    bytes = {};
    return kReplacement;
  }
  const char32_t first = take_byte(bytes);
  const char32_t second = take_byte(bytes);
  return encoding == Encoding::kUtf16Big ? first << 8 | second : second << 8 | first;
}

char32_t take_utf16(std::string_view& bytes, Encoding encoding) {
  const char32_t high = take_unit(bytes, encoding);
  if (!is_surrogate(high)) {
    return high;
  }
  std::string_view rest = bytes;
  const char32_t low = take_unit(rest, encoding);
  if (high >= 0xdc00 || low < 0xdc00 || low >= 0xe000) {
    return kReplacement;
  }
  bytes = rest;
  return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}

}  // namespace

Encoding take_encoding(std::string_view& bytes) {
  if (take_prefix(bytes, "\xff\xfe")) {
    return Encoding::kUtf16Little;
  }
  if (take_prefix(bytes, "\xfe\xff")) {
    return Encoding::kUtf16Big;
  }
  // With no mark, the first character is ASCII, and so half of it is zero in UTF-16.
  if (take_prefix(bytes, "\xef\xbb\xbf") || bytes.size() < 2 || !bytes[0] == !bytes[1]) {
    return Encoding::kUtf8;
  }
  return bytes[0] ? Encoding::kUtf16Little : Encoding::kUtf16Big;
}

char32_t take_character(std::string_view& bytes, Encoding encoding) {
  return encoding == Encoding::kUtf8 ? take_utf8(bytes) : take_utf16(bytes, encoding);
}

}  // namespace triptych::uefi
