#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/unique_fd.hpp"

namespace triptych {

/// A folder held by descriptor, so that it is still found after switch_root has moved its mount.
/// Names are relative to it. Nothing here throws: at boot, any of these may be missing.
class Folder {
 public:
  explicit Folder(std::string path);

  int fd() const { return fd_.get(); }
  /// For messages.
  std::string path_of(std::string_view name) const;

  /// Never inherited by a program, and never a controlling terminal. New files are private.
  UniqueFd open(const std::string& name, int flags) const;
  bool has(const std::string& name) const;
  /// A small file, without its final newline.
  std::optional<std::string> read(const std::string& name) const;
  /// Writes to a file that exists.
  bool write(const std::string& name, std::string_view text) const;
  void remove(const std::string& name) const;
  /// The entries of a subfolder that begin with `prefix`, in no order.
  std::vector<std::string> names(const std::string& subfolder, std::string_view prefix) const;
  /// The N of every entry `prefix`N in a subfolder, in rising order.
  std::vector<int> numbered(const std::string& subfolder, std::string_view prefix) const;

 private:
  std::string path_;
  UniqueFd fd_;
};

/// /dev, /sys and /proc, each opened on first use.
const Folder& dev_folder();
const Folder& sys_folder();
const Folder& proc_folder();

}  // namespace triptych
