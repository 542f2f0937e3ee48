#pragma once

// The files in which systemd-boot, extlinux and the Pi's firmware keep the kernel's command line.

#include "setup/changes.hpp"

namespace triptych::setup {

struct StoredLine {
  std::string file;
  Strings words;
};

/// The first ordinary command line in each of those files, and in GRUB's menu.
std::vector<StoredLine> stored_lines(const System& system);

/// Whether `set_words` has been called with any.
bool are_words_managed(const System& system);
/// Makes these the words that we have added. A word that was there before is the user's, and stays.
void set_words(Changes& changes, const Strings& words);

}  // namespace triptych::setup
