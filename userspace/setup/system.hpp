#pragma once

#include "setup/text.hpp"

namespace triptych::setup {

/// The system being set up: the running one, or one in a folder. Paths are as that system sees
/// them.
class System {
 public:
  /// An empty `root` means the running system.
  explicit System(const std::string& root);

  /// Where this machine has that path.
  std::string at(std::string_view path) const { return root_ + std::string(path); }
  /// Whether its programs can be run from here.
  bool is_here() const { return root_.empty(); }
  /// Whether this machine booted it, so that /proc and the firmware speak of it.
  bool is_booted() const;

  bool has(std::string_view path) const;
  /// Empty if there is no such file.
  std::string read(std::string_view path) const;
  /// Empty if it is no link.
  std::string link_target(std::string_view path) const;
  /// The names in a folder, oldest version first.
  Strings list(std::string_view folder) const;
  /// The path of a program, or nothing.
  std::string program(std::string_view name) const;

  /// Throws if a link on the way leads out of the root, as an absolute one in another system does.
  void need_inside(std::string_view path) const;
  /// Where Triptych is installed. Throws if it is not.
  std::string prefix() const;

 private:
  std::string root_;
};

/// A file of share/triptych beside this program, so that it also runs from a staged install.
std::string own_file(std::string_view name);

}  // namespace triptych::setup
