#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Pixels as one byte each, and the colours that the bytes stand for.
struct Indexed {
  std::vector<Pixel> palette;
  Bytes indices;
};

/// The pixels with no loss, if they have at most 256 values, which are listed as they first appear.
/// Bits set in `ignored` count as ones: pass `kOpaque` to ignore alpha.
std::optional<Indexed> indexed_exactly(std::span<const Pixel> pixels, Pixel ignored = 0);

}  // namespace triptych
