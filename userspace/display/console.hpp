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

  /// Shows the text console, whoever held it and in whichever way. Returns whether it is there.
  bool give_back();
  void print(std::string_view text);

 private:
  bool open();
  template <typename Argument>
  bool control(unsigned long request, Argument argument);
  void map_to_a_framebuffer() const;

  int number_ = 0;
  UniqueFd terminal_;
  bool is_held_ = false;
};

}  // namespace triptych
