#pragma once

#include <optional>
#include <string>

#include "base/geometry.hpp"
#include "display/boot_settings.hpp"
#include "still/still_logo.hpp"

namespace triptych {

struct InitlogoOptions {
  std::string file = "/initlogo.rle";
  std::string framebuffer;  ///< by default, the first
  std::optional<Size> size;
  /// By default, these three follow the kernel's logo.
  std::optional<int> rotation;
  std::optional<Rgb> background;
  std::optional<std::string> position;
  int wait_seconds = 2;
  std::string banner = "Starting up...";
  bool unlinks = false;
};

/// Where the logo goes on a screen of this upright size.
bootlogo_placement place_logo(const StillLogo& logo, Size upright, const InitlogoOptions& options,
                              const BootSettings& boot);

/// Shows the logo. On failure it shows the text console with the banner, and throws.
void show_initlogo(const InitlogoOptions& options);

}  // namespace triptych
