#pragma once

#include <csignal>
#include <string>
#include <string_view>

#include "base/unique_fd.hpp"

namespace triptych {

/// What the kernel sends to the holder of a console. By default both are ignored.
inline constexpr int kConsoleLeaveSignal = SIGURG;
inline constexpr int kConsoleReturnSignal = SIGWINCH;

/// Tells fblogo.ko that the screen is ours, and returns once it has finished drawing. It draws on
/// each new framebuffer, to carry the picture over.
void relieve_kernel_logo();

/// The virtual terminal that is in front when this is made. On a system that has none, nothing
/// happens.
///
/// A held console stays in graphics mode after this object and its process have gone, so that the
/// picture stays. Switching to another console still works then, and ends graphics mode.
class Console {
 public:
  Console() { open(); }

  /// Takes the screen from the text console and from fblogo.ko, leaving the picture as it is.
  void hold();
  /// Whether someone else has since put a held console back in text mode.
  bool was_taken_back();

  /// Answers either signal, and returns whether this console is now in front.
  bool answer_switch();

  /// Shows the text until the next `hold`, and goes on hearing of switches.
  bool show_text();
  /// Shows the text console, whoever held it and in whichever way. Returns whether it is there.
  bool give_back();
  /// Makes sure that a later return to text can be read, even while another program has the
  /// display.
  void prepare_for_text();
  void print(std::string_view text);

  /// Such as "tty1", or empty if there is none.
  std::string name() const { return number_ == 0 ? "" : "tty" + std::to_string(number_); }
  int number() const { return number_; }
  bool is_in_front();
  /// Whether a program other than ours, such as a compositor, hears of switches from it.
  bool has_another_owner();
  bool has_caps_lock();
  /// Whether the keymap makes this key a lock that `has_caps_lock` cannot see, as Debian's keymaps
  /// do with Caps Lock so that it reaches letters beyond ASCII.
  bool is_another_lock(int key);
  /// As Backspace would, in a line that nobody has read yet.
  void erase_last_key();
  /// The text from the left edge to the cursor, after one byte for the row's number.
  std::string line_before_cursor() const;

 private:
  bool open();
  template <typename Argument>
  bool control(unsigned long request, Argument argument);

  int number_ = 0;
  UniqueFd terminal_;
  bool is_held_ = false;
};

}  // namespace triptych
