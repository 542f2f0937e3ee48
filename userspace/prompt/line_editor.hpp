#pragma once

#include "prompt/secret.hpp"
#include "system/waiter.hpp"

namespace triptych {

/// Makes a line of the bytes that a terminal sends. Backspace takes one UTF-8 character away, and
/// Ctrl+U or Ctrl+W all of them. Arrows and other keys that send no text are passed over.
class LineEditor {
 public:
  enum class State { kOpen, kEntered, kCancelled };

  State take(char byte, Time now);
  void clear() { line_.shorten(0); }

  std::string_view text() const { return line_.text(); }
  int characters() const;

 private:
  enum class Escape { kNone, kBegun, kAfterBracket, kInside };

  bool is_in_escape_sequence(char byte, Time now);

  Secret line_;
  Escape escape_ = Escape::kNone;
  Time escape_began_;
};

}  // namespace triptych
