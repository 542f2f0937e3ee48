#pragma once

#include "codec/file_type.hpp"

namespace triptych {

/// What a host tool asks of each file, once: the table of vendors, then the table of formats.
const Format& identify_any(ByteView file);

/// Whether `bootart unpack` reads it.
inline bool is_container(const Format& format) {
  return format.type == FileType::kPartition || format.type == FileType::kSplash;
}

}  // namespace triptych
