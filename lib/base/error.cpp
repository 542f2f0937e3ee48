#include "base/error.hpp"

#include <cerrno>
#include <system_error>

namespace triptych {

Error errno_error(std::string_view subject, std::string_view action) {
  const int cause = errno;
  return Error("{}: cannot {}: {}", subject, action, std::generic_category().message(cause));
}

}  // namespace triptych
