#pragma once

#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "container/any_format.hpp"

namespace triptych::bootart {

struct ArtFile {
  /// How messages name it.
  std::string name;
  Bytes bytes;
  /// Asked once, as the file comes in.
  const Format* format = &identify_any(bytes);

  bool is(FileType type) const { return format->type == type; }
};

/// Reads a file, or standard input for "-".
ArtFile read_art(const std::string& path);

bool is_folder(const std::string& path);
bool is_regular_file(const std::string& path);
/// Whether both paths lead to one file or device. "-" leads to none.
bool is_same_file(const std::string& a, const std::string& b);
/// Throws if writing `output` would destroy `input`.
void refuse_to_replace(const std::string& input, const std::string& output);
/// Throws if `output` is "-" at a terminal, which has no use for binary data.
void refuse_terminal(const std::string& output);

/// "b.png" for "a/b.png", and "b" for "a/b/".
std::string last_name(const std::string& path);
std::string path_in(const std::string& folder, const std::string& name);

enum class Listed { kFiles, kFolders };
/// The paths in a folder, without the hidden ones, in the order of `counts_before`.
std::vector<std::string> list_folder(const std::string& folder, Listed wanted);

}  // namespace triptych::bootart
