#pragma once

// Other programs, run on this machine with no shell.

#include "setup/text.hpp"

namespace triptych::setup {

bool can_run(const std::string& name);

/// Its messages go to the user. Throws unless it succeeds.
void run_or_throw(const Strings& command);

struct Answer {
  bool is_success = false;
  /// Standard output and standard error.
  std::string text;
};

/// A program that is not installed fails, with no text.
Answer ask(const Strings& command);

}  // namespace triptych::setup
