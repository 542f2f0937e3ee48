#pragma once

// The system's own copy of the kit.

#include <map>
#include <optional>

#include "base/geometry.hpp"
#include "setup/changes.hpp"

namespace triptych::setup {

inline constexpr const char* kKitFolder = "/etc/triptych";

/// Each file's name and contents.
using Kit = std::map<std::string, std::string>;

struct KitSource {
  /// A kit's folder, a picture or a zip. Empty keeps the system's kit.
  std::string path;
  bool is_firmware_logo = false;
  std::optional<Size> screen;
  std::string background;
};

/// Reads and checks a kit, or has bootart make one for this screen.
Kit obtain_kit(const System& system, const KitSource& source);
/// The names of the files that the system's kit has.
Strings kit_files(const System& system);
/// Replaces all of the system's kit. An empty one removes it.
void install_kit(Changes& changes, const Kit& kit);

}  // namespace triptych::setup
