#include "support/run.hpp"

#include <fcntl.h>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/output.hpp"
#include "base/process.hpp"
#include "base/temp_dir.hpp"

namespace triptych::test {

Outcome run(const std::vector<std::string>& command, std::string_view input) {
  const TempDir folder;
  const auto create = [&](const char* name) {
    return UniqueFd(::open((folder / name).c_str(), O_CREAT | O_WRONLY | O_CLOEXEC, 0600));
  };
  write_file(folder / "in", bytes_of(input));
  const UniqueFd in = open_input(folder / "in");
  const UniqueFd out = create("out");
  const UniqueFd err = create("err");
  const int status = Process(command, {in.get(), out.get(), err.get()}).wait();
  return {status, std::string(text_of(read_file(folder / "out"))),
          std::string(text_of(read_file(folder / "err")))};
}

std::string output_of(const std::vector<std::string>& command, std::string_view input) {
  Outcome outcome = run(command, input);
  if (outcome.status != 0)
    throw Error("{} exited with {}: {}", command.front(), outcome.status, outcome.err);
  return std::move(outcome.out);
}

testing::AssertionResult refused(const Outcome& outcome, std::string_view cause, int status) {
  const bool is_one_line = !outcome.err.empty() && outcome.err.find('\n') == outcome.err.size() - 1;
  if (outcome.status == status && is_one_line && outcome.err.find(cause) != std::string::npos)
    return testing::AssertionSuccess();
  return testing::AssertionFailure() << "expected status " << status << " and one line with '"
                                     << cause << "', got " << outcome.status << ": " << outcome.err;
}

}  // namespace triptych::test
