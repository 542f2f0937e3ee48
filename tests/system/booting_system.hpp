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

/// The Debian system, from power-on, as one sees it who sits in front of it.
class BootingSystem {
 public:
  /// `variables` are for tests/system/machine. What is kept in films/ begins with `name`.
  BootingSystem(std::string name, const std::vector<std::string>& variables);

  /// Films until the screen shows this frame of pictures/.
  qemu::Film film_until(const std::string& frame);

  /// Each waits for the screen to show it, and keeps a screenshot.
  testing::AssertionResult shows_frame(const std::string& frame);
  testing::AssertionResult shows_text(const std::string& text);

  /// Types lower-case letters, digits and spaces, and then Enter.
  void type_line(const std::string& line);

  std::string serial_log() const { return machine_.console_log(); }

 private:
  testing::AssertionResult await(const std::string& wanted,
                                 const std::function<bool(const Image&)>& is_shown);

  std::string name_;
  TempDir folder_;
  ConsoleReader reader_;
  qemu::Machine machine_;
  int screenshots_ = 0;
};

}  // namespace triptych::test
