#pragma once

#include <termios.h>

#include <string>

#include "base/unique_fd.hpp"
#include "prompt/line_editor.hpp"

namespace triptych {

/// A terminal on which a question is asked in text. Its keymap is the kernel's business.
class Terminal {
 public:
  /// Changes nothing yet. Throws if this is no terminal.
  Terminal(UniqueFd device, std::string path, bool echoes);
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal() { restore(); }

  /// Turns the echo off, drops what was typed ahead, and prints the question.
  void begin(std::string_view label);
  /// Puts the terminal's modes back, even in a process that was forked before `begin`.
  void restore();

  int fd() const { return device_.get(); }
  /// Takes the keys that have come, and none beyond the line's end. Throws on a hang-up.
  LineEditor::State read_keys();
  LineEditor& line() { return line_; }

 private:
  void print(std::string_view text) const;

  UniqueFd device_;
  std::string path_;
  bool echoes_;
  termios modes_{};
  LineEditor line_;
};

}  // namespace triptych
