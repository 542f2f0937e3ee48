#include "boot_support.hpp"

#include <sstream>
#include <thread>

#include "support/paths.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

using Clock = std::chrono::steady_clock;

/// Makes a condition give up, and fail the test, when the machine stops or takes far too long.
template <typename Condition>
auto or_fail(qemu::Machine& machine, Condition is_met) {
  return [&machine, is_met, limit = Clock::now() + std::chrono::minutes(5)](const auto&... seen) {
    const bool is_hopeless = Clock::now() > limit || !machine.is_running();
    if (is_met(seen...))
      return true;
    EXPECT_FALSE(is_hopeless) << "waited in vain\n" << machine.console_log();
    return is_hopeless;
  };
}

auto has_printed(qemu::Machine& machine, const std::string& text) {
  return or_fail(machine, [&machine, text](const auto&...) {
    return machine.console_log().find(text) != std::string::npos;
  });
}

}  // namespace

void run_qemu_script(const std::string& script, const std::vector<std::string>& arguments,
                     const std::vector<std::string>& variables) {
  std::vector<std::string> command{"env", "-u", "MODE", "-u", "ROTATE", "-u", "CMDLINE"};
  command.push_back("TRIPTYCH_BUILD=" + build_path(""));
  command.insert(command.end(), variables.begin(), variables.end());
  command.push_back(source_path("qemu/" + script));
  command.insert(command.end(), arguments.begin(), arguments.end());
  output_of(command);
}

qemu::Film film_until(qemu::Machine& machine, const std::string& text) {
  return qemu::record(machine, has_printed(machine, text));
}

qemu::Film film_until(qemu::Machine& machine, const Image& picture) {
  return qemu::record(machine, or_fail(machine, [&](const qemu::Film& film) {
                        return !film.shots.empty() && film.shots.back().picture == picture;
                      }));
}

Image screen_after(qemu::Machine& machine, const std::string& text) {
  for (const auto is_done = has_printed(machine, text); !is_done();)
    std::this_thread::sleep_for(std::chrono::milliseconds(30));
  Image screen;
  machine.screenshot(screen);
  return screen;
}

std::vector<std::string> lines_starting(const qemu::Machine& machine, const std::string& prefix) {
  std::istringstream log(machine.console_log());
  std::vector<std::string> lines;
  for (std::string line; std::getline(log, line);) {
    if (line.starts_with(prefix))
      lines.push_back(line);
  }
  return lines;
}

}  // namespace triptych::test
