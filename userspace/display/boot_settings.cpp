#include "display/boot_settings.hpp"

#include <bootlogo/bootlogo.h>

#include <charconv>
#include <vector>

#include "base/error.hpp"
#include "system/folder.hpp"

namespace triptych {
namespace {

/// Splits as the kernel does: quotes keep spaces, and what follows "--" is for init.
std::vector<std::string> kernel_words(std::string_view command_line) {
  std::vector<std::string> words(1);
  bool is_quoted = false;
  for (const char character : command_line) {
    if (character == '"')
      is_quoted = !is_quoted;
    else if (is_quoted || static_cast<unsigned char>(character) > ' ')
      words.back() += character;
    else if (words.back() == "--")
      break;
    else if (!words.back().empty())
      words.emplace_back();
  }
  return words;
}

std::optional<unsigned> setting_number(std::string_view text, int base) {
  unsigned value = 0;
  const auto [stop, error] = std::from_chars(text.begin(), text.end(), value, base);
  return error == std::errc{} && stop == text.end() ? std::optional(value) : std::nullopt;
}

std::optional<int> rotation_setting(std::string_view text) {
  const auto degrees = setting_number(text, 10);
  if (!degrees || *degrees % 90 != 0 || *degrees > 270)
    return std::nullopt;
  return *degrees;
}

std::optional<Rgb> color_setting(std::string_view text) {
  if (text.starts_with('#'))
    text.remove_prefix(1);
  else if (text.starts_with("0x"))
    text.remove_prefix(2);
  return text.size() <= 6 ? setting_number(text, 16) : std::nullopt;
}

std::optional<std::string> position_setting(std::string_view text) {
  bootlogo_placement placement{};
  std::string position(text);
  if (position.empty() || bootlogo_parse_position(&placement, position.c_str()) != 0)
    return std::nullopt;
  return position;
}

std::optional<int> fbcon_rotation(const std::vector<std::string>& words) {
  std::optional<int> degrees;
  for (const std::string& word : words) {
    if (!word.starts_with("fbcon="))
      continue;
    const std::string options = ',' + word.substr(word.find('=') + 1) + ',';
    for (int turns = 0; turns < 4; ++turns) {
      if (options.find(",rotate:" + std::to_string(turns) + ',') != std::string::npos)
        degrees = 90 * turns;
    }
  }
  return degrees;
}

}  // namespace

std::string parse_logo_position(const std::string& text) {
  if (!position_setting(text))
    throw UsageError("'{}' is not a position; write it like 20,-1 or m,m", text);
  return text;
}

BootSettings parse_boot_settings(std::string_view command_line, const ModuleParameter& parameter) {
  const std::vector<std::string> words = kernel_words(command_line);
  const auto setting = [&](const std::string& name, auto parse) {
    const std::string key = "fblogo." + name + '=';
    for (auto word = words.rbegin(); word != words.rend(); ++word) {
      if (!word->starts_with(key))
        continue;
      if (auto value = parse(std::string_view(*word).substr(key.size())))
        return value;
    }
    return parse(parameter(name).value_or(""));
  };
  std::optional<int> rotation = setting("rotate", rotation_setting);
  if (!rotation)
    rotation = fbcon_rotation(words);
  return {rotation.value_or(0), setting("background", color_setting).value_or(0),
          setting("pos", position_setting).value_or(""),
          !rotation || parameter("follows_panel") == "Y"};
}

BootSettings read_boot_settings() {
  const bool has_module = sys_folder().has("module/fblogo");
  BootSettings settings =
      parse_boot_settings(proc_folder().read("cmdline").value_or(""), [&](const std::string& name) {
        return has_module ? sys_folder().read("module/fblogo/parameters/" + name) : std::nullopt;
      });
  if (settings.follows_panels && !has_module) {
    const auto turns = sys_folder().read("class/graphics/fbcon/rotate");
    settings.rotation =
        static_cast<int>(setting_number(turns.value_or(""), 10).value_or(0) % 4 * 90);
  }
  return settings;
}

}  // namespace triptych
