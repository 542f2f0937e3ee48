// What the kernel is told.

#include <bootlogo/handover.h>

#include "settings.hpp"

namespace triptych::uefi {
namespace {

using std::string_view;

/// Each keeps text off the screen until a later stage acts, which may never come.
constexpr string_view kHidingWords[] = {
    "quiet",
    "video=efifb:off",
    "video=simplefb:off",
    "initcall_blacklist=simpledrm_platform_driver_init",
    "initcall_blacklist=efidrm_platform_driver_init",
    "initcall_blacklist=simpledrm_platform_driver_init,efidrm_platform_driver_init",
};

/// Removes what comes before the first `separator` that is not in quotes, and that separator.
string_view take_item(string_view& text, char separator) {
  std::size_t size = 0;
  for (bool quoted = false; size < text.size() && (quoted || text[size] != separator); ++size) {
    quoted ^= text[size] == '"';
  }
  const string_view item = slice(text, 0, size);
  text = slice(text, size + 1);
  return item;
}

void append_unless_hiding(CommandLine& line, string_view word) {
  constexpr string_view kFbcon = "fbcon=";
  if (word.starts_with(kFbcon)) {
    for (string_view options = slice(word, kFbcon.size()); !options.empty();) {
      if (const string_view option = take_item(options, ','); !option.starts_with("map:")) {
        line << " " << kFbcon << option;
      }
    }
    return;
  }
  bool is_hiding = word.empty();
  for (const string_view hiding : kHidingWords) {
    is_hiding |= word == hiding;
  }
  if (!is_hiding) {
    line << " " << word;
  }
}

}  // namespace

CommandLine kernel_command_line(const Settings& settings, Complain complain) {
  char line[kMaxCommandLine + 1] = {};
  __builtin_memcpy(line, settings.cmdline.c_str(), settings.cmdline.view().size());
  if (bootlogo_pass_mode(line, sizeof line, settings.mode) != 0 ||
      bootlogo_pass_placement(line, sizeof line, &settings.placement) != 0) {
    complain("triptych.conf: cmdline has no room for the logo's settings; shorten it");
  }
  return {line};
}

CommandLine without_splash(const CommandLine& line) {
  CommandLine plain("nosplash");
  for (string_view rest = line.view(); !rest.empty();) {
    if (rest.starts_with("-- ")) {
      return plain << " " << rest;
    }
    append_unless_hiding(plain, take_item(rest, ' '));
  }
  return plain;
}

}  // namespace triptych::uefi
