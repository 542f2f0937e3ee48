#include "display/console.hpp"

#include <fcntl.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <sys/ioctl.h>

#include <algorithm>
#include <cerrno>

#include "display/fbdev/fbdev.hpp"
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
  vt_stat state{};
  return !control(VT_GETSTATE, &state) || state.v_active == number_;
}

bool Console::give_back() {
  is_held_ = false;
  sys_folder().write("kernel/fblogo/release", "1");
  vt_mode mode{.mode = VT_AUTO};
  control(VT_SETMODE, &mode);
  if (!control(KDSETMODE, long{KD_TEXT}))
    return false;
  map_to_a_framebuffer();
  return true;
}

/// `fbcon=map:9` keeps the console off the screen by mapping it to a framebuffer that is not there.
void Console::map_to_a_framebuffer() const {
  const std::vector<FbdevNode> nodes = list_framebuffers();
  if (nodes.empty())
    return;
  const UniqueFd device = dev_folder().open(nodes.front().name, O_RDWR);
  fb_con2fbmap map{.console = static_cast<__u32>(number_)};
  if (!device || ::ioctl(device.get(), FBIOGET_CON2FBMAP, &map) != 0)
    return;
  const auto is_mapped = [&](const FbdevNode& node) {
    return node.number == static_cast<int>(map.framebuffer);
  };
  if (std::any_of(nodes.begin(), nodes.end(), is_mapped))
    return;
  map.framebuffer = nodes.front().number;
  for (map.console = 1; map.console <= MAX_NR_CONSOLES; ++map.console)
    ::ioctl(device.get(), FBIOPUT_CON2FBMAP, &map);
}

void Console::print(std::string_view text) {
  if (terminal_ || open()) {
    [[maybe_unused]] const ssize_t written = ::write(terminal_.get(), text.data(), text.size());
  }
}

}  // namespace triptych
