#include "animation/zip/folders.hpp"

#include <strings.h>

#include <algorithm>

#include "animation/zip/animation.hpp"
#include "base/error.hpp"

namespace triptych {
namespace {

constexpr std::string_view kDescriptionName = "desc.txt";

bool starts_with_any_case(std::string_view text, std::string_view start) {
  return text.size() >= start.size() && strncasecmp(text.data(), start.data(), start.size()) == 0;
}

std::string_view last_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }

Error missing_description(const Archive& archive) {
  const auto holds = [&archive](std::string_view part) {
    return std::ranges::any_of(archive.entries(), [part](const Archive::Entry& entry) {
      return entry.name.find(part) != std::string::npos;
    });
  };
  if (holds("videodesc.txt"))
    return Error(
        "{}: is a Motorola boot animation made of videos, which only those phones play; unzip it, "
        "and give its videos to 'bootart animate'",
        archive.name());
  if (holds("META-INF/com/google/android/"))
    return Error(
        "{}: is a flashable zip for a phone's recovery; unzip it, and give the logo or the "
        "bootanimation.zip that it installs",
        archive.name());
  for (const Archive::Entry& entry : archive.entries()) {
    if (is_junk_entry(entry.name))
      continue;
    if (starts_with_any_case(last_name(entry.name), kDescriptionName))
      return Error("{}: no desc.txt; rename {} to desc.txt", archive.name(), entry.name);
    if (entry.name.ends_with(".zip"))
      return Error("{}: no desc.txt; take {} out of it and use that", archive.name(), entry.name);
  }
  return Error("{}: no desc.txt; add one at the top of the zip", archive.name());
}

}  // namespace

std::string plain_path(std::string_view path) {
  std::string plain;
  while (!path.empty()) {
    const std::string_view name = path.substr(0, path.find_first_of("/\\"));
    path.remove_prefix(std::min(name.size() + 1, path.size()));
    if (!name.empty() && name != ".")
      plain.append(plain.empty() ? "" : "/").append(name);
  }
  return plain;
}

bool is_junk_entry(std::string_view name) {
  const std::string path = '/' + plain_path(name) + '/';
  const std::string_view file = last_name(std::string_view(path).substr(0, path.size() - 1));
  const auto is_named = [file](std::string_view junk) {
    return file.size() == junk.size() && starts_with_any_case(file, junk);
  };
  return is_named(".DS_Store") || is_named("Thumbs.db") || is_named("desktop.ini") ||
         file.starts_with("._") || path.find("/__MACOSX/") != std::string::npos;
}

ZipFolders::ZipFolders(const Archive& archive, Quirks& quirks) {
  for (std::size_t index = 0; index < archive.entries().size(); ++index) {
    const std::string& name = archive.entries()[index].name;
    if (name.ends_with('/') || name.ends_with('\\'))
      continue;
    if (is_junk_entry(name)) {
      quirks.push_back({Quirk::Kind::kJunkFile, name, 0, "a file manager left this file"});
      continue;
    }
    const std::string path = plain_path(name);
    if (path != name)
      quirks.push_back({Quirk::Kind::kForeignSeparator, name, 0, "the name should be " + path});
    const std::string file(last_name(path));
    folders_[path.substr(0, path.size() - file.size())][file] = index;
  }
  find_description(archive, quirks);
}

void ZipFolders::find_description(const Archive& archive, Quirks& quirks) {
  std::vector<std::string> roots;
  for (const auto& [folder, files] : folders_) {
    if (files.contains(kDescriptionName))
      roots.push_back(folder);
  }
  if (roots.empty())
    throw missing_description(archive);
  // The names are sorted, so a folder that holds all the others comes first.
  root_ = roots.front();
  if (!roots.back().starts_with(root_))
    throw Error("{}: no desc.txt at the top, but one in both {} and {}; zip the contents of one",
                archive.name(), root_, roots.back());
  description_ = files_in("").find(kDescriptionName)->second;
  if (!root_.empty())
    quirks.push_back({Quirk::Kind::kExtraFolder, root_, 0, "everything is inside an extra folder"});
}

const ZipFolders::Files& ZipFolders::files_in(const std::string& folder) const {
  static const Files no_files;
  const auto found = folders_.find(folder.empty() ? root_ : root_ + folder + '/');
  return found == folders_.end() ? no_files : found->second;
}

std::optional<std::size_t> ZipFolders::top_file(std::string_view name) const {
  const Files& files = files_in("");
  const auto found = files.find(name);
  return found == files.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace triptych
