#pragma once

// Who is waiting for a terminal's keys, found without reading any of them.

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

namespace triptych {

/// Another process that sleeps in read, poll, select or epoll on this terminal, under any of its
/// names. `name` is under /dev, such as "tty1". It takes root and /proc to see them all.
std::optional<pid_t> find_reader(const std::string& name);

/// Whether the process is a shell that was given no script and no command.
bool is_interactive_shell(pid_t process);

/// The kernel's consoles that are not the screen, such as "ttyS0".
std::vector<std::string> serial_consoles();

}  // namespace triptych
