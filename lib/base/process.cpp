#include "base/process.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <array>
#include <cerrno>
#include <csignal>

#include "base/error.hpp"
#include "base/unique_fd.hpp"

namespace triptych {
namespace {

[[noreturn]] void become(char* const* argv, ChildStreams streams, int failure_pipe) {
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  sigset_t none;
  ::sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);
  int standard = STDIN_FILENO;
  for (const int fd : {streams.input, streams.output, streams.error}) {
    if (fd >= 0)
      ::dup2(fd, standard);
    ++standard;
  }
  ::execvp(argv[0], argv);
  const int cause = errno;
  [[maybe_unused]] const ssize_t written = ::write(failure_pipe, &cause, sizeof cause);
  ::_exit(127);
}

}  // namespace

Process::Process(const std::vector<std::string>& command, ChildStreams streams) {
  std::vector<char*> argv;
  argv.reserve(command.size() + 1);
  for (const std::string& word : command)
    argv.push_back(const_cast<char*>(word.c_str()));
  argv.push_back(nullptr);

  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0)
    throw errno_error(command.front(), "start");
  const UniqueFd failure(ends[0]);
  {
    const UniqueFd child_end(ends[1]);
    pid_ = ::fork();
    if (pid_ == 0)
      become(argv.data(), streams, child_end.get());
    if (pid_ < 0)
      throw errno_error(command.front(), "start");
  }
  int cause = 0;
  if (TEMP_FAILURE_RETRY(::read(failure.get(), &cause, sizeof cause)) > 0) {
    wait();
    errno = cause;
    throw errno_error(command.front(), "start");
  }
}

Process::~Process() {
  signal(SIGKILL);
  reap(0);
}

void Process::signal(int number) {
  if (!poll())
    ::kill(pid_, number);
}

std::optional<int> Process::poll() {
  reap(WNOHANG);
  return status_;
}

int Process::wait() {
  reap(0);
  return status_.value_or(-1);
}

void Process::reap(int options) {
  int status = 0;
  if (!status_ && TEMP_FAILURE_RETRY(::waitpid(pid_, &status, options)) == pid_)
    status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

}  // namespace triptych
