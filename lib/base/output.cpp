#include "base/output.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <random>

#include "base/error.hpp"
#include "base/input.hpp"

namespace triptych {
namespace {

std::string folder_of(const std::string& path) {
  const std::string folder = std::filesystem::path(path).parent_path();
  return folder.empty() ? "." : folder;
}

std::string unused_name_beside(const std::string& path) {
  std::random_device random;
  return fmt::format("{}/.draft-{:08x}{:08x}", folder_of(path), random(), random());
}

std::string descriptor_path(int fd) { return fmt::format("/proc/self/fd/{}", fd); }

}  // namespace

void write_all(int fd, ByteView bytes, std::string_view name) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(fd, bytes.data(), bytes.size());
    if (count >= 0)
      bytes = bytes.subspan(static_cast<std::size_t>(count));
    else if (errno != EINTR)
      throw errno_error(name, "write");
  }
}

OutputFile::OutputFile(std::string path)
    : name_(path == "-" ? "standard output" : path), target_(std::move(path)) {
  struct stat older {};
  const bool exists = target_ != "-" && ::stat(target_.c_str(), &older) == 0;
  if (exists && S_ISDIR(older.st_mode))
    throw Error("{}: is a folder; give the name of a file", name_);

  is_stream_ = target_ == "-" || (exists && !S_ISREG(older.st_mode));
  if (is_stream_) {
    draft_ = UniqueFd(::memfd_create("draft", MFD_CLOEXEC));
  } else {
    // Replace the file that a link points to, not the link.
    std::error_code unresolved;
    if (const auto resolved = std::filesystem::canonical(target_, unresolved); !unresolved)
      target_ = resolved;
    open_draft_beside_target();
  }
  if (!draft_)
    throw errno_error(name_, "create");
  if (exists && !is_stream_)
    ::fchmod(draft_.get(), older.st_mode & 0777);
}

OutputFile::~OutputFile() {
  if (!draft_path_.empty())
    ::unlink(draft_path_.c_str());
}

void OutputFile::open_draft_beside_target() {
  // A draft with no name leaves no litter after a kill. Naming it later takes /proc.
  draft_ = UniqueFd(::open(folder_of(target_).c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0666));
  if (draft_ && ::access(descriptor_path(draft_.get()).c_str(), F_OK) == 0)
    return;
  const std::string path = unused_name_beside(target_);
  draft_ = UniqueFd(::open(path.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, 0666));
  if (draft_)
    draft_path_ = path;
}

void OutputFile::write(ByteView bytes) { write_all(draft_.get(), bytes, name_); }

void OutputFile::commit() {
  if (is_stream_)
    send_to_stream();
  else
    replace_target();
}

void OutputFile::replace_target() {
  if (draft_path_.empty()) {
    const std::string path = unused_name_beside(target_);
    if (::linkat(AT_FDCWD, descriptor_path(draft_.get()).c_str(), AT_FDCWD, path.c_str(),
                 AT_SYMLINK_FOLLOW) != 0)
      throw errno_error(name_, "create");
    draft_path_ = path;
  }
  if (std::rename(draft_path_.c_str(), target_.c_str()) != 0)
    throw errno_error(name_, "replace");
  draft_path_.clear();
}

void OutputFile::send_to_stream() {
  const UniqueFd stream(target_ == "-" ? ::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0)
                                       : ::open(target_.c_str(), O_WRONLY | O_CLOEXEC));
  if (!stream || ::lseek(draft_.get(), 0, SEEK_SET) != 0)
    throw errno_error(name_, "open");
  Bytes chunk(std::size_t{64} << 10);
  while (const std::size_t count = read_up_to(draft_.get(), chunk, name_))
    write_all(stream.get(), ByteView(chunk).first(count), name_);
}

void write_file(const std::string& path, ByteView bytes) {
  OutputFile output(path);
  output.write(bytes);
  output.commit();
}

}  // namespace triptych
