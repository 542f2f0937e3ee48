#pragma once

// triptych.conf. Nothing here needs the firmware, so host tests compile it too.

#include <bootlogo/sequence.h>

#include "text.hpp"

namespace triptych::uefi {

inline constexpr std::size_t kMaxPath = 255;
/// x86's COMMAND_LINE_SIZE, less the NUL.
inline constexpr std::size_t kMaxCommandLine = 2047;
inline constexpr std::uint32_t kMaxHoldMs = 600'000;

using Path = Text<kMaxPath>;
using CommandLine = Text<kMaxCommandLine>;

struct Resolution {
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  bool operator==(const Resolution&) const = default;
};

/// An empty path means that there is no such file.
struct Settings {
  Path kernel{"vmlinuz"};
  Path initrd{"initrd.img"};
  Path old_kernel;
  Path old_initrd;
  /// Another loader, to start in place of a kernel.
  Path next;
  Path logo{"logo.bmp"};
  Path logo2{"logo2.bmp"};
  CommandLine cmdline;
  bootlogo_placement placement = {};
  std::uint32_t mode = BOOTLOGO_MODE_NORMAL;
  /// Zero keeps the firmware's.
  Resolution resolution;
  std::uint32_t hold_ms = 0;
  bool announce = false;
  bool bgrt = true;
};

/// Takes one line for the log.
using Complain = void (*)(std::string_view line);

/// Reads UTF-8 or UTF-16. A bad line gives one complaint and changes nothing. Where the file sets
/// no rotation, position or background, those on its kernel command line apply.
Settings parse_settings(std::string_view file, Complain complain);

/// `cmdline`, with the placement and the boot mode added for the later stages.
CommandLine kernel_command_line(const Settings& settings, Complain complain);

/// With `nosplash`, and without the words that keep the console off the screen.
CommandLine without_splash(const CommandLine& line);

}  // namespace triptych::uefi
