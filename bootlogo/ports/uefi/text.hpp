#pragma once

// Strings for a program with no heap and no exceptions.

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace triptych::uefi {

inline constexpr char32_t kReplacement = 0xfffd;

/// UTF-8 text of at most `Capacity` bytes. What does not fit is dropped, and `overflowed` says so.
template <std::size_t Capacity>
class Text {
 public:
  constexpr Text() = default;
  constexpr Text(std::string_view text) { *this << text; }

  constexpr Text& operator<<(std::string_view text) {
    for (const char byte : text) {
      push(byte);
    }
    return *this;
  }

  constexpr Text& operator<<(std::size_t number) {
    if (number >= 10) {
      *this << number / 10;
    }
    push(static_cast<char>('0' + number % 10));
    return *this;
  }

  constexpr void append_character(char32_t code) {
    int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    push(static_cast<char>(following ? 0xff80 >> following | code >> 6 * following : code));
    while (following--) {
      push(static_cast<char>(0x80 | (code >> 6 * following & 0x3f)));
    }
  }

  constexpr std::string_view view() const { return {bytes_, size_}; }
  constexpr const char* c_str() const { return bytes_; }
  constexpr bool overflowed() const { return overflowed_; }

 private:
  constexpr void push(char byte) {
    if (size_ == Capacity) {
      overflowed_ = true;
    } else {
      bytes_[size_++] = byte;
    }
  }

  char bytes_[Capacity + 1] = {};
  std::size_t size_ = 0;
  bool overflowed_ = false;
};

enum class Encoding { kUtf8, kUtf16Little, kUtf16Big };

/// Removes any byte-order mark from `bytes`, and tells how the rest is encoded.
Encoding take_encoding(std::string_view& bytes);

/// Removes the first character of `bytes`, which is not empty. A bad one gives `kReplacement`.
char32_t take_character(std::string_view& bytes, Encoding encoding = Encoding::kUtf8);

/// Writes UTF-16 and a NUL to `out`, which holds `text.size() + 1` units. Returns the length.
/// gnu-efi's CHAR16 is one 16-bit type or another, by its version.
template <typename Unit>
std::size_t to_utf16(std::string_view text, Unit* out) {
  static_assert(sizeof(Unit) == 2);
  std::size_t length = 0;
  while (!text.empty()) {
    char32_t code = take_character(text);
    if (code >= 0x10000) {
      out[length++] = 0xd800 | (code - 0x10000) >> 10;
      code = 0xdc00 | (code & 0x3ff);
    }
    out[length++] = code;
  }
  out[length] = 0;
  return length;
}

/// Up to `count` bytes from `start` on. `substr` would link the code that throws.
constexpr std::string_view slice(std::string_view text, std::size_t start,
                                 std::size_t count = std::string_view::npos) {
  text.remove_prefix(start < text.size() ? start : text.size());
  return {text.data(), count < text.size() ? count : text.size()};
}

}  // namespace triptych::uefi
