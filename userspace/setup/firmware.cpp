#include "setup/firmware.hpp"

#include <strings.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include <algorithm>
#include <cstdio>

#include "base/bytes.hpp"
#include "base/error.hpp"
#include "setup/programs.hpp"

namespace triptych::setup {
namespace {

int number_in(const System& system, const std::string& path) {
  return static_cast<int>(std::strtol(system.read(path).c_str(), nullptr, 10));
}

std::optional<Size> size_in(const std::string& text) {
  char* rest = nullptr;
  const auto width = static_cast<int>(std::strtol(text.c_str(), &rest, 10));
  const auto height = static_cast<int>(*rest != 0 ? std::strtol(rest + 1, nullptr, 10) : 0);
  return width > 0 && height > 0 ? std::optional(Size{width, height}) : std::nullopt;
}

std::optional<Size> panel_size(const System& system) {
  for (const std::string& connector : system.list("/sys/class/drm")) {
    const std::string folder = "/sys/class/drm/" + connector;
    if (system.read(folder + "/status") != "connected\n")
      continue;
    if (const std::optional<Size> size = size_in(system.read(folder + "/modes")))
      return size;
  }
  return size_in(system.read("/sys/class/graphics/fb0/virtual_size"));
}

/// efibootmgr writes a path bare, or as File(PATH), with any optional data straight after it.
std::string file_in(std::string line) {
  std::string lower = line;
  std::ranges::transform(lower, lower.begin(), [](unsigned char c) { return std::tolower(c); });
  const std::size_t start = line.find('\\'), end = lower.find(".efi", start);
  if (end == line.npos)
    return {};
  std::ranges::replace(line, '\\', '/');
  return line.substr(start, end + 4 - start);
}

bool is_same_file(const std::string& one, const std::string& other) {
  return ::strcasecmp(one.c_str(), other.c_str()) == 0;
}

/// efibootmgr's options for the partition that is mounted here, or nothing.
Strings partition_options(const std::string& folder) {
  struct stat status {};
  if (::stat(folder.c_str(), &status) != 0)
    return {};
  const std::string device =
      fmt::format("/sys/dev/block/{}:{}", major(status.st_dev), minor(status.st_dev));
  const std::string partition(trimmed(System("").read(device + "/partition")));
  if (partition.empty())
    return {};
  const std::string disk = std::filesystem::canonical(device).parent_path().filename();
  return {"--disk", "/dev/" + disk, "--part", partition};
}

Strings delete_command(const BootEntry& entry) {
  return {"efibootmgr", "--quiet", "--bootnum", entry.number, "--delete-bootnum"};
}

}  // namespace

bool needs_signatures(const System& system) {
  const std::string lockdown = system.read("/sys/kernel/security/lockdown");
  const std::string secure_boot =
      system.read("/sys/firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c");
  return (!lockdown.empty() && !holds(lockdown, "[none]")) || secure_boot.ends_with('\1') ||
         system.read("/sys/module/module/parameters/sig_enforce") == "Y\n";
}

std::optional<Size> screen_size(const System& system) {
  const std::optional<Size> size = panel_size(system);
  const int quarter_turns = number_in(system, "/sys/class/graphics/fbcon/rotate");
  return size ? std::optional(turned(*size, quarter_turns % 2 * 90)) : size;
}

FirmwareLogo firmware_logo(const System& system, Size screen) {
  const std::string folder = "/sys/firmware/acpi/bgrt/";
  const std::string bmp = system.read(folder + "image");
  constexpr std::size_t kWidth = 18, kHeight = 22;
  if (bmp.size() < kHeight + 4 || !bmp.starts_with("BM"))
    throw Error("{}: this firmware publishes no logo; name a picture", system.at(folder + "image"));
  const auto side = [&](std::size_t offset) {
    return static_cast<int>(read_u32(bytes_of(bmp), offset) & 0x7fff);
  };

  FirmwareLogo logo{system.at(folder + "image"), number_in(system, folder + "xoffset"),
                    number_in(system, folder + "yoffset")};
  // The offsets are for the firmware's own mode. If that was another, go by where vendors put
  // logos.
  const int centred = (screen.width - side(kWidth)) / 2;
  if (std::abs(logo.x - centred) > 1) {
    logo.x = std::max(0, centred);
    logo.y = std::max(0, screen.height * 382 / 1000 - side(kHeight) / 2);
  }
  return logo;
}

BootEntries boot_entries(const System& system) {
  if (!system.is_booted())
    return {};
  const Strings lines = lines_of(ask({"efibootmgr", "--verbose"}).text);
  const auto after = [&](const std::string& start) {
    const auto line =
        std::ranges::find_if(lines, [&](auto& each) { return each.starts_with(start); });
    return line != lines.end() ? std::string(trimmed(line->substr(start.size()))) : "";
  };
  BootEntries found{.current = file_in(after("Boot" + after("BootCurrent:").append("*")))};
  std::string order = after("BootOrder:");
  std::ranges::replace(order, ',', ' ');
  for (const std::string& number : words_of(order))
    found.entries.push_back({number, file_in(after("Boot" + number))});
  return found;
}

bool add_boot_entry(Changes& changes, const std::string& esp, const std::string& file) {
  const System& system = changes.system();
  const std::vector<BootEntry> entries = boot_entries(system).entries;
  const Strings partition = entries.empty() ? Strings() : partition_options(esp);
  if (partition.empty())
    return false;
  if (is_same_file(entries.front().file, file))
    return true;

  remove_boot_entries(changes, file);
  Strings command{"efibootmgr", "--quiet", "--create", "--label", "Triptych", "--loader", file};
  std::ranges::replace(command.back(), '/', '\\');
  command.insert(command.end(), partition.begin(), partition.end());
  const auto undo = [&system, file] {
    for (const BootEntry& entry : boot_entries(system).entries) {
      if (is_same_file(entry.file, file))
        run_or_throw(delete_command(entry));
    }
  };
  changes.act(
      "run " + join(command), [&] { run_or_throw(command); }, undo);
  return true;
}

void remove_boot_entries(Changes& changes, const std::string& file) {
  for (const BootEntry& entry : boot_entries(changes.system()).entries) {
    const Strings command = delete_command(entry);
    if (is_same_file(entry.file, file))
      changes.act(
          "run " + join(command), [&] { run_or_throw(command); }, nullptr);
  }
}

}  // namespace triptych::setup
