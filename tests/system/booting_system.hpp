#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string>
#include <vector>

#include "console_reader.hpp"
#include "qemu/rig/film.hpp"
#include "qemu/rig/machine.hpp"

namespace triptych::test {

/// A file that tests/system/run has prepared.
std::string system_path(const std::string& name);
/// A frame of the kit's animations, such as "loop/1".
Image frame_picture(const std::string& frame);

/// The Debian system, from power-on, as one sees it who sits in front of it.
class BootingSystem {
 public:
  /// `variables` are for tests/system/machine. What is kept in films/ begins with `name`.
  BootingSystem(std::string name, const std::vector<std::string>& variables);

  qemu::Film film_until(const std::function<bool(const Image&)>& is_last);
  qemu::Film film_until(const std::string& frame);
  /// Films until the serial port next says this.
  qemu::Film film_until_logged(const std::string& text);

  /// Each waits for the screen to show it, and keeps a screenshot.
  testing::AssertionResult shows_frame(const std::string& frame);
  testing::AssertionResult shows_text(const std::string& text);

  void keep(const Image& screen);

  /// Presses the keys that have these unshifted characters on a US keyboard, and then Enter.
  void type_line(const std::string& line);
  testing::AssertionResult logs_in();
  /// From a shell. Returns as the firmware starts again.
  void restart();

  const std::string& name() const { return name_; }

  std::string serial_log() const { return machine_.console_log(); }

 private:
  testing::AssertionResult await(const std::string& wanted,
                                 const std::function<bool(const Image&)>& is_shown);

  std::string name_;
  TempDir folder_;
  ConsoleReader reader_;
  qemu::Machine machine_;
  int screenshots_ = 0;
  std::string last_kept_;
};

}  // namespace triptych::test
