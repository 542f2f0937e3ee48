#include "display/console.hpp"

#include <fcntl.h>
#include <linux/kd.h>
#include <linux/keyboard.h>
#include <linux/vt.h>
#include <sys/ioctl.h>
#include <termios.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <span>

#include "display/fbcon.hpp"
#include "system/folder.hpp"

namespace triptych {

void relieve_kernel_logo() { sys_folder().write("kernel/fblogo/state", "userspace"); }

bool Console::open() {
  if (number_ != 0) {
    terminal_ = dev_folder().open("tty" + std::to_string(number_), O_WRONLY | O_NONBLOCK);
    if (terminal_)
      return true;
  }
  terminal_ = dev_folder().open("tty0", O_WRONLY | O_NONBLOCK);
  vt_stat state{};
  if (terminal_ && ::ioctl(terminal_.get(), VT_GETSTATE, &state) == 0)
    number_ = state.v_active;
  return static_cast<bool>(terminal_);
}

template <typename Argument>
bool Console::control(unsigned long request, Argument argument) {
  if (terminal_) {
    if (::ioctl(terminal_.get(), request, argument) == 0)
      return true;
    // A getty hangs the terminal up, and then every older descriptor gives EIO.
    if (errno != EIO)
      return false;
  }
  return open() && ::ioctl(terminal_.get(), request, argument) == 0;
}

void Console::hold() {
  relieve_kernel_logo();
  // The kernel refuses to switch away from graphics mode unless a process has asked to be told.
  vt_mode mode{.mode = VT_PROCESS, .relsig = kConsoleLeaveSignal, .acqsig = kConsoleReturnSignal};
  control(VT_SETMODE, &mode);
  is_held_ = control(KDSETMODE, long{KD_GRAPHICS});
}

bool Console::was_taken_back() {
  int mode = KD_GRAPHICS;
  return is_held_ && control(KDGETMODE, &mode) && mode == KD_TEXT;
}

bool Console::answer_switch() {
  // This lets a switch that is waiting go ahead, and else confirms our return.
  control(VT_RELDISP, long{VT_ACKACQ});
  return is_in_front();
}

bool Console::is_in_front() {
  vt_stat state{};
  return !control(VT_GETSTATE, &state) || state.v_active == number_;
}

bool Console::has_another_owner() {
  vt_mode mode{};
  return control(VT_GETMODE, &mode) && mode.mode == VT_PROCESS &&
         mode.relsig != kConsoleLeaveSignal;
}

bool Console::show_text() {
  is_held_ = false;
  sys_folder().write("kernel/fblogo/release", "1");
  // Text that came back while DRM had a master is black on black. Only a change of mode has fbcon
  // load its colours and draw again.
  if (!control(KDSETMODE, long{KD_GRAPHICS}) || !control(KDSETMODE, long{KD_TEXT}))
    return false;
  map_consoles_to_a_framebuffer(number_);
  return true;
}

bool Console::give_back() {
  vt_mode mode{.mode = VT_AUTO};
  control(VT_SETMODE, &mode);
  return show_text();
}

void Console::prepare_for_text() {
  if (open())
    load_console_colors(terminal_.get());
}

bool Console::has_caps_lock() {
  char flags = 0;
  return control(KDGKBLED, &flags) && (flags & K_CAPSLOCK) != 0;
}

bool Console::is_another_lock(int key) {
  kbentry entry{.kb_table = K_NORMTAB, .kb_index = static_cast<unsigned char>(key)};
  return control(KDGKBENT, &entry) && entry.kb_value == K_CTRLLLOCK;
}

void Console::erase_last_key() {
  termios modes{};
  if (open() && ::tcgetattr(terminal_.get(), &modes) == 0 && (modes.c_lflag & ICANON) != 0)
    control(TIOCSTI, &modes.c_cc[VERASE]);
}

std::string Console::line_before_cursor() const {
  struct {
    std::uint8_t rows, columns, x, y;
  } head{};
  const UniqueFd screen = dev_folder().open("vcsa" + std::to_string(number_), O_RDONLY);
  if (!screen || ::read(screen.get(), &head, sizeof head) != sizeof head)
    return {};
  // Each cell has its character in the low byte. The head cannot count beyond 255 columns.
  winsize size{.ws_col = head.columns};
  ::ioctl(terminal_.get(), TIOCGWINSZ, &size);
  std::array<std::uint16_t, 256> cells{};
  if (::pread(screen.get(), cells.data(), 2 * std::size_t{head.x},
              static_cast<off_t>(sizeof head) + 2 * head.y * size.ws_col) < 0)
    return {};
  std::string line(1, static_cast<char>(head.y | 0x80));
  for (const std::uint16_t cell : std::span(cells).first(head.x))
    line += static_cast<char>(cell);
  return line;
}

void Console::print(std::string_view text) {
  if (terminal_ || open()) {
    [[maybe_unused]] const ssize_t written = ::write(terminal_.get(), text.data(), text.size());
  }
}

}  // namespace triptych
