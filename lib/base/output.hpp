#pragma once

#include <string>

#include "base/bytes.hpp"
#include "base/unique_fd.hpp"

namespace triptych {

/// Writes all of `bytes` to a descriptor.
void write_all(int fd, ByteView bytes, std::string_view name);

/// An output that appears whole or not at all. Until `commit`, an older file stays as it was, even
/// if the process is killed. Standard output ("-"), pipes and devices get nothing before `commit`.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(ByteView bytes);
  void commit();

  /// The draft, which can always seek, for libraries that write by themselves.
  int fd() const { return draft_.get(); }
  /// How messages name this output.
  const std::string& name() const { return name_; }

 private:
  void open_draft_beside_target();
  void replace_target();
  void send_to_stream();

  std::string name_;
  std::string target_;
  bool is_stream_ = false;
  std::string draft_path_;  // empty while the draft has no name
  UniqueFd draft_;
};

/// Writes a whole output at once.
void write_file(const std::string& path, ByteView bytes);

}  // namespace triptych
