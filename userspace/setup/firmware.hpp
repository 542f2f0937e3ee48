#pragma once

// What the running machine's firmware says, and its list of boot entries.

#include <optional>

#include "base/geometry.hpp"
#include "setup/changes.hpp"

namespace triptych::setup {

/// Whether the kernel takes only signed modules, as it does under Secure Boot.
bool needs_signatures(const System& system);

/// The upright size of the first screen.
std::optional<Size> screen_size(const System& system);

struct FirmwareLogo {
  /// A BMP file on this machine.
  std::string file;
  int x = 0;
  int y = 0;
};

/// The vendor's logo in ACPI's BGRT, placed on a screen of this size. Throws if there is none.
FirmwareLogo firmware_logo(const System& system, Size screen);

struct BootEntry {
  std::string number;
  /// From the root of its volume, with forward slashes.
  std::string file;
};

struct BootEntries {
  /// In the order in which the firmware tries them.
  std::vector<BootEntry> entries;
  /// The file of the entry that started this boot.
  std::string current;
};

/// Empty without efibootmgr, or for a system that this machine did not boot.
BootEntries boot_entries(const System& system);
/// Makes the firmware try this file of the EFI partition first. Returns false if it cannot.
bool add_boot_entry(Changes& changes, const std::string& esp, const std::string& file);
void remove_boot_entries(Changes& changes, const std::string& file);

}  // namespace triptych::setup
