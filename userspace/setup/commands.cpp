#include "setup/commands.hpp"

#include <algorithm>
#include <cstdlib>

#include "base/error.hpp"
#include "base/log.hpp"
#include "setup/grub.hpp"
#include "setup/kernels.hpp"
#include "setup/links.hpp"
#include "setup/words.hpp"

namespace triptych::setup {
namespace {

/// Rebuilding an initramfs runs our own hook, which must leave the command line to us.
constexpr const char* kAtWork = "TRIPTYCH_SETUP_AT_WORK";

void rebuild_initramfs(Changes& changes) {
  ::setenv(kAtWork, "1", 1);
  if (const Strings command = initramfs_command(changes.system()); !command.empty())
    changes.regenerate(command);
}

void set_command_lines(Changes& changes, const Strings& words, bool hides_menu) {
  set_words(changes, words);
  set_grub(changes, words, hides_menu);
}

void advise(const System& system, const Options& options, const Esp& esp, const Words& safe) {
  const bool has_own_line = !esp.folder().empty() && esp.next().empty();
  if (options.keeps_cmdline || (stored_lines(system).empty() && !has_own_line))
    fmt::print("Add '{}' to the kernel's command line yourself.\n", join(safe.words));
  if (!safe.obstacle.empty())
    fmt::print("For now the kernel clears the screen before the splash, as {}.\n", safe.obstacle);
  if (has_plymouth(system))
    warn("Plymouth is installed, and goes first; install triptych-plymouth in its place");
}

}  // namespace

int enable(const System& system, const Options& options) {
  Changes changes(system, options.is_dry_run);
  check_links(system);
  const Esp esp(system, options.esp);
  esp.check();
  if (options.hides_menu && grub_menu(system).empty())
    throw Error("--hide-menu: this system has no GRUB");
  const Kit kit = obtain_kit(system, options.kit);

  install_kit(changes, kit);
  make_links(changes);
  // systemd would start the new unit along with the next service, over whatever is on screen.
  if (system.has("/run/systemd/system"))
    changes.write("/run/triptych.state", "console\n");
  rebuild_initramfs(changes);

  const bool will_rebuild =
      options.is_dry_run && system.is_here() && !initramfs_command(system).empty();
  const Words safe = safe_words(system, will_rebuild);
  esp.install(changes, kit, safe.words);
  if (!options.keeps_cmdline) {
    set_command_lines(changes, safe.words,
                      options.hides_menu || (is_grub_menu_hidden(system) && !options.shows_menu));
  }
  esp.finish(changes);
  changes.keep();

  fmt::print("{}\n", options.is_dry_run ? "Nothing was changed."
                                        : "The splash shows from the next boot on.");
  advise(system, options, esp, safe);
  return 0;
}

int disable(const System& system, const Options& options) {
  Changes changes(system, options.is_dry_run);
  const bool was_enabled = !linked_readers(system).empty();
  const Esp esp(system, {});
  // First, since those words leave no console once the initramfs has lost the modules.
  set_command_lines(changes, {}, false);
  esp.uninstall(changes);
  esp.finish(changes);
  // What follows may fail, and the words must not come back then.
  changes.keep();
  remove_links(changes);
  if (!options.keeps_kit)
    install_kit(changes, {});
  if (was_enabled)
    rebuild_initramfs(changes);
  changes.keep();

  fmt::print("{}\n", options.is_dry_run ? "Nothing was changed." : "The splash is off.");
  for (const StoredLine& line :
       options.is_dry_run ? std::vector<StoredLine>() : stored_lines(system)) {
    if (const auto word = std::ranges::find_if(line.words, hides_console); word != line.words.end())
      warn(fmt::format("{} still has '{}'; take it out, or no console may show", line.file, *word));
  }
  return 0;
}

int refresh(const System& system, const Options& options) {
  if (std::getenv(kAtWork) != nullptr)
    return 0;
  Changes changes(system, options.is_dry_run);
  const Esp esp(system, {});
  Words safe;
  if (!linked_readers(system).empty()) {
    make_links(changes);
    safe = safe_words(system, false);
    if (are_words_managed(system))
      set_command_lines(changes, safe.words, is_grub_menu_hidden(system));
  }
  esp.refresh(changes, safe.words);
  changes.keep();
  if (!safe.obstacle.empty())
    fmt::print("triptych: the kernel clears the screen before the splash, as {}\n", safe.obstacle);
  return 0;
}

int status(const System& system, const Options&) {
  const Strings readers = linked_readers(system);
  Strings releases = system.list("/lib/modules");
  std::erase_if(releases, [&](const std::string& name) { return !has_modules(system, name); });
  fmt::print("enabled: {}\nkit: {}\nmodules: {}\nesp: {}\n", readers.empty() ? "no" : join(readers),
             join(kit_files(system)), join(releases), Esp(system, {}).folder());
  return readers.empty() ? 1 : 0;
}

}  // namespace triptych::setup
