#include "support/paths.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "base/error.hpp"

namespace triptych::test {
namespace {

std::string corpus_folder() {
  const char* const folder = std::getenv("TRIPTYCH_CORPUS");
  return folder != nullptr ? folder : "";
}

}  // namespace

std::string source_path(const std::string& relative) { return SOURCE_DIR "/" + relative; }
std::string build_path(const std::string& relative) { return BUILD_DIR "/" + relative; }
std::string program(const std::string& name) { return build_path("bin/" + name); }

bool has_corpus() { return !corpus_folder().empty(); }
std::string corpus_path(const std::string& relative) { return corpus_folder() + "/" + relative; }

std::vector<std::string> corpus_files(const std::string& folder, const std::string& suffix) {
  std::vector<std::string> paths;
  for (const auto& entry : std::filesystem::directory_iterator(corpus_path(folder))) {
    if (entry.is_regular_file() && entry.path().string().ends_with(suffix))
      paths.push_back(entry.path());
  }
  if (paths.empty())
    throw Error("{}: holds no *{} file", corpus_path(folder), suffix);
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace triptych::test
