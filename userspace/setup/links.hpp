#pragma once

// The links by which each init system and initramfs generator comes to run the splash.

#include "setup/changes.hpp"

namespace triptych::setup {

/// Who has links now, such as "initramfs-tools" and "systemd". Empty if the splash is off.
Strings linked_readers(const System& system);
/// The links that this system should have, and lacks.
Strings missing_links(const System& system);

/// Throws if nothing would end a splash on this system.
void check_links(const System& system);
/// A file that the user has put in a link's place, or a mask, stays.
void make_links(Changes& changes);
void remove_links(Changes& changes);

/// The command that rebuilds every initramfs, if one of the generators that we hook into is there.
Strings initramfs_command(const System& system);

}  // namespace triptych::setup
