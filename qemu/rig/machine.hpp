#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "base/process.hpp"
#include "base/temp_dir.hpp"
#include "pixels/image.hpp"
#include "qemu/rig/channel.hpp"

namespace triptych::qemu {

/// Reads a qemu.args file: one word a line.
std::vector<std::string> read_command(const std::string& path);

/// Doubles the commas, so that a path stays one value in a QEMU option.
std::string option_value(const std::string& text);

/// A running QEMU, controlled over QMP. It stays, with its last screen, after the guest powers off.
class Machine {
 public:
  /// `command` has no -display, -serial or -qmp of its own. The first serial port is the console.
  explicit Machine(std::vector<std::string> command, bool in_window = false);

  /// Sends a command with its arguments as JSON, and returns the answer as JSON.
  std::string qmp(const std::string& command, const std::string& arguments = "{}");
  /// False once the guest has powered off or reset.
  bool is_running();

  /// Takes what a monitor shows. With no `device`, that is the first GPU's.
  void screenshot(Image& picture, const std::string& device = "", int head = 0);

  /// All that the guest has written to its first serial port.
  std::string console_log() const;

 private:
  TempDir folder_;
  Channel monitor_{"monitor"};
  UniqueFd dump_;
  std::optional<Process> process_;
  std::recursive_mutex mutex_;
  std::vector<std::uint8_t> dump_bytes_;
};

}  // namespace triptych::qemu
