#include "prompt/terminal.hpp"

#include <cerrno>
#include <cstring>

#include "base/error.hpp"
#include "base/log.hpp"

namespace triptych {

Terminal::Terminal(UniqueFd device, std::string path, bool echoes)
    : device_(std::move(device)), path_(std::move(path)), echoes_(echoes) {
  if (!device_ || ::tcgetattr(fd(), &modes_) != 0)
    throw errno_error(path_, "read keys");
}

void Terminal::begin(std::string_view label) {
  termios raw = modes_;
  raw.c_lflag &= ~(ECHO | ECHONL | ICANON | IEXTEN | ISIG);
  raw.c_iflag &= ~(IGNCR | ISTRIP | IXON);
  raw.c_cc[VMIN] = 1;
  raw.c_cc[VTIME] = 0;
  // TCSAFLUSH would wait for ever on a serial line that has stopped.
  if (::tcsetattr(fd(), TCSANOW, &raw) != 0)
    throw errno_error(path_, "turn the echo off");
  ::tcflush(fd(), TCIFLUSH);
  print("\r\n" + printable(label) + (label.ends_with('?') ? " " : ": "));
}

void Terminal::restore() {
  print("\r\n");
  ::tcsetattr(fd(), TCSANOW, &modes_);
}

LineEditor::State Terminal::read_keys() {
  LineEditor::State state = LineEditor::State::kOpen;
  while (state == LineEditor::State::kOpen) {
    char byte = 0;
    const ssize_t count = ::read(fd(), &byte, 1);
    if (count < 0 && (errno == EAGAIN || errno == EINTR))
      break;
    if (count <= 0)
      throw Error("{}: the terminal has hung up", path_);
    const int characters = line_.characters();
    const std::size_t length = line_.text().size();
    state = line_.take(byte, Clock::now());
    ::explicit_bzero(&byte, 1);
    if (echoes_ && line_.text().size() > length)
      print(line_.text().substr(length));
    for (int erased = line_.characters(); echoes_ && erased < characters; ++erased)
      print("\b \b");
  }
  return state;
}

void Terminal::print(std::string_view text) const {
  [[maybe_unused]] const ssize_t written = ::write(fd(), text.data(), text.size());
}

}  // namespace triptych
