#include "setup/grub.hpp"

#include <fmt/core.h>

namespace triptych::setup {
namespace {

constexpr const char* kDefaults = "/etc/default/grub";
constexpr const char* kDropIn = "/etc/default/grub.d/triptych.cfg";
constexpr const char* kQuietener = "/etc/grub.d/99_triptych";
constexpr std::string_view kStart = "# From here to the next such line: triptych-setup's own.\n";
constexpr std::string_view kEnd = "# The end of triptych-setup's own.\n";

constexpr const char* kAddWords = R"(for triptych_word in {}; do
  case " $GRUB_CMDLINE_LINUX $GRUB_CMDLINE_LINUX_DEFAULT " in
  *" $triptych_word "*) ;;
  *) GRUB_CMDLINE_LINUX_DEFAULT="$GRUB_CMDLINE_LINUX_DEFAULT $triptych_word" ;;
  esac
done
)";

// gfxterm would set a mode, which clears the screen. A timeout of 0 would leave no way to the menu.
constexpr const char* kHideMenu = R"(# Press Esc within a second for the menu.
GRUB_TIMEOUT_STYLE=hidden
GRUB_TIMEOUT=1
case "$GRUB_TERMINAL $GRUB_TERMINAL_OUTPUT" in
*serial*) ;;
*) GRUB_TERMINAL=console ;;
esac
)";

std::string generator(const System& system) {
  const std::string path = system.program("grub-mkconfig");
  return path.empty() ? system.program("grub2-mkconfig") : path;
}

/// Debian's GRUB reads a folder too, so its own file, which upgrades replace, stays as it is.
std::string settings_file(const System& system) {
  return holds(system.read(generator(system)), "default/grub.d") ? kDropIn : kDefaults;
}

std::string without_our_lines(std::string text) {
  const std::size_t start = text.find(kStart), end = text.find(kEnd, start);
  return end == text.npos ? text : text.erase(start, end + kEnd.size() - start);
}

}  // namespace

std::string grub_menu(const System& system) {
  for (const char* menu : {"/boot/grub/grub.cfg", "/boot/grub2/grub.cfg"}) {
    if (system.has(menu) && !generator(system).empty())
      return menu;
  }
  return {};
}

bool has_grub_settings(const System& system) {
  return holds(system.read(kDropIn) + system.read(kDefaults), kStart);
}

bool is_grub_menu_hidden(const System& system) { return !system.link_target(kQuietener).empty(); }

void set_grub(Changes& changes, const Strings& words, bool hides_menu) {
  const System& system = changes.system();
  const std::string file = system.has(kDropIn) ? kDropIn : settings_file(system);
  const std::string menu = grub_menu(system);
  if (words.empty() ? !has_grub_settings(system) : menu.empty())
    return;

  std::string text = without_our_lines(system.read(file));
  if (!words.empty()) {
    text.append(text.empty() || text.ends_with('\n') ? "" : "\n").append(kStart);
    text.append(fmt::format(kAddWords, join(words)))
        .append(hides_menu ? kHideMenu : "")
        .append(kEnd);
  }
  bool is_changed =
      hides_menu ? changes.link(kQuietener, system.prefix() + "/share/triptych/setup/quieten-grub")
                 : changes.remove(kQuietener);
  is_changed |= text.empty() && file == kDropIn ? changes.remove(file)
                                                : changes.write(file, text, join(words));
  if (is_changed && !menu.empty())
    changes.regenerate({generator(system), "-o", menu});
}

}  // namespace triptych::setup
