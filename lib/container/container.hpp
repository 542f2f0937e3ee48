#pragma once

// Vendor logo partitions: Qualcomm's splash.img and MediaTek's logo.bin.

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// "Qualcomm splash.img" or "MediaTek logo.bin", by content, or nothing for any other file.
std::optional<std::string_view> container_kind(ByteView file);

struct ContainerPicture {
  Image picture;
  /// Empty if the size is sure. Else the likely sizes, best first; the first is in use.
  std::vector<Size> candidates;
};

/// Decodes the pictures in order, one at a time, until `take` returns false. `size` is the
/// screen's, for entries that do not store theirs. Another vendor's container is refused by name.
void read_container(ByteView file, std::string_view name, std::optional<Size> size,
                    const std::function<bool(ContainerPicture)>& take);

/// Called before each entry and after the last.
using EntryProgress = std::function<void(int done, int total)>;

/// Writes a folder, whole or not at all: one PNG an entry, manifest.json, and a copy of the
/// original. It warns of unsure sizes, and returns the number of pictures.
int unpack_container(const std::string& path, const std::string& out_dir,
                     std::optional<Size> size = {}, const EntryProgress& progress = {});

/// Builds the container again from such a folder, and returns the number of changed pictures. It
/// warns if the result outgrew the original or broke its signature, and never overwrites either
/// the original or a file of the folder. With `fit`, a picture of another size is first laid out,
/// on black, at the size of the one that it replaces.
int pack_container(const std::string& dir, const std::string& out_path, std::optional<Fit> fit = {},
                   const EntryProgress& progress = {});

}  // namespace triptych
