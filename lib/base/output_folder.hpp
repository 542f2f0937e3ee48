#pragma once

#include <string>

#include "base/bytes.hpp"

namespace triptych {

/// A folder of outputs. They are drafted out of sight, and nothing changes before `commit`.
/// A new folder appears in one step. In a folder that exists, files of the same names are
/// replaced, each in one step, and the user's other files stay.
class OutputFolder {
 public:
  explicit OutputFolder(const std::string& path);
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;
  ~OutputFolder();

  /// Where to draft the file `name`, which must be a plain name and not a path.
  std::string draft_path(const std::string& name) const;
  void write(const std::string& name, ByteView bytes) const;
  /// Has `commit` remove a file that an earlier run left, unless this run writes it again.
  void retire(const std::string& name);

  void commit();

 private:
  void check_plain(const std::string& name) const;
  void merge_into_target();

  std::string target_;
  bool target_exists_;
  std::string draft_;
  std::vector<std::string> retired_;
};

}  // namespace triptych
