#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "base/bytes.hpp"

namespace triptych {

inline constexpr std::size_t kMaxZipEntries = 100'000;
inline constexpr std::size_t kMaxZipEntryBytes = std::size_t{256} << 20;

/// A zip file, open for reading. Any thread may read from it.
class Archive {
 public:
  struct Entry {
    std::string name;  ///< as stored; a folder's ends in '/'
    std::size_t size = 0;
    bool is_stored = true;  ///< not compressed
    std::uint32_t crc = 0;
  };

  /// Opens a file, or standard input for "-". Refuses a damaged zip, and one past a limit.
  explicit Archive(const std::string& path);
  /// Opens a zip in memory. `name` is for errors.
  Archive(Bytes zip, std::string name);
  ~Archive();

  const std::string& name() const { return name_; }
  /// In the zip's own order.
  const std::vector<Entry>& entries() const { return entries_; }

  /// The contents of `entries()[index]`, inflated and checked. The second form reuses memory.
  Bytes read(std::size_t index) const;
  void read(std::size_t index, Bytes& contents) const;

 private:
  class Reader;
  void list_entries();

  std::string name_;
  std::vector<Entry> entries_;
  std::unique_ptr<Reader> reader_;
};

}  // namespace triptych
