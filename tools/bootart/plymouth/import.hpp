#pragma once

#include <optional>
#include <string>

#include "base/bytes.hpp"
#include "base/geometry.hpp"

namespace triptych::bootart {

/// Whether it is a NAME.plymouth file, or a folder that holds one.
bool is_plymouth_theme(const std::string& path);

struct ThemeOptions {
  /// Upright. Without it the theme is laid out for 1920x1080, and plain margins are left off.
  std::optional<Size> screen;
  std::optional<int> fps;
  int rotation = 0;
};

/// A bootanimation.zip of a two-step theme, or of a script that loops over frames. Any other theme
/// is an Error that gives the reason. `name` is the zip's, for errors.
Bytes imported_theme(const std::string& path, const ThemeOptions& options, const std::string& name);

}  // namespace triptych::bootart
