#include "bootart/text.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <filesystem>

#include "base/error.hpp"

namespace triptych::bootart {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Removes the leading digits from `text`, and returns them without their leading zeros.
std::string_view take_number(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

}  // namespace

std::string size_text(Size size) { return fmt::format("{}x{}", size.width, size.height); }

std::string bytes_text(std::uint64_t count) {
  if (count < 1024)
    return counted(count, "byte");
  const double kibibytes = static_cast<double>(count) / 1024;
  return kibibytes < 1024 ? fmt::format("{:.1f} KiB", kibibytes)
                          : fmt::format("{:.1f} MiB", kibibytes / 1024);
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string lowered(std::string text) {
  for (char& c : text)
    c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return text;
}

std::string lower_extension(const std::string& path) {
  return lowered(std::filesystem::path(path).extension());
}

std::uint64_t parse_byte_count(const std::string& text) {
  const std::string lower = lowered(text);
  const bool is_hex = lower.starts_with("0x");
  std::uint64_t count = 0;
  const auto [rest, error] = std::from_chars(lower.data() + (is_hex ? 2 : 0),
                                             lower.data() + lower.size(), count, is_hex ? 16 : 10);
  const std::string unit = rest;
  if (error == std::errc() && count > 0 && (unit.empty() || unit == "b"))
    return count;
  int shift = 0;
  for (const std::string prefix : {"k", "m", "g"}) {
    shift += 10;
    const bool is_unit = unit == prefix || unit == prefix + 'b' || unit == prefix + "ib";
    if (is_unit && error == std::errc() && count > 0 && count <= UINT64_MAX >> shift)
      return count << shift;
  }
  throw UsageError("'{}' is not a number of bytes; write it as 1048576, 0x100000 or 1M", text);
}

bool counts_before(std::string_view a, std::string_view b) {
  const bool is_before_bytewise = a < b;
  while (!a.empty() && !b.empty()) {
    if (is_digit(a.front()) && is_digit(b.front())) {
      const std::string_view left = take_number(a);
      const std::string_view right = take_number(b);
      if (left != right)
        return std::pair(left.size(), left) < std::pair(right.size(), right);
    } else if (a.front() != b.front()) {
      return a < b;
    } else {
      a.remove_prefix(1);
      b.remove_prefix(1);
    }
  }
  return a.empty() && b.empty() ? is_before_bytewise : a.empty();
}

}  // namespace triptych::bootart
