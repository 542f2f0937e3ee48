#pragma once

#include "container/partition.hpp"

namespace triptych::container {

/// The name in a MediaTek partition header, such as "logo" or "lk", if the file starts with one.
std::optional<std::string_view> mediatek_section_name(ByteView file);

bool is_mediatek_logo(ByteView file);

/// Opens a file for which `is_mediatek_logo` holds.
std::unique_ptr<Partition> open_mediatek(ByteView file, std::string_view name);

}  // namespace triptych::container
