#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "setup/system.hpp"

namespace triptych::setup {

/// Every change to the system goes through this, which prints it, and undoes them all unless `keep`
/// is called. What is already so is neither done nor printed.
class Changes {
 public:
  /// A dry run only prints.
  Changes(const System& system, bool is_dry_run);
  Changes(const Changes&) = delete;
  Changes& operator=(const Changes&) = delete;
  ~Changes();

  const System& system() const { return system_; }
  bool is_dry_run() const { return is_dry_run_; }

  /// Each returns whether it changed anything. `note` follows the path in what is printed.
  bool write(const std::string& path, std::string_view contents, std::string_view note = {});
  bool write_program(const std::string& path, std::string_view contents);
  bool link(const std::string& path, const std::string& target);
  bool remove(const std::string& path);

  /// Runs a program of the system that makes files from others. After an undo it runs again. In a
  /// system that is not here, the user is told to.
  void regenerate(const Strings& command);
  /// Does something else. `undo` may be empty.
  void act(std::string_view description, const std::function<void()>& action,
           std::function<void()> undo);
  /// For a file that `act` is about to change.
  void remember(const std::string& path);

  void keep();

 private:
  void change(std::string_view description, const std::string& path,
              const std::function<void(const std::string& place)>& action);
  void make_folders(const std::filesystem::path& folder);

  const System& system_;
  bool is_dry_run_;
  std::vector<std::function<void()>> undo_;
  std::vector<Strings> regenerated_;
};

}  // namespace triptych::setup
