#include "base/parse.hpp"

#include <charconv>
#include <optional>

#include "base/error.hpp"
#include "base/limits.hpp"

namespace triptych {
namespace {

template <typename Number>
std::optional<Number> whole_number(std::string_view text, int base = 10) {
  Number value{};
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value, base);
  return error == std::errc{} && stop == end ? std::optional(value) : std::nullopt;
}

}  // namespace

int parse_int(std::string_view text, int lowest, int highest) {
  const auto value = whole_number<int>(text);
  if (!value || *value < lowest || *value > highest)
    throw UsageError("'{}' is not a whole number from {} to {}", text, lowest, highest);
  return *value;
}

std::function<int(std::string_view)> int_between(int lowest, int highest) {
  return [=](std::string_view text) { return parse_int(text, lowest, highest); };
}

Size parse_size(std::string_view text) {
  if (const std::size_t cross = text.find_first_of("xX"); cross != std::string_view::npos) {
    const auto width = whole_number<std::int64_t>(text.substr(0, cross));
    const auto height = whole_number<std::int64_t>(text.substr(cross + 1));
    if (width > 0 && height > 0)
      return checked_picture_size(*width, *height, "size");
  }
  throw UsageError("'{}' is not a size; write it like 1280x800", text);
}

Rgb parse_color(std::string_view text) {
  const std::string_view digits = text.starts_with('#') ? text.substr(1) : text;
  const auto color = whole_number<Rgb>(digits, 16);
  if (!color || digits.size() != 6)
    throw UsageError("'{}' is not a colour; write it like '#1a2b3c'", text);
  return *color;
}

int parse_rotation(std::string_view text) {
  const auto degrees = whole_number<int>(text);
  if (!degrees || *degrees % 90 != 0 || *degrees < -270 || *degrees > 360)
    throw UsageError("'{}' is not a rotation; use 0, 90, 180 or 270 degrees clockwise", text);
  return (*degrees + 360) % 360;
}

Fit parse_fit(std::string_view text) {
  if (text == "center")
    return Fit::kCenter;
  if (text == "contain")
    return Fit::kContain;
  if (text == "cover")
    return Fit::kCover;
  if (text == "stretch")
    return Fit::kStretch;
  if (text == "shrink")
    return Fit::kShrink;
  throw UsageError("'{}' is not a fit; use center, contain, cover, stretch or shrink", text);
}

}  // namespace triptych
