#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

namespace triptych {

/// Descriptors for a child's standard streams. -1 leaves one as it is.
struct ChildStreams {
  int input = -1;
  int output = -1;
  int error = -1;
};

/// A child program, run with no shell. It is killed when this object or its thread ends.
class Process {
 public:
  explicit Process(const std::vector<std::string>& command, ChildStreams streams = {});
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  pid_t pid() const { return pid_; }
  void signal(int number);
  /// The exit status as a shell reports it (128 + signal), or nothing while the child runs.
  std::optional<int> poll();
  int wait();

 private:
  void reap(int options);

  pid_t pid_ = -1;
  std::optional<int> status_;
};

}  // namespace triptych
