#pragma once

#include <memory>
#include <string_view>

#include "base/bytes.hpp"
#include "base/unique_fd.hpp"
#include "codec/row_reader.hpp"

namespace triptych {

/// A short cut for photographs, with libpng's pixels. Inflating takes most of the time, so it runs
/// ahead on a thread of its own. It reads 8-bit RGB or RGBA that is not interlaced, and whose data
/// begins within `start`, which must outlive the reader. It then takes `rest`, where the file goes
/// on. For any other file it gives nothing, and leaves `rest` to `png_reader`.
std::unique_ptr<RowReader> streamed_png_reader(ByteView start, std::string_view name,
                                               UniqueFd& rest);

}  // namespace triptych
