#include "bootart/unzipped.hpp"

#include "base/input.hpp"
#include "bootart/animate/zip_writer.hpp"

namespace triptych::bootart {
namespace {

/// Links can make folders go down for ever.
constexpr int kDeepestPart = 3;

void add_subfolders(ZipWriter& zip, const std::string& folder, const std::string& prefix,
                    int depth) {
  for (const std::string& part : list_folder(folder, Listed::kFolders)) {
    const std::string part_prefix = prefix + last_name(part) + '/';
    for (const std::string& path : list_folder(part, Listed::kFiles))
      zip.add(part_prefix + last_name(path), read_file(path));
    if (depth < kDeepestPart)
      add_subfolders(zip, part, part_prefix, depth + 1);
  }
}

}  // namespace

bool is_unzipped_animation(const std::string& path) {
  return is_folder(path) && is_regular_file(path_in(path, "desc.txt")) &&
         !list_folder(path, Listed::kFolders).empty();
}

ArtFile zipped(const std::string& folder) {
  ZipWriter zip(folder);
  for (const char* name : {"desc.txt", "clock_font.png", "progress_font.png"})
    if (is_regular_file(path_in(folder, name)))
      zip.add(name, read_file(path_in(folder, name)));
  add_subfolders(zip, folder, "", 1);
  return {folder, zip.finish()};
}

}  // namespace triptych::bootart
