#pragma once

#include <cstdint>
#include <span>

namespace triptych {

/// Undoes one of PNG's five filters in place, for pixels of 1, 3 or 4 bytes. `above` is the row
/// before, or zeros. Returns false for an unknown filter.
bool unfilter_row(int filter, std::span<std::uint8_t> row, const std::uint8_t* above,
                  int pixel_bytes);

}  // namespace triptych
