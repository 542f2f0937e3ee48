#pragma once

#include <sys/types.h>

#include <functional>

#include "base/unique_fd.hpp"

namespace triptych {

struct Fork {
  pid_t child;    ///< 0 in the child
  UniqueFd line;  ///< to the other process; readable once that has gone
};

/// Throws if there can be no new process.
Fork fork_with_line();

/// For a forked helper that ends by `_exit`. The standard streams, /dev, /sys and /proc stay too.
void close_all_but(std::initializer_list<int> kept);

/// Starts a session of its own, with standard input and output on /dev/null.
void leave_session();

/// Names a forked helper in `ps`, and makes it let go of the session and all standard streams, so
/// that nobody who reads the parent's output waits for it.
void become_helper(const char* name);

/// Has systemd spare this process and its helpers when it kills all others, as it does on leaving
/// the initramfs and late in a shutdown.
void ask_to_be_spared();

/// A process that runs `rescue` if this one dies, even by SIGKILL, while the guard exists.
/// Make it early: it keeps a copy of this process's memory and descriptors.
class CrashGuard {
 public:
  explicit CrashGuard(const std::function<void()>& rescue);
  CrashGuard(const CrashGuard&) = delete;
  CrashGuard& operator=(const CrashGuard&) = delete;
  ~CrashGuard();

 private:
  UniqueFd lifeline_;
  pid_t pid_ = -1;
};

/// Goes on in a child process. The parent waits until `announce_ready`, and then exits with 0; if
/// the child ends first, the parent exits with its status.
class Daemon {
 public:
  Daemon();
  void announce_ready();

 private:
  UniqueFd parent_;
};

}  // namespace triptych
