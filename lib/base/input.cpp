#include "base/input.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>

#include "base/error.hpp"

namespace triptych {

std::string input_name(const std::string& path) { return path == "-" ? "standard input" : path; }

UniqueFd open_input(const std::string& path) {
  UniqueFd file(path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                            : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file)
    throw errno_error(input_name(path), "open");
  return file;
}

std::size_t read_up_to(int fd, std::span<std::uint8_t> buffer, std::string_view name) {
  std::size_t filled = 0;
  while (filled < buffer.size()) {
    const ssize_t count = ::read(fd, buffer.data() + filled, buffer.size() - filled);
    if (count == 0)
      break;
    if (count > 0)
      filled += static_cast<std::size_t>(count);
    else if (errno != EINTR)
      throw errno_error(name, "read");
  }
  return filled;
}

Bytes read_file(const std::string& path, std::size_t limit) {
  constexpr std::size_t kFirstRead = std::size_t{16} << 10;
  const std::string name = input_name(path);
  const auto too_large = [&] {
    return Error("{}: larger than the limit of {:g} MiB", name,
                 static_cast<double>(limit) / (1 << 20));
  };

  const UniqueFd file = open_input(path);
  struct stat status {};
  const bool is_regular = ::fstat(file.get(), &status) == 0 && S_ISREG(status.st_mode);
  const std::uint64_t known_size = is_regular ? static_cast<std::uint64_t>(status.st_size) : 0;
  if (known_size > limit)
    throw too_large();

  // One spare byte tells the end of the file from a full buffer.
  std::size_t capacity = std::max(static_cast<std::size_t>(known_size), kFirstRead) + 1;
  Bytes bytes;
  for (std::size_t filled = 0;; capacity *= 2) {
    bytes.resize(std::min(capacity, limit + 1));
    filled += read_up_to(file.get(), std::span(bytes).subspan(filled), name);
    if (filled > limit)
      throw too_large();
    if (filled < bytes.size()) {
      bytes.resize(filled);
      return bytes;
    }
  }
}

}  // namespace triptych
