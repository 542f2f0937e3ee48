#include "setup/esp.hpp"

#include <strings.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "setup/firmware.hpp"
#include "setup/kernels.hpp"
#include "setup/programs.hpp"
#include "setup/root_line.hpp"

namespace triptych::setup {
namespace {

namespace fs = std::filesystem;

constexpr const char* kFolderRecord = "/etc/triptych/esp";
constexpr const char* kGivenLineRecord = "/etc/triptych/esp-has-own-cmdline";
constexpr const char* kPrivateRecord = "/etc/triptych/esp-takes-private";
constexpr const char* kFallbackLoader = "/EFI/BOOT/BOOTX64.EFI";
constexpr const char* kCopyScript = "uefi/copy-kernel";
constexpr const char* kCopyHooks[] = {"/etc/initramfs/post-update.d/triptych",
                                      "/etc/kernel/postinst.d/zz-triptych",
                                      "/etc/kernel/postrm.d/zz-triptych"};
/// Each key of triptych.conf that names a copy, and the copy's name.
constexpr std::pair<const char*, const char*> kCopies[] = {{"kernel", "vmlinuz"},
                                                           {"initrd", "initrd.img"},
                                                           {"old_kernel", "vmlinuz.old"},
                                                           {"old_initrd", "initrd.img.old"}};

std::string ours(std::string_view name) { return fmt::format("EFI/triptych/{}", name); }

bool sets_key(const std::string& line, std::string_view key) {
  const std::string name(trimmed(line.substr(0, line.find('='))));
  return holds(line, "=") && ::strcasecmp(name.c_str(), std::string(key).c_str()) == 0;
}

std::string built_loader(const System& system) {
  return system.prefix() + "/lib/triptych/triptychx64.efi";
}

/// Each is a copy, and not a link, so that the loader gets new kernels after Triptych is gone.
void write_copy_hooks(Changes& changes) {
  for (const char* hook : kCopyHooks)
    changes.write_program(hook, text_of(read_file(own_file(kCopyScript))));
}

/// Deleting a file leaves its bytes on the disk.
void wipe(const std::string& path) {
  const std::string zeros(fs::file_size(path), '\0');
  if (!(std::ofstream(path, std::ios::in | std::ios::binary) << zeros << std::flush))
    throw Error("{}: cannot be overwritten", path);
  ::sync();
  fs::remove(path);
}

}  // namespace

Esp::Esp(const System& system, EspOptions options) : system_(system), options_(std::move(options)) {
  if (folder().empty())
    options_.folder = trimmed(system.read(kFolderRecord));
  if (folder().empty() || !options_.cmdline.empty())
    return;
  next_ = options_.next.empty() ? setting("next") : options_.next;
  if (next_.empty() && (setting("kernel").empty() || exposes_secret()))
    next_ = find_own_loader();
  std::ranges::replace(next_, '\\', '/');
}

std::string Esp::setting(std::string_view key) const {
  std::string value;
  for (const std::string& line : lines_of(system_.read(settings_file()))) {
    if (sets_key(line, key))
      value = trimmed(line.substr(line.find('=') + 1));
  }
  return value;
}

/// Every other line is the user's, and stays. A key with no value goes.
void Esp::set(Changes& changes, const Settings& settings) const {
  const std::string before = system_.read(settings_file());
  if (holds(before, std::string_view("\0", 1)))
    throw Error("{}: is UTF-16; save it as UTF-8", system_.at(settings_file()));
  Strings lines = lines_of(before);
  if (lines.back().empty())
    lines.pop_back();
  for (const auto& setting : settings) {
    std::erase_if(lines, [&](const std::string& line) { return sets_key(line, setting.first); });
    if (setting.second)
      lines.push_back(setting.first + " = " + *setting.second);
  }
  if (lines.empty())
    changes.remove(settings_file());
  else
    changes.write(settings_file(), join_lines(lines) + '\n');
}

bool Esp::is_our_loader(const std::string& path) const {
  return holds(system_.read(folder() + path), "triptych-loader: ");
}

std::string Esp::find_own_loader() const {
  const BootEntries firmware = boot_entries(system_);
  Strings files{firmware.current};
  for (const std::string& line : lines_of(system_.read("/etc/os-release"))) {
    if (!line.starts_with("ID="))
      continue;
    std::string id = line.substr(3);
    std::erase(id, '"');
    files.insert(files.end(), {"/EFI/" + id + "/shimx64.efi", "/EFI/" + id + "/grubx64.efi"});
  }
  files.insert(files.end(), {"/EFI/systemd/systemd-bootx64.efi", kFallbackLoader});
  for (const std::string& file : files) {
    if (!file.empty() && system_.has(folder() + file) && !is_our_loader(file))
      return file;
  }
  return {};
}

bool Esp::exposes_secret() const {
  if (folder().empty() || !system_.has(folder() + '/' + ours("initrd.img")) ||
      options_.copies_private_initramfs || system_.has(kPrivateRecord))
    return false;
  const std::string copy = system_.read(folder() + '/' + ours("initrd.img"));
  return std::ranges::any_of(installed_kernels(system_), [&](const Kernel& kernel) {
    return !kernel.initramfs.empty() &&
           (fs::status(system_.at(kernel.initramfs)).permissions() & fs::perms::others_read) ==
               fs::perms::none &&
           system_.read(kernel.initramfs) == copy;
  });
}

void Esp::check() const {
  if (folder().empty())
    return;
  if (!folder().starts_with('/'))
    throw UsageError("--esp: '{}' is not an absolute path, such as /boot/efi", folder());
  if (!system_.has(folder()))
    throw Error("{}: no such folder; mount the EFI partition there", system_.at(folder()));
  system_.need_inside(folder() + "/EFI/triptych");
  if (!system_.has(built_loader(system_)))
    throw Error("{}: no such file; install triptych-uefi", system_.at(built_loader(system_)));
  if (!next_.empty() && !system_.has(folder() + '/' + next_))
    throw Error("{}: no such loader on the EFI partition; name it with --next", next_);
  if (next_.empty())
    line_with({});
}

/// The system's command line wins over the loader's, unless the user gave that one.
std::string Esp::line_with(const Strings& words) const {
  std::string line = options_.cmdline;
  if (line.empty() && !system_.has(kGivenLineRecord))
    line = configured_line(system_);
  if (line.empty())
    line = kernel_line();
  if (line.empty())
    line = inferred_line(system_);
  std::ranges::replace(line, '\n', ' ');
  for (const std::string& word : words_of(line))
    line = hides_console(word) && !has(words, word) ? without_word(line, word) : line;
  for (const std::string& word : words)
    line = with_word(line, word);
  return std::string(trimmed(line));
}

/// Firmware with no boot entry starts BOOTX64.EFI. Another loader of that name stays.
void Esp::copy_loader(Changes& changes) const {
  const std::string loader = system_.read(built_loader(system_));
  changes.write(folder() + kLoader, loader);
  if (!system_.has(folder() + kFallbackLoader) || is_our_loader(kFallbackLoader))
    changes.write(folder() + kFallbackLoader, loader);
}

Esp::Settings Esp::copy_logos(Changes& changes, const Kit& kit) const {
  Settings settings;
  for (const std::string key : {"logo", "logo2"}) {
    const std::string name = key + ".bmp", path = folder() + '/' + ours(name);
    if (kit.contains(name))
      changes.write(path, kit.at(name));
    else
      changes.remove(path);
    settings.emplace_back(key, kit.contains(name) ? ours(name) : "");
  }
  return settings;
}

void Esp::copy_kernels(Changes& changes) const {
  const std::string script = own_file(kCopyScript);
  write_copy_hooks(changes);
  for (const auto& [key, name] : kCopies)
    changes.remember(folder() + '/' + ours(name));
  const auto copy = [&] {
    const Answer copied = ask({"env", "TRIPTYCH_ROOT=" + system_.at(""), script, "--or-fail"});
    if (!copied.is_success)
      throw Error("{}", trimmed(copied.text));
  };
  changes.act("copy the two newest kernels to " + system_.at(folder() + '/' + ours("")), copy, {});
}

/// Not undone: by now the loader starts another.
void Esp::drop_kernels(Changes& changes) const {
  const bool was_exposed = exposes_secret();
  for (const char* hook : kCopyHooks)
    changes.remove(hook);
  changes.keep();
  for (const auto& [key, name] : kCopies) {
    if (const std::string path = folder() + '/' + ours(name); system_.has(path))
      changes.act(
          "wipe " + system_.at(path), [&] { wipe(system_.at(path)); }, nullptr);
  }
  if (was_exposed)
    warn(
        "the EFI partition had a copy of a private initramfs; if that holds a key, change the key");
}

void Esp::install(Changes& changes, const Kit& kit, const Strings& words) const {
  if (folder().empty())
    return;
  changes.write(kFolderRecord, folder() + '\n');
  if (!options_.cmdline.empty())
    changes.write(kGivenLineRecord, "");
  if (options_.copies_private_initramfs)
    changes.write(kPrivateRecord, "");
  if (next_.empty())
    copy_kernels(changes);

  const auto if_direct = [&](const std::string& value) {
    return next_.empty() ? std::optional(value) : std::nullopt;
  };
  Settings settings = copy_logos(changes, kit);
  settings.emplace_back("next", next_.empty() ? std::nullopt : std::optional(next_));
  for (const auto& [key, name] : kCopies)
    settings.emplace_back(key, if_direct(ours(name)));
  settings.emplace_back("cmdline", if_direct(next_.empty() ? line_with(words) : ""));
  copy_loader(changes);
  set(changes, settings);

  if (needs_signatures(system_)) {
    warn("Secure Boot starts the loader only once you have signed it; --firmware-logo needs none");
  } else if (next_.empty() || !add_boot_entry(changes, folder(), kLoader)) {
    fmt::print(
        "To have the firmware start the loader, once:\n  efibootmgr --create --disk DISK --part N "
        "--label Triptych --loader '\\EFI\\triptych\\triptychx64.efi'\n");
  }
}

void Esp::finish(Changes& changes) const {
  if (!next_.empty())
    drop_kernels(changes);
}

void Esp::refresh(Changes& changes, const Strings& words) const {
  if (system_.has(kCopyHooks[0]))
    write_copy_hooks(changes);
  if (!is_mounted())
    return;
  if (next_.empty()) {
    set(changes, {{"cmdline", line_with(words)}});
    if (exposes_secret())
      warn("the EFI partition has a copy of a private initramfs; see 'triptych-setup doctor'");
  } else if (setting("next").empty() && system_.has(built_loader(system_))) {
    // The copies have exposed a secret, and the system has a loader of its own that needs none.
    copy_loader(changes);
    Settings settings{{"next", next_}, {"cmdline", std::nullopt}};
    for (const auto& [key, name] : kCopies)
      settings.emplace_back(key, std::nullopt);
    set(changes, settings);
    drop_kernels(changes);
  }
}

void Esp::uninstall(Changes& changes) const {
  if (folder().empty())
    return;
  if (!is_mounted()) {
    warn(system_.at(settings_file()) + ": no such file, so the loader is as it was");
    return;
  }
  if (next_.empty()) {
    refresh(changes, {});
    set(changes, copy_logos(changes, {}));
    fmt::print("The loader stays in {}, with no logo. triptych-setup(8) says how to remove it.\n",
               printable(system_.at(folder())));
    return;
  }

  copy_logos(changes, {});
  Settings settings{{"logo", {}}, {"logo2", {}}, {"next", {}}, {"cmdline", {}}};
  for (const auto& [key, name] : kCopies)
    settings.emplace_back(key, std::nullopt);
  set(changes, settings);
  if (is_our_loader(kFallbackLoader))
    changes.remove(folder() + kFallbackLoader);
  changes.remove(folder() + kLoader);
  for (const char* record : {kGivenLineRecord, kPrivateRecord, kFolderRecord})
    changes.remove(record);
  remove_boot_entries(changes, kLoader);
}

}  // namespace triptych::setup
