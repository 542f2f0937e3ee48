#include "animation/zip/zip_bytes.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/input.hpp"

namespace triptych {
namespace {

constexpr std::size_t kWindowBytes = 4096;

bool read_fully(const UniqueFd& file, std::uint64_t offset, std::span<std::uint8_t> bytes) {
  while (!bytes.empty()) {
    const ssize_t count = TEMP_FAILURE_RETRY(
        ::pread(file.get(), bytes.data(), bytes.size(), static_cast<off_t>(offset)));
    if (count <= 0)
      return false;
    offset += count;
    bytes = bytes.subspan(count);
  }
  return true;
}

}  // namespace

ZipBytes::ZipBytes(const std::string& path, const std::string& name) {
  struct stat status {};
  if (path == "-" || ::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode) ||
      status.st_size == 0) {
    *this = ZipBytes(read_file(path));
    return;
  }
  file_ = UniqueFd(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file_)
    throw errno_error(name, "open");
  size_ = status.st_size;
}

bool ZipBytes::read_at(std::uint64_t offset, std::span<std::uint8_t> bytes) {
  if (offset > size_ || bytes.size() > size_ - offset)
    return false;
  if (offset < window_start_ || offset + bytes.size() > window_start_ + window_.size()) {
    if (bytes.size() >= kWindowBytes)
      return read_fully(file_, offset, bytes);
    window_start_ = offset;
    window_.resize(std::min<std::uint64_t>(kWindowBytes, size_ - offset));
    if (!read_fully(file_, offset, window_)) {
      window_.clear();
      return false;
    }
  }
  std::copy_n(window_.data() + (offset - window_start_), bytes.size(), bytes.data());
  return true;
}

}  // namespace triptych
