#pragma once

// manifest.json, which ties an unpacked folder to its container. docs/formats.md describes it.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "container/partition.hpp"

namespace triptych::container {

inline constexpr std::size_t kMaxManifestBytes = std::size_t{8} << 20;

struct ManifestPicture {
  std::size_t index = 0;  ///< The entry's place in the container.
  std::string file;
  Shape shape;
  std::vector<Size> candidates;  ///< For the user to read. Parsing leaves it empty.
  std::string name;              ///< Likewise: what the container calls it.
};

struct Manifest {
  std::string container;
  std::string original;  ///< The copy in the folder.
  std::uint32_t original_crc32 = 0;
  std::string source;  ///< The file that was unpacked, from the folder. Empty for a pipe.
  std::vector<ManifestPicture> pictures;
};

std::string manifest_text(const Manifest& manifest);

/// Reads a manifest as editors save it. `original` and each `file` are plain names, and no two
/// pictures share an index.
Manifest parse_manifest(ByteView file, std::string_view name);

}  // namespace triptych::container
