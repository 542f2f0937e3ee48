#include "base/parse.hpp"

#include <strings.h>

#include <array>
#include <charconv>
#include <optional>

#include "base/error.hpp"
#include "base/limits.hpp"

namespace triptych {
namespace {

/// As CSS has them.
constexpr auto kColorNames = std::to_array<std::pair<std::string_view, Rgb>>(
    {{"black", 0x000000},  {"white", 0xffffff},   {"gray", 0x808080},    {"grey", 0x808080},
     {"silver", 0xc0c0c0}, {"red", 0xff0000},     {"maroon", 0x800000},  {"orange", 0xffa500},
     {"yellow", 0xffff00}, {"olive", 0x808000},   {"lime", 0x00ff00},    {"green", 0x008000},
     {"aqua", 0x00ffff},   {"cyan", 0x00ffff},    {"teal", 0x008080},    {"blue", 0x0000ff},
     {"navy", 0x000080},   {"fuchsia", 0xff00ff}, {"magenta", 0xff00ff}, {"purple", 0x800080}});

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
  for (const auto& [name, color] : kColorNames) {
    if (name.size() == text.size() && ::strncasecmp(name.data(), text.data(), name.size()) == 0)
      return color;
  }
  std::string_view digits = text;
  for (const std::string_view prefix : {"#", "0x"})
    digits.remove_prefix(text.starts_with(prefix) ? prefix.size() : 0);
  const auto color = whole_number<Rgb>(digits, 16);
  if (color && digits.size() == 6)
    return *color;
  // Each digit stands for two.
  if (color && digits.size() == 3 && !text.starts_with("0x"))
    return ((*color & 0xf00) << 8 | (*color & 0xf0) << 4 | (*color & 0xf)) * 0x11;
  throw UsageError("'{}' is not a colour; write it like 1a2b3c, '#1a2b3c', '#fff' or white", text);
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
