#include "setup/programs.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <sstream>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/process.hpp"

namespace triptych::setup {

bool can_run(const std::string& name) {
  const char* const path = std::getenv("PATH");
  std::istringstream folders(path != nullptr ? path : "");
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (::access(fmt::format("{}/{}", folder, name).c_str(), X_OK) == 0)
      return true;
  }
  return false;
}

void run_or_throw(const Strings& command) {
  std::fflush(stdout);
  if (const int status = Process(command).wait(); status != 0)
    throw Error("'{}' failed with status {}; mend that, and try again", join(command), status);
}

Answer ask(const Strings& command) {
  if (!can_run(command.front()))
    return {};
  const UniqueFd output(::memfd_create("answer", MFD_CLOEXEC));
  if (!output)
    throw errno_error(command.front(), "start");
  const int status = Process(command, {.output = output.get(), .error = output.get()}).wait();

  Bytes text(static_cast<std::size_t>(::lseek(output.get(), 0, SEEK_END)));
  ::lseek(output.get(), 0, SEEK_SET);
  text.resize(read_up_to(output.get(), text, command.front()));
  return {status == 0, std::string(text_of(text))};
}

}  // namespace triptych::setup
