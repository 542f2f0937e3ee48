#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace triptych {

/// Bad input or a failure: one line that names the file, the cause and what to do. Exit status 1.
class Error : public std::runtime_error {
 public:
  template <typename... Args>
  explicit Error(fmt::format_string<Args...> format, Args&&... args)
      : std::runtime_error(fmt::format(format, std::forward<Args>(args)...)) {}
};

/// Wrong usage of a command. Exit status 2.
class UsageError : public Error {
 public:
  using Error::Error;
};

/// "SUBJECT: cannot ACTION: " and the text for `errno`.
Error errno_error(std::string_view subject, std::string_view action);

}  // namespace triptych
