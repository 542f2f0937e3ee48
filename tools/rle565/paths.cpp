#include "rle565/paths.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include "base/error.hpp"

namespace triptych::rle565 {

void check_output(const std::string& input, const std::string& output) {
  if (output == "-") {
    if (::isatty(STDOUT_FILENO) != 0)
      throw UsageError("standard output is a terminal; redirect it, or give -o FILE");
    return;
  }
  struct stat from {};
  struct stat to {};
  if ((input == "-" ? ::fstat(STDIN_FILENO, &from) : ::stat(input.c_str(), &from)) == 0 &&
      ::stat(output.c_str(), &to) == 0 && from.st_dev == to.st_dev && from.st_ino == to.st_ino &&
      !S_ISCHR(to.st_mode))
    throw Error("{}: is the input too; give the output another name", output);
}

}  // namespace triptych::rle565
