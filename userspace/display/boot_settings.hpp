#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "base/geometry.hpp"

namespace triptych {

/// What the kernel's logo was told, which every later stage follows.
struct BootSettings {
  int rotation = 0;
  Rgb background = 0;
  std::string position;  ///< as for `bootlogo_parse_position`, or empty
  /// Nobody has set `rotation`. It is the first framebuffer's, and another output may have its own.
  bool follows_panels = true;

  bool operator==(const BootSettings&) const = default;
};

/// Checks X,Y in U-Boot's splashpos form. Throws UsageError.
std::string parse_logo_position(const std::string& text);

/// Gives the value of one of fblogo.ko's parameters, if it is loaded.
using ModuleParameter = std::function<std::optional<std::string>(const std::string& name)>;

/// Takes each setting from `fblogo.NAME=` on the command line, else from the module, and the
/// rotation last from `fbcon=rotate:`. A value that makes no sense counts as missing.
BootSettings parse_boot_settings(std::string_view command_line, const ModuleParameter& parameter);

/// The settings of the running kernel.
BootSettings read_boot_settings();

}  // namespace triptych
