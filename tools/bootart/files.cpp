#include "bootart/files.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "base/error.hpp"
#include "base/input.hpp"
#include "bootart/text.hpp"

namespace triptych::bootart {
namespace {

/// All zero for a file that is not there.
struct stat status_of(const std::string& path) {
  struct stat status {};
  if (path == "-" || ::stat(path.c_str(), &status) != 0)
    return {};
  return status;
}

}  // namespace

ArtFile read_art(const std::string& path) { return {input_name(path), read_file(path)}; }

bool is_folder(const std::string& path) { return S_ISDIR(status_of(path).st_mode); }

bool is_regular_file(const std::string& path) { return S_ISREG(status_of(path).st_mode); }

bool is_same_file(const std::string& a, const std::string& b) {
  const struct stat first = status_of(a);
  const struct stat second = status_of(b);
  return first.st_mode != 0 && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

void refuse_to_replace(const std::string& input, const std::string& output) {
  if (is_same_file(input, output))
    throw Error("{}: the output would replace this input; give -o another name", input);
}

void refuse_terminal(const std::string& output) {
  if (output == "-" && ::isatty(STDOUT_FILENO) != 0)
    throw UsageError("standard output is a terminal; redirect it, or give -o FILE");
}

std::string last_name(const std::string& path) {
  const std::string trimmed = path.substr(0, path.find_last_not_of('/') + 1);
  return trimmed.substr(trimmed.rfind('/') + 1);
}

std::string path_in(const std::string& folder, const std::string& name) {
  return folder + (folder.ends_with('/') ? "" : "/") + name;
}

std::vector<std::string> list_folder(const std::string& folder, Listed wanted) {
  std::error_code error;
  std::vector<std::string> paths;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    const std::string path = entry.path();
    if (!last_name(path).starts_with('.') && is_folder(path) == (wanted == Listed::kFolders))
      paths.push_back(path);
  }
  if (error)
    throw Error("{}: cannot list: {}", folder, error.message());
  std::sort(paths.begin(), paths.end(), counts_before);
  return paths;
}

}  // namespace triptych::bootart
