#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/geometry.hpp"

namespace triptych::bootart {

/// "800x480".
std::string size_text(Size size);
/// "812 bytes", "3.1 MiB".
std::string bytes_text(std::uint64_t count);
/// "1 frame", "2 frames".
std::string counted(std::uint64_t count, std::string_view noun);

/// With its ASCII letters in lower case.
std::string lowered(std::string text);
/// ".png" for "a/B.PNG", and "" for a name with no extension.
std::string lower_extension(const std::string& path);

/// A number of bytes, in decimal or 0x hexadecimal, with K, M or G after it. Throws UsageError.
std::uint64_t parse_byte_count(const std::string& text);

/// The order that people mean: 2.png comes before 10.png.
bool counts_before(std::string_view a, std::string_view b);

}  // namespace triptych::bootart
