#include "setup/system.hpp"

#include <algorithm>
#include <cstring>
#include <filesystem>

#include "base/error.hpp"
#include "base/input.hpp"

namespace triptych::setup {

namespace fs = std::filesystem;

System::System(const std::string& root) {
  if (root.empty())
    return;
  if (!fs::is_directory(root + "/etc"))
    throw Error("{}: not a system's root folder, as it has no etc", root);
  root_ = fs::canonical(root);
  if (root_ == "/")
    root_.clear();
}

bool System::is_booted() const {
  std::error_code hidden;
  const bool is_inits_root = fs::equivalent("/", "/proc/1/root", hidden);
  return is_here() && has("/sys/kernel") && (is_inits_root || hidden);
}

bool System::has(std::string_view path) const {
  std::error_code unreadable;
  return fs::exists(at(path), unreadable);
}

std::string System::read(std::string_view path) const {
  std::error_code unreadable;
  return fs::is_regular_file(at(path), unreadable) ? std::string(text_of(read_file(at(path)))) : "";
}

std::string System::link_target(std::string_view path) const {
  std::error_code no_link;
  return fs::read_symlink(at(path), no_link);
}

Strings System::list(std::string_view folder) const {
  Strings names;
  std::error_code no_folder;
  for (const fs::directory_entry& entry : fs::directory_iterator(at(folder), no_folder))
    names.push_back(entry.path().filename());
  std::ranges::sort(names, [](const std::string& one, const std::string& other) {
    return ::strverscmp(one.c_str(), other.c_str()) < 0;
  });
  return names;
}

std::string System::program(std::string_view name) const {
  for (const char* folder : {"/usr/sbin", "/usr/bin", "/sbin", "/bin"}) {
    if (std::string path = fmt::format("{}/{}", folder, name); has(path))
      return path;
  }
  return {};
}

void System::need_inside(std::string_view path) const {
  if (is_here())
    return;
  fs::path way = root_;
  for (const fs::path& step : fs::path(path).relative_path()) {
    way /= step;
    std::error_code unreadable;
    const fs::path target = way.parent_path() / fs::read_symlink(way, unreadable);
    const fs::path reached = fs::weakly_canonical(unreadable ? way : target, unreadable);
    if (!(reached.string() + '/').starts_with(root_ + '/'))
      throw Error("{}: a link leads out of {}; make it relative", way.string(), root_);
  }
}

std::string System::prefix() const {
  const std::string own(trimmed(text_of(read_file(own_file("setup/prefix")))));
  for (const std::string& prefix : Strings{own, "/usr", "/usr/local"}) {
    if (has(prefix + "/lib/triptych/splash"))
      return prefix;
  }
  throw Error("{}: Triptych is not installed there; use its packages, or make install DESTDIR=",
              at("/"));
}

std::string own_file(std::string_view name) {
  // A chroot may have no /proc.
  std::error_code no_proc;
  const fs::path program = fs::read_symlink("/proc/self/exe", no_proc);
  return (no_proc ? "/usr" : program.parent_path().parent_path()) / "share/triptych" / name;
}

}  // namespace triptych::setup
