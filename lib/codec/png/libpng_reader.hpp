#pragma once

#include <memory>
#include <string_view>

#include "base/bytes.hpp"
#include "base/unique_fd.hpp"
#include "codec/row_reader.hpp"

namespace triptych {

/// Reads any PNG through libpng, or names its fault. It reads the header at once. The file may go
/// on past `start`, which must outlive the reader, in `rest`.
std::unique_ptr<RowReader> png_reader(ByteView start, std::string_view name, UniqueFd rest = {});

}  // namespace triptych
