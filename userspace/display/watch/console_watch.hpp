#pragma once

#include <string>

#include "display/console.hpp"
#include "display/watch/keyboards.hpp"

namespace triptych {

/// What may bring the console's text to the screen for a while.
struct WatchOptions {
  bool gives_way = false;  ///< a program that waits for an answer there
  bool takes_escape = true;
};

/// Decides when the splash should make room for the text. It never reads the console's keys.
class ConsoleWatch {
 public:
  ConsoleWatch(Console& console, WatchOptions options) : console_(console), options_(options) {}

  void watch(Waiter& waiter) const;
  /// `is_asking` says that the console's reader has its prompt on the splash.
  void update(const Waiter& waiter, bool is_asking);

  Time next_look() const { return next_look_; }

  /// As Esc would.
  void set_toggled(bool shows_text) { is_toggled_ = shows_text; }
  bool wants_text() const { return is_toggled_ || is_giving_way_; }
  bool has_caps_lock() const;

 private:
  void take_escape(bool is_repeat, bool is_asking);
  void look_for_a_prompt();
  bool text_ends_in_a_question(bool has_reader);

  Console& console_;
  WatchOptions options_;
  Keyboards keyboards_;
  // The first frame comes first.
  Time next_look_ = Clock::now() + std::chrono::milliseconds(300);
  bool is_toggled_ = false;
  bool is_giving_way_ = false;
  int looks_that_differ_ = 0;
  pid_t shell_ = 0;
  std::string last_line_;
  int looks_at_last_line_ = 0;
  bool is_last_line_answered_ = false;
  bool has_other_lock_ = false;
};

}  // namespace triptych
