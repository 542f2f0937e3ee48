#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "animation/zip/folders.hpp"
#include "bootart/check/rules.hpp"
#include "bootart/text.hpp"

namespace triptych::bootart {

void check_entry_names(const Archive& archive, FileReport& report) {
  std::set<std::string_view> seen;
  for (const Archive::Entry& entry : archive.entries()) {
    if (!seen.insert(entry.name).second && !report.has("duplicate-name"))
      report.add({Severity::kWarning, "duplicate-name",
                  fmt::format("Android refuses a zip that holds a name twice ({})", entry.name),
                  "keep only the last of them", true});
    const bool climbs = ('/' + plain_path(entry.name) + '/').find("/../") != std::string::npos;
    if (climbs && !report.has("unsafe-name"))
      report.add({Severity::kWarning, "unsafe-name",
                  fmt::format("a careless unzip would write outside its folder ({})", entry.name),
                  "take the .. out of the name", true});
  }
}

std::string folder_listing(const Archive& archive) {
  constexpr std::size_t kMostListed = 8;
  std::map<std::string, std::uint64_t> counts;
  for (const Archive::Entry& entry : archive.entries()) {
    const std::string path = plain_path(entry.name);
    if (!entry.name.ends_with('/') && !is_junk_entry(entry.name))
      ++counts[path.substr(0, path.rfind('/') + 1)];
  }
  std::string listing;
  std::size_t listed = 0;
  for (const auto& [folder, count] : counts) {
    if (++listed > kMostListed)
      return fmt::format("holds {}, and more", listing);
    listing += fmt::format("{}{} {}", listed > 1 ? ", " : "", counted(count, "file"),
                           folder.empty() ? "at the top" : "in " + folder);
  }
  return "holds " + (listing.empty() ? "no files" : listing);
}

}  // namespace triptych::bootart
