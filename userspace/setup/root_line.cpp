#include "setup/root_line.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace triptych::setup {
namespace {

/// A btrfs root is found only with its subvolume.
std::string root_flags(std::string options) {
  std::ranges::replace(options, ',', ' ');
  Strings flags = words_of(options);
  std::erase_if(flags, [](const std::string& flag) { return !flag.starts_with("subvol"); });
  return flags.empty() ? "" : " rootflags=" + join(flags, ",");
}

}  // namespace

std::string configured_line(const System& system) {
  Strings lines = lines_of(system.read("/etc/kernel/cmdline"));
  std::erase_if(lines, [](const std::string& line) { return line.starts_with('#'); });
  return std::string(trimmed(join(lines)));
}

std::string inferred_line(const System& system) {
  if (system.is_booted()) {
    Strings words = words_of(system.read("/proc/cmdline"));
    std::erase_if(words, [](const std::string& word) {
      return word.starts_with("BOOT_IMAGE=") || word.starts_with("initrd=") || word == "nosplash";
    });
    return join(words);
  }
  for (const std::string& line : lines_of(system.read("/etc/fstab"))) {
    Strings fields = words_of(line);
    fields.resize(4);
    if (fields[1] == "/" && !fields[0].starts_with('#'))
      return fmt::format("root={} ro{}", fields[0], root_flags(fields[3]));
  }
  throw Error("{}: names no root; give --cmdline 'root=...'", system.at("/etc/fstab"));
}

}  // namespace triptych::setup
