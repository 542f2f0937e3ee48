#pragma once

// GRUB, through the settings from which it makes its menu.

#include "setup/changes.hpp"

namespace triptych::setup {

/// The path of its menu, or empty if the system has no GRUB.
std::string grub_menu(const System& system);
bool has_grub_settings(const System& system);
bool is_grub_menu_hidden(const System& system);

/// Gives the ordinary entries these words, and leaves the recovery entries alone. With no words,
/// nothing of ours stays.
void set_grub(Changes& changes, const Strings& words, bool hides_menu);

}  // namespace triptych::setup
