#include <cstdio>

#include "base/command.hpp"
#include "base/error.hpp"
#include "base/log.hpp"

namespace triptych {

int exit_status_of(const std::function<int()>& body) {
  try {
    const int status = body();
    if (std::fflush(stdout) != 0)
      throw errno_error("standard output", "write");
    return status;
  } catch (const UsageError& error) {
    log_line(error.what());
    return 2;
  } catch (const std::bad_alloc&) {
    log_line("out of memory");
    return 1;
  } catch (const std::exception& error) {
    log_line(error.what());
    return 1;
  }
}

}  // namespace triptych
