#include "setup/changes.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <csignal>

#include "base/error.hpp"
#include "base/log.hpp"
#include "base/output.hpp"
#include "setup/programs.hpp"

namespace triptych::setup {
namespace {

namespace fs = std::filesystem;

volatile std::sig_atomic_t is_interrupted = 0;

void stop_if_interrupted() {
  if (is_interrupted != 0)
    throw Error("interrupted");
}

void attempt(const std::function<void()>& step) {
  try {
    step();
  } catch (const std::exception& error) {
    warn(fmt::format("while undoing: {}", error.what()));
  }
}

bool is_only_ours(const fs::path& folder) {
  const std::string name = folder.filename();
  return name == "triptych" || name.ends_with(".wants") || name.ends_with(".service.d");
}

}  // namespace

Changes::Changes(const System& system, bool is_dry_run) : system_(system), is_dry_run_(is_dry_run) {
  if (!is_dry_run && ::access(system.at("/etc").c_str(), W_OK) != 0)
    throw Error("{}: permission denied; run this as root", system.at("/etc"));
  // Half a set-up is worse than none, so a signal must leave time to undo it.
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE})
    std::signal(signal, [](int) { is_interrupted = 1; });
}

Changes::~Changes() {
  if (undo_.empty())
    return;
  std::fputs("Undoing these changes.\n", stdout);
  for (; !undo_.empty(); undo_.pop_back())
    attempt(undo_.back());
  for (const Strings& command : regenerated_)
    attempt([&] { run_or_throw(command); });
}

void Changes::keep() {
  stop_if_interrupted();
  if (!undo_.empty() && system_.is_booted())
    ::sync();
  undo_.clear();
  regenerated_.clear();
}

void Changes::act(std::string_view description, const std::function<void()>& action,
                  std::function<void()> undo) {
  stop_if_interrupted();
  fmt::print("{}{}\n", is_dry_run_ ? "would " : "", printable(description));
  if (is_dry_run_)
    return;
  action();
  if (undo)
    undo_.push_back(std::move(undo));
}

void Changes::make_folders(const fs::path& folder) {
  if (fs::exists(folder))
    return;
  make_folders(folder.parent_path());
  fs::create_directory(folder);
  undo_.emplace_back([folder] { ::rmdir(folder.c_str()); });
}

void Changes::remember(const std::string& path) {
  if (is_dry_run_)
    return;
  const fs::path place = system_.at(path);
  make_folders(place.parent_path());
  undo_.emplace_back([place, target = system_.link_target(path), contents = system_.read(path),
                      status = fs::status(place)] {
    fs::create_directories(place.parent_path());
    if (fs::is_symlink(place) || !fs::exists(status))
      fs::remove(place);
    if (!target.empty())
      fs::create_symlink(target, place);
    if (fs::is_regular_file(status)) {
      write_file(place, bytes_of(contents));
      ::chmod(place.c_str(), static_cast<mode_t>(status.permissions()));
    }
  });
}

void Changes::change(std::string_view description, const std::string& path,
                     const std::function<void(const std::string& place)>& action) {
  system_.need_inside(fs::path(path).parent_path().string());
  const auto remember_and_act = [&] {
    remember(path);
    action(system_.at(path));
  };
  act(description, remember_and_act, nullptr);
}

bool Changes::write(const std::string& path, std::string_view contents, std::string_view note) {
  system_.need_inside(path);
  if (system_.has(path) && system_.read(path) == contents)
    return false;
  change(fmt::format("write {}{}{}", system_.at(path), note.empty() ? "" : ": ", note), path,
         [&](const std::string& place) { write_file(place, bytes_of(contents)); });
  return true;
}

bool Changes::write_program(const std::string& path, std::string_view contents) {
  const bool is_changed = write(path, contents);
  if (is_changed && !is_dry_run_)
    fs::permissions(system_.at(path), fs::perms{0755});
  return is_changed;
}

bool Changes::link(const std::string& path, const std::string& target) {
  if (system_.link_target(path) == target)
    return false;
  change(fmt::format("link {}", system_.at(path)), path, [&](const std::string& place) {
    fs::remove(place);
    fs::create_symlink(target, place);
  });
  return true;
}

bool Changes::remove(const std::string& path) {
  if (!system_.has(path) && system_.link_target(path).empty())
    return false;
  change(fmt::format("remove {}", system_.at(path)), path, [](const fs::path& place) {
    fs::remove(place);
    if (is_only_ours(place.parent_path()))
      ::rmdir(place.parent_path().c_str());
  });
  return true;
}

void Changes::regenerate(const Strings& command) {
  if (!system_.is_here()) {
    fmt::print("Now run '{}' inside {}.\n", join(command), printable(system_.at("")));
    return;
  }
  const auto run = [&] {
    regenerated_.push_back(command);
    run_or_throw(command);
  };
  act("run " + join(command), run, nullptr);
}

}  // namespace triptych::setup
