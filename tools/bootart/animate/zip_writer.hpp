#pragma once

#include <cstddef>
#include <string>

#include "base/bytes.hpp"

namespace triptych::bootart {

/// Builds a zip that Android's player can map: every entry stored, in the order given.
/// Nothing in it depends on the clock or the user, so the same entries give the same bytes.
class ZipWriter {
 public:
  /// The most that a zip holds without the 64-bit extension, which older Android cannot read.
  static constexpr std::size_t kMaxEntries = 65534;

  /// `name` is for errors.
  explicit ZipWriter(std::string name);
  ZipWriter(const ZipWriter&) = delete;
  ZipWriter& operator=(const ZipWriter&) = delete;
  ~ZipWriter();

  void add(const std::string& entry, ByteView contents);
  Bytes finish();

 private:
  struct MemoryFile {
    Bytes bytes;
    std::size_t position = 0;
  };
  void open();
  void require(int status) const;

  std::string name_;
  MemoryFile file_;
  void* zip_ = nullptr;
  std::size_t entries_ = 0;
};

}  // namespace triptych::bootart
