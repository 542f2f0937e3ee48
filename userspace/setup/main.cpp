// Turns the splash on and off. Nothing else in Triptych changes how a system boots.

#include <sys/stat.h>

#include <cstdlib>

#include "base/error.hpp"
#include "base/parse.hpp"
#include "setup/commands.hpp"
#include "system/command_line.hpp"

namespace triptych::setup {
namespace {

constexpr const char* kAbout = R"(Makes a system show a splash while it boots, or stop doing so.

Commands:
  enable [ART]          Show a picture, a bootanimation.zip or a kit from the next boot on
  disable               Undo that
  doctor                Check each link of the boot; exit 1 if one has a gap
  refresh               Follow a change of kernels; their hooks run this
  status                Print what is set up; exit 1 if the splash is off)";

constexpr std::pair<std::string_view, int (*)(const System&, const Options&)> kCommands[] = {
    {"enable", enable},
    {"disable", disable},
    {"doctor", doctor},
    {"refresh", refresh},
    {"status", status}};

/// An unset variable in a script must not come to mean the running system.
auto not_empty(const char* option) {
  return [option](std::string_view text) {
    if (text.empty())
      throw UsageError("--{} needs a value", option);
    return std::string(text);
  };
}

void check_usage(const CommandLine::Operands& words, const Options& options) {
  const auto need = [](bool is_given, bool is_right, const char* rule) {
    if (is_given && !is_right)
      throw UsageError("{}; see 'triptych-setup --help'", rule);
  };
  const KitSource& kit = options.kit;
  const EspOptions& esp = options.esp;
  const bool is_enable = words.front() == "enable";
  need(words.size() > 1, is_enable && !words.back().empty(),
       "only enable takes a picture or a kit");
  need(!esp.folder.empty(), is_enable, "--esp goes with enable");
  need(!esp.cmdline.empty() || esp.copies_private_initramfs, !esp.folder.empty(),
       "--cmdline and --copy-private go with --esp");
  need(!esp.next.empty(), is_enable && esp.cmdline.empty(),
       "--next goes with enable, not --cmdline");
  need(kit.screen || !kit.background.empty() || kit.is_firmware_logo || options.hides_menu ||
           options.shows_menu || options.keeps_cmdline,
       is_enable, "that option goes with enable");
  need(kit.is_firmware_logo, words.size() == 1 && esp.folder.empty(),
       "--firmware-logo takes neither a picture nor --esp");
  need(options.hides_menu, !options.shows_menu && !options.keeps_cmdline,
       "--hide-menu goes with neither --show-menu nor --keep-cmdline");
  need(options.keeps_kit, words.front() == "disable", "--keep-kit goes with disable");
}

int run_command(const CommandLine::Operands& words, const std::string& root, Options& options) {
  for (const auto& [name, command] : kCommands) {
    if (words.empty() || words.front() != name)
      continue;
    check_usage(words, options);
    options.kit.path = words.size() > 1 ? words.back() : "";
    return command(System(root), options);
  }
  throw UsageError("name a command: enable, disable, doctor, refresh or status");
}

int run(int argc, char** argv) {
  ::umask(022);
  const char* const path = std::getenv("PATH");
  ::setenv("PATH", fmt::format("{}:/usr/sbin:/sbin", path != nullptr ? path : "/usr/bin").c_str(),
           1);

  std::string root;
  Options options;
  const auto parse_screen = [](std::string_view text) { return std::optional(parse_size(text)); };
  return CommandLine("triptych-setup", "[OPTIONS] COMMAND", kAbout)
      .flag("dry-run", "Print each change, and make none", options.is_dry_run)
      .option("root", "DIR", "Change the system in this folder, not the running one", root,
              not_empty("root"))
      .option("size", "WxH", "The screen that a picture or a zip is for (default: this one)",
              options.kit.screen, parse_screen)
      .option("background", "COLOR", "The colour around a picture (default: black)",
              options.kit.background)
      .flag("firmware-logo", "Keep the vendor's logo up, with a spinner under it",
            options.kit.is_firmware_logo)
      .flag("hide-menu", "Show GRUB's menu only after Esc", options.hides_menu)
      .flag("show-menu", "Undo --hide-menu", options.shows_menu)
      .flag("keep-cmdline", "Leave the boot loader's settings alone", options.keeps_cmdline)
      .option("esp", "DIR", "Put the UEFI loader on the EFI partition mounted here",
              options.esp.folder, not_empty("esp"))
      .option("next", "FILE",
              "The loader that it starts, from the partition's root (default: yours)",
              options.esp.next, not_empty("next"))
      .option("cmdline", "TEXT", "With --esp: start a copy of the kernel, with this command line",
              options.esp.cmdline, not_empty("cmdline"))
      .flag("copy-private", "With --esp: copy an initramfs even if only root may read it",
            options.esp.copies_private_initramfs)
      .flag("keep-kit", "With disable: leave the kit, for a later 'enable' with no ART",
            options.keeps_kit)
      .examples({"triptych-setup enable logo.png",
                 "triptych-setup enable logo.png --esp /boot/efi --hide-menu",
                 "triptych-setup enable --firmware-logo --dry-run",
                 "triptych-setup enable kit --root output/target", "triptych-setup doctor"})
      .run({argv, argv + argc}, 2,
           [&](const CommandLine::Operands& words) { return run_command(words, root, options); });
}

}  // namespace
}  // namespace triptych::setup

int main(int argc, char** argv) { return triptych::setup::run(argc, argv); }
