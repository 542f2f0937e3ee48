#include "base/temp_dir.hpp"

#include <cstdlib>
#include <filesystem>

#include "base/error.hpp"

namespace triptych {

TempDir::TempDir() : path_(std::filesystem::temp_directory_path() / "triptych-XXXXXX") {
  if (::mkdtemp(path_.data()) == nullptr)
    throw errno_error(path_, "create");
}

TempDir::~TempDir() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace triptych
