#pragma once

#include "setup/kit.hpp"

namespace triptych::setup {

struct EspOptions {
  /// Where the system mounts its EFI partition. Empty means where it was last time, if anywhere.
  std::string folder;
  std::string cmdline;
  std::string next;
  bool copies_private_initramfs = false;
};

/// Our UEFI loader on the EFI system partition. It starts the system's own loader where there is
/// one, and otherwise copies of the kernel and its initramfs.
class Esp {
 public:
  static constexpr const char* kLoader = "/EFI/triptych/triptychx64.efi";

  Esp(const System& system, EspOptions options);

  /// Empty if no loader of ours is wanted.
  const std::string& folder() const { return options_.folder; }
  bool is_mounted() const { return !folder().empty() && system_.has(settings_file()); }
  /// The loader that ours starts. Empty if it starts a kernel.
  const std::string& next() const { return next_; }
  /// The command line that it gives a kernel now.
  std::string kernel_line() const { return setting("cmdline"); }
  /// Whether it has a copy of an initramfs that only root may read, and that may hold a disk's key.
  bool exposes_secret() const;

  /// Throws unless `install` can work.
  void check() const;
  /// `words` are for a kernel that it starts.
  void install(Changes& changes, const Kit& kit, const Strings& words) const;
  /// Call it last, since it cannot be undone: wipes copies of kernels that are no longer needed.
  void finish(Changes& changes) const;
  /// Brings the hooks and the words up to date. The loader stays, as the user may have signed it.
  void refresh(Changes& changes, const Strings& words) const;
  /// A loader that starts kernels may be all that starts the system, and only loses its logos.
  void uninstall(Changes& changes) const;

 private:
  using Settings = std::vector<std::pair<std::string, std::optional<std::string>>>;

  std::string settings_file() const { return folder() + "/triptych.conf"; }
  std::string setting(std::string_view key) const;
  void set(Changes& changes, const Settings& settings) const;
  std::string find_own_loader() const;
  bool is_our_loader(const std::string& path) const;
  std::string line_with(const Strings& words) const;
  void copy_loader(Changes& changes) const;
  Settings copy_logos(Changes& changes, const Kit& kit) const;
  void copy_kernels(Changes& changes) const;
  void drop_kernels(Changes& changes) const;

  const System& system_;
  EspOptions options_;
  std::string next_;
};

}  // namespace triptych::setup
