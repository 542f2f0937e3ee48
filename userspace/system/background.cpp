#include "system/background.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>

#include "base/error.hpp"
#include "system/folder.hpp"

namespace triptych {
namespace {

void say_all_is_well(const UniqueFd& line) { ::send(line.get(), "", 1, MSG_NOSIGNAL); }

bool hears_all_is_well(const UniqueFd& line) {
  char byte = 0;
  return TEMP_FAILURE_RETRY(::read(line.get(), &byte, 1)) == 1;
}

/// A dying process closes its descriptors one by one, so it may still hold a display.
void await_death_of(pid_t parent) {
  for (int tries = 0; tries < 200 && ::getppid() == parent; ++tries)
    ::usleep(10'000);
}

void silence(std::initializer_list<int> streams) {
  const UniqueFd null = dev_folder().open("null", O_RDWR);
  for (const int stream : streams) {
    if (null)
      ::dup2(null.get(), stream);
  }
}

}  // namespace

Fork fork_with_line() {
  std::array<int, 2> ends{};
  if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
    throw errno_error("a background process", "start");
  UniqueFd parent_end(ends[0]);
  UniqueFd child_end(ends[1]);
  const pid_t child = ::fork();
  if (child < 0)
    throw errno_error("a background process", "start");
  return {child, std::move(child == 0 ? child_end : parent_end)};
}

void close_all_but(std::initializer_list<int> kept) {
  const std::array folders{dev_folder().fd(), sys_folder().fd(), proc_folder().fd()};
  for (const int fd : proc_folder().numbered("self/fd", "")) {
    if (fd > STDERR_FILENO && std::ranges::count(kept, fd) + std::ranges::count(folders, fd) == 0)
      ::close(fd);
  }
}

void leave_session() {
  ::setsid();
  silence({STDIN_FILENO, STDOUT_FILENO});
}

void become_helper(const char* name) {
  ::prctl(PR_SET_NAME, name);
  leave_session();
  silence({STDERR_FILENO});
}

void ask_to_be_spared() {
  // The mark is an @ over the first letter of argv[0], which the name in our messages points into.
  static std::string name = program_invocation_short_name;
  program_invocation_short_name = name.data();
  if (*program_invocation_name != '\0')
    *program_invocation_name = '@';
}

CrashGuard::CrashGuard(const std::function<void()>& rescue) {
  const pid_t parent = ::getpid();
  Fork forked = fork_with_line();
  if (forked.child == 0) {
    // Whatever is sent to the whole service must not take the guard first.
    sigset_t all;
    ::sigfillset(&all);
    ::sigprocmask(SIG_SETMASK, &all, nullptr);
    become_helper("splash-guard");
    if (!hears_all_is_well(forked.line)) {
      await_death_of(parent);
      rescue();
    }
    ::_exit(0);
  }
  pid_ = forked.child;
  lifeline_ = std::move(forked.line);
}

CrashGuard::~CrashGuard() {
  say_all_is_well(lifeline_);
  TEMP_FAILURE_RETRY(::waitpid(pid_, nullptr, 0));
}

Daemon::Daemon() {
  Fork forked = fork_with_line();
  if (forked.child == 0) {
    parent_ = std::move(forked.line);
    leave_session();
    return;
  }
  if (hears_all_is_well(forked.line))
    ::_exit(0);
  int status = 0;
  const bool has_exited =
      TEMP_FAILURE_RETRY(::waitpid(forked.child, &status, 0)) > 0 && WIFEXITED(status);
  ::_exit(has_exited ? WEXITSTATUS(status) : 1);
}

void Daemon::announce_ready() {
  // Whoever reads our errors from a pipe would wait for as long as we hold it.
  if (struct stat log{}; ::fstat(STDERR_FILENO, &log) == 0 && S_ISFIFO(log.st_mode))
    silence({STDERR_FILENO});
  if (parent_)
    say_all_is_well(parent_);
  parent_ = {};
}

}  // namespace triptych
