// `triptych-setup doctor`: each link of the chain, from the firmware to init.

#include <strings.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/log.hpp"
#include "setup/commands.hpp"
#include "setup/firmware.hpp"
#include "setup/grub.hpp"
#include "setup/kernels.hpp"
#include "setup/links.hpp"
#include "setup/words.hpp"

namespace triptych::setup {
namespace {

constexpr const char* kEnableAgain = "run 'triptych-setup enable'";

class Doctor {
 public:
  explicit Doctor(const System& system) : system_(system), esp_(system, {}) {}

  int examine() {
    check_loader();
    check_command_lines();
    for (const Kernel& kernel : installed_kernels(system_))
      check_kernel(kernel);
    check_init();
    check_kit();
    return has_gap_ ? 1 : 0;
  }

 private:
  static void say(std::string_view verdict, std::string_view link, std::string_view text) {
    fmt::print("{:<5} {:<10} {}\n", verdict, link, printable(text));
  }

  /// A prompt could be hidden, or a stage is missing.
  void gap(std::string_view link, std::string_view text, std::string_view remedy) {
    say("GAP", link, fmt::format("{}{}{}", text, remedy.empty() ? "" : "; ", remedy));
    has_gap_ = true;
  }

  void check_our_loader() {
    const std::vector<BootEntry> entries = boot_entries(system_).entries;
    if (!esp_.is_mounted()) {
      gap("loader", esp_.folder() + " has no triptych.conf", "mount the EFI partition there");
    } else if (esp_.exposes_secret()) {
      gap("loader", "the EFI partition has a copy of an initramfs that only root may read",
          "install GRUB or systemd-boot, run 'triptych-setup enable', and change any key in it");
    } else if (!esp_.next().empty() && !system_.has(esp_.folder() + '/' + esp_.next())) {
      gap("loader", esp_.next() + " is gone", "run 'triptych-setup enable --next FILE'");
    } else if (!esp_.next().empty() && !entries.empty() &&
               ::strcasecmp(entries.front().file.c_str(), Esp::kLoader) != 0) {
      gap("loader", "the firmware does not start ours first", kEnableAgain);
    } else {
      say("ok", "loader", "ours, then " + (esp_.next().empty() ? "the kernel" : esp_.next()));
    }
  }

  void check_loader() {
    if (!esp_.folder().empty())
      check_our_loader();
    else if (system_.has("/sys/firmware/efi"))
      say("note", "loader", "the firmware's logo comes first; --esp would show yours there");
    if (!grub_menu(system_).empty() && !is_grub_menu_hidden(system_))
      say("note", "loader", "GRUB's menu interrupts the picture; --hide-menu leaves it behind Esc");
  }

  void check_command_lines() {
    const bool is_enabled = !linked_readers(system_).empty();
    const Words safe = is_enabled ? safe_words(system_, false) : Words{{}, "the splash is off"};
    std::vector<StoredLine> lines = stored_lines(system_);
    if (esp_.is_mounted() && esp_.next().empty())
      lines.push_back({esp_.folder() + "/triptych.conf", words_of(esp_.kernel_line())});
    if (lines.empty() && system_.is_booted())
      lines.push_back({"/proc/cmdline", words_of(system_.read("/proc/cmdline"))});

    for (const StoredLine& line : lines) {
      const auto hiding = std::ranges::find_if(line.words, hides_console);
      Strings lacking = safe.words;
      std::erase_if(lacking, [&](const std::string& word) { return has(line.words, word); });
      if (hiding != line.words.end() && !safe.obstacle.empty()) {
        gap("cmdline", fmt::format("{} has {}, though {}", line.file, *hiding, safe.obstacle),
            "take that word out, or a prompt may have no screen");
      } else if (has(line.words, "nosplash")) {
        gap("cmdline", line.file + " has nosplash", "take it out");
      } else if (!lacking.empty()) {
        gap("cmdline", fmt::format("{} lacks '{}'", line.file, join(lacking)), kEnableAgain);
      } else {
        say("ok", "cmdline", line.file);
      }
    }
  }

  void check_kernel(const Kernel& kernel) {
    if (kernel.module_problem.empty())
      say("ok", "kernel", kernel.release + " has the modules");
    else
      gap("kernel", kernel.module_problem, "");

    if (kernel.initramfs.empty())
      say("note", "initramfs", kernel.release + " has none, so the splash starts with init");
    else if (initramfs_command(system_).empty())
      gap("initramfs", "its generator has no hook of ours", "use initramfs-tools or dracut");
    else if (!holds(initramfs_listing(system_, kernel), "triptych/splash"))
      gap("initramfs", kernel.initramfs + " does not hold the splash", kEnableAgain);
    else
      say("ok", "initramfs", kernel.initramfs + " holds the splash");
  }

  void check_init() {
    const Strings readers = linked_readers(system_), missing = missing_links(system_);
    if (readers.empty())
      gap("init", "the splash is off", "run 'triptych-setup enable PICTURE'");
    else if (!missing.empty())
      gap("init", missing.front() + " is missing", kEnableAgain);
    else
      say("ok", "init", "linked into " + join(readers, ", "));
    if (has_plymouth(system_))
      gap("init", "Plymouth is installed, and goes first", "install triptych-plymouth instead");
  }

  void check_kit() {
    const Strings files = kit_files(system_);
    Strings lacking{"logo.bmp", "initlogo.rle", "bootanimation.zip"};
    std::erase_if(lacking, [&](const std::string& name) { return has(files, name); });
    try {
      if (!files.empty())
        obtain_kit(system_, {});
    } catch (const Error& error) {
      return gap("kit", error.what(), "");
    }
    if (lacking.empty())
      say("ok", "kit", join(files));
    else
      gap("kit", "it has no " + join(lacking, " or "), "run 'triptych-setup enable PICTURE'");
  }

  const System& system_;
  const Esp esp_;
  bool has_gap_ = false;
};

}  // namespace

int doctor(const System& system, const Options&) { return Doctor(system).examine(); }

}  // namespace triptych::setup
