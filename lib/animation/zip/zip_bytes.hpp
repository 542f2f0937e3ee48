#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "base/bytes.hpp"
#include "base/unique_fd.hpp"

namespace triptych {

/// A zip's bytes, from a file or from memory. minizip reads each header a byte at a time and seeks
/// between them, which through stdio is several system calls for every frame in the list.
class ZipBytes {
 public:
  /// A pipe cannot seek, so it is read whole. `name` is for errors.
  ZipBytes(const std::string& path, const std::string& name);
  explicit ZipBytes(Bytes memory) : size_(memory.size()), window_(std::move(memory)) {}

  std::uint64_t size() const { return size_; }
  /// Returns whether there were enough bytes to fill `bytes`.
  bool read_at(std::uint64_t offset, std::span<std::uint8_t> bytes);

 private:
  UniqueFd file_;
  std::uint64_t size_ = 0;
  std::uint64_t window_start_ = 0;
  Bytes window_;  // with no file, all of it
};

}  // namespace triptych
