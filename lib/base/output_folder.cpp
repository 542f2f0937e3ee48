#include "base/output_folder.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <cstdio>
#include <filesystem>
#include <random>

#include "base/error.hpp"
#include "base/output.hpp"

namespace triptych {

namespace fs = std::filesystem;

OutputFolder::OutputFolder(const std::string& path) : target_(path) {
  while (target_.size() > 1 && target_.back() == '/')
    target_.pop_back();
  if (target_.empty() || target_ == "-")
    throw UsageError("'{}': this output is a folder; give its name", path);
  std::error_code error;
  target_exists_ = fs::exists(target_, error);
  if (target_exists_ && !fs::is_directory(target_, error))
    throw Error("{}: is a file; give the name of a folder", path);

  // On the target's own file system, so that a rename can move the draft.
  const fs::path home = target_exists_ ? fs::path(target_) : fs::path(target_).parent_path();
  if (!home.empty())
    fs::create_directories(home, error);
  draft_ = home / fmt::format(".draft-{:08x}", std::random_device()());
  if (::mkdir(draft_.c_str(), 0777) != 0)
    throw errno_error(path, "create");
}

OutputFolder::~OutputFolder() {
  std::error_code ignored;
  fs::remove_all(draft_, ignored);
}

void OutputFolder::check_plain(const std::string& name) const {
  if (name.empty() || name == "." || name == ".." || name.find('/') != std::string::npos)
    throw Error("{}: '{}' is not a plain file name", target_, name);
}

std::string OutputFolder::draft_path(const std::string& name) const {
  check_plain(name);
  return draft_ + '/' + name;
}

void OutputFolder::write(const std::string& name, ByteView bytes) const {
  const std::string final_path = target_ + '/' + name;
  const UniqueFd file(
      ::open(draft_path(name).c_str(), O_CREAT | O_TRUNC | O_WRONLY | O_CLOEXEC, 0666));
  if (!file)
    throw errno_error(final_path, "create");
  write_all(file.get(), bytes, final_path);
}

void OutputFolder::retire(const std::string& name) {
  check_plain(name);
  retired_.push_back(name);
}

void OutputFolder::commit() {
  if (target_exists_)
    merge_into_target();
  else if (std::rename(draft_.c_str(), target_.c_str()) != 0)
    throw errno_error(target_, "create");
}

void OutputFolder::merge_into_target() {
  const std::vector<fs::path> drafts(fs::directory_iterator(draft_), {});
  for (const fs::path& draft : drafts) {
    const fs::path final_path = target_ / draft.filename();
    if (fs::is_directory(fs::symlink_status(final_path)))
      throw Error("{}: is a folder; move it away", final_path.string());
    std::erase(retired_, draft.filename().string());
  }
  for (const fs::path& draft : drafts) {
    const std::string final_path = target_ / draft.filename();
    if (std::rename(draft.c_str(), final_path.c_str()) != 0)
      throw errno_error(final_path, "replace");
  }
  for (const std::string& name : retired_)
    ::unlink((target_ + '/' + name).c_str());
}

}  // namespace triptych
