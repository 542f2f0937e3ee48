#pragma once

// Vendor logo partitions: those that vendor_table.hpp lists.

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"
#include "container/any_format.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Such as "MediaTek logo.bin", or nothing for a file that is no container.
std::optional<std::string_view> container_kind(const Format& format);
inline std::optional<std::string_view> container_kind(ByteView file) {
  return container_kind(identify_any(file));
}

struct ContainerPicture {
  Image picture;
  /// Empty if the size is sure. Else the likely sizes, best first; the first is in use.
  std::vector<Size> candidates;
};

/// Decodes the pictures in order, one at a time, until `take` returns false. `size` is the
/// screen's, for entries that do not store theirs. Another vendor's container is refused by name.
/// Returns the checksums that do not hold, each in a few words.
std::vector<std::string> read_container(ByteView file, std::string_view name, const Format& format,
                                        std::optional<Size> size,
                                        const std::function<bool(ContainerPicture)>& take);

/// Called before each entry and after the last.
using EntryProgress = std::function<void(int done, int total)>;

/// Writes a folder, whole or not at all: one PNG an entry, manifest.json, and a copy of the
/// original. It warns of unsure sizes, and returns the number of pictures.
int unpack_container(const std::string& path, const std::string& out_dir,
                     std::optional<Size> size = {}, const EntryProgress& progress = {});

struct PackOptions {
  /// Lays a picture of another size out at the size of the one that it replaces.
  std::optional<Fit> fit;
  /// Behind and around a new picture. Without it that is black, unless the entry keeps alpha.
  std::optional<Rgb> background;
};

/// Builds the container again from such a folder, and returns the number of changed pictures. It
/// warns if the result outgrew the original or broke its signature, and never overwrites either
/// the original or a file of the folder.
int pack_container(const std::string& dir, const std::string& out_path,
                   const PackOptions& options = {}, const EntryProgress& progress = {});

}  // namespace triptych
