#include "display/watch/console_watch.hpp"

#include <linux/input.h>

#include <thread>

#include "display/watch/readers.hpp"

namespace triptych {
namespace {

constexpr std::chrono::milliseconds kLookPeriod{1250};
// So many looks in a row must agree, or a program that asks twice would make the screen flicker.
constexpr int kLooksToGiveWay = 2;
constexpr int kLooksToReturn = 3;
constexpr int kLooksAtAQuestion = 3;
// The console hears of a key a little later than evdev does.
constexpr std::chrono::milliseconds kKeyDelay{30};

}  // namespace

void ConsoleWatch::watch(Waiter& waiter) const {
  if (console_.number() == 0)
    return;
  keyboards_.watch(waiter);
  waiter.wake_by(next_look_);
}

void ConsoleWatch::update(const Waiter& waiter, bool is_asking) {
  for (const auto [key, is_repeat] : keyboards_.take(waiter)) {
    if (!console_.is_in_front())
      continue;
    if (key == KEY_ESC && options_.takes_escape)
      take_escape(is_repeat, is_asking);
    else if (key == KEY_CAPSLOCK && !is_repeat && console_.is_another_lock(key))
      has_other_lock_ = !has_other_lock_;
  }
  if (waiter.woke() < next_look_)
    return;
  keyboards_.scan();
  if (options_.gives_way && !is_asking)
    look_for_a_prompt();
  next_look_ = Clock::now() + kLookPeriod;
}

bool ConsoleWatch::has_caps_lock() const { return has_other_lock_ || console_.has_caps_lock(); }

void ConsoleWatch::take_escape(bool is_repeat, bool is_asking) {
  if (!is_asking) {
    std::this_thread::sleep_for(kKeyDelay);
    if (is_interactive_shell(shell_) || find_reader(console_.name()))
      return;
    // Or it would become the start of the next program's answer.
    console_.erase_last_key();
  }
  if (is_repeat)
    return;
  is_toggled_ = !wants_text();
  is_giving_way_ = false;
  is_last_line_answered_ = true;
}

void ConsoleWatch::look_for_a_prompt() {
  const std::optional<pid_t> reader = find_reader(console_.name());
  // A shell keeps the screen while its commands run.
  if (!is_interactive_shell(shell_))
    shell_ = reader && is_interactive_shell(*reader) ? *reader : 0;
  const bool has_reader = reader || shell_ != 0;
  const bool is_awaited = text_ends_in_a_question(has_reader) || has_reader;
  looks_that_differ_ = is_awaited == is_giving_way_ ? 0 : looks_that_differ_ + 1;
  if (looks_that_differ_ >= (is_awaited ? kLooksToGiveWay : kLooksToReturn)) {
    is_giving_way_ = is_awaited;
    looks_that_differ_ = 0;
  }
}

/// For a program that /proc does not give away, such as one that only tries the keys now and then.
bool ConsoleWatch::text_ends_in_a_question(bool has_reader) {
  std::string line = console_.line_before_cursor();
  if (line != last_line_) {
    last_line_ = line;
    looks_at_last_line_ = 0;
    is_last_line_answered_ = false;
  }
  // With its echo off, a reader that has had its answer may leave the line as it was.
  is_last_line_answered_ |= has_reader;
  looks_at_last_line_ = std::min(looks_at_last_line_ + 1, kLooksAtAQuestion);
  line.erase(line.find_last_not_of(' ') + 1);
  const bool has_question_sign = line.find('?') != line.npos || line.ends_with(':') ||
                                 line.ends_with('>') || line.ends_with('#');
  return has_question_sign && !is_last_line_answered_ && looks_at_last_line_ == kLooksAtAQuestion;
}

}  // namespace triptych
