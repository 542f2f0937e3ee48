#pragma once

#include "setup/esp.hpp"

namespace triptych::setup {

struct Options {
  KitSource kit;
  EspOptions esp;
  bool is_dry_run = false;
  bool hides_menu = false;
  bool shows_menu = false;
  bool keeps_cmdline = false;
  bool keeps_kit = false;
};

/// Each returns the exit status.
int enable(const System& system, const Options& options);
int disable(const System& system, const Options& options);
int refresh(const System& system, const Options& options);
int status(const System& system, const Options& options);
int doctor(const System& system, const Options& options);

/// The real one, and not the package that stands in for it.
inline bool has_plymouth(const System& system) { return !system.program("plymouthd").empty(); }

}  // namespace triptych::setup
