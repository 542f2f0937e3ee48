#pragma once

#include <cstddef>
#include <string>

#include "base/bytes.hpp"
#include "base/unique_fd.hpp"

namespace triptych {

/// A picture at the pixel limit, at 8 bytes a pixel, with room for its headers.
inline constexpr std::size_t kMaxInputBytes = std::size_t{1088} << 20;

/// How messages name an input: its path, or "standard input" for "-".
std::string input_name(const std::string& path);

/// Opens a file, or standard input for "-".
UniqueFd open_input(const std::string& path);

/// Fills `buffer`, and returns less than its size only at the end of the file.
std::size_t read_up_to(int fd, std::span<std::uint8_t> buffer, std::string_view name);

/// Reads a whole file, pipe or partition, or standard input for "-". Refuses more than `limit`.
Bytes read_file(const std::string& path, std::size_t limit = kMaxInputBytes);

}  // namespace triptych
