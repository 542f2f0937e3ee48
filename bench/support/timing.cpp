#include "bench/support/timing.hpp"

#include <fcntl.h>

#include <chrono>
#include <limits>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/process.hpp"
#include "base/temp_dir.hpp"

namespace triptych::bench {

double milliseconds_of(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
      .count();
}

Times race(const std::function<void()>& ours, const std::function<void()>& peer, int rounds) {
  Times best{std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
  for (int round = 0; round < rounds; ++round) {
    best.ours_ms = std::min(best.ours_ms, milliseconds_of(ours));
    best.peer_ms = std::min(best.peer_ms, milliseconds_of(peer));
  }
  return best;
}

void run_quietly(const std::vector<std::string>& command) {
  const UniqueFd nothing(::open("/dev/null", O_RDWR | O_CLOEXEC));
  if (const int status = Process(command, {nothing.get(), nothing.get()}).wait(); status != 0)
    throw Error("{} exited with {}", command.front(), status);
}

double peak_megabytes(const std::vector<std::string>& command) {
  // A child's peak starts at its parent's size, so a small parent has to start it.
  const TempDir folder;
  std::vector<std::string> timed{"time", "--format=%M", "--output", folder / "peak"};
  timed.insert(timed.end(), command.begin(), command.end());
  run_quietly(timed);
  return std::stod(std::string(text_of(read_file(folder / "peak")))) * 1024 / 1e6;
}

}  // namespace triptych::bench
