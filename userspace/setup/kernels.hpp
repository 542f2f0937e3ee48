#pragma once

// The installed kernels, and the words that keep their consoles off the loader's picture.

#include "setup/system.hpp"

namespace triptych::setup {

struct Kernel {
  std::string release;
  /// What it needs on its command line besides `quiet`.
  Strings words;
  /// Why its modules cannot be loaded, and what to do. Empty if they can.
  std::string module_problem;
  /// Its path, or empty.
  std::string initramfs;
};

/// Oldest first.
std::vector<Kernel> installed_kernels(const System& system);
/// Whether DKMS or the like has installed splashfb for this release.
bool has_modules(const System& system, const std::string& release);

/// The names of the files in a kernel's initramfs, one a line. Empty if it cannot be listed.
std::string initramfs_listing(const System& system, const Kernel& kernel);

/// Whether this word leaves the console with no screen until one of our programs acts.
bool hides_console(std::string_view word);

struct Words {
  /// `quiet`, and each kernel's own.
  Strings words;
  /// Why the latter are left out, if they are.
  std::string obstacle;
};

/// A word that hides the console is given only if every kernel's initramfs will load the modules,
/// since they all share one command line. `will_rebuild` takes the initramfs's contents on trust.
Words safe_words(const System& system, bool will_rebuild);

}  // namespace triptych::setup
