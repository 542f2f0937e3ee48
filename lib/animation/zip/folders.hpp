#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "animation/zip/archive.hpp"
#include "animation/zip/quirk.hpp"

namespace triptych {

/// A path with '/' between its names and nothing else: no '\', "./" or slash at either end.
std::string plain_path(std::string_view path);

/// The files of a bootanimation.zip by folder, without its junk, from the folder of desc.txt down.
class ZipFolders {
 public:
  /// Entries by their last name, in byte order.
  using Files = std::map<std::string, std::size_t, std::less<>>;

  /// Throws if there is no desc.txt.
  ZipFolders(const Archive& archive, Quirks& quirks);

  /// The folder of desc.txt: "" or "extra/".
  const std::string& root() const { return root_; }
  std::size_t description() const { return description_; }
  /// `folder` is a plain path from the root. One that is missing has no files.
  const Files& files_in(const std::string& folder) const;
  /// A file beside desc.txt.
  std::optional<std::size_t> top_file(std::string_view name) const;

 private:
  void find_description(const Archive& archive, Quirks& quirks);

  std::map<std::string, Files> folders_;  // each name ends in '/', bar the top one
  std::string root_;
  std::size_t description_ = 0;
};

}  // namespace triptych
