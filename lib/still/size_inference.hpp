#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/geometry.hpp"
#include "still/row_likeness.hpp"

namespace triptych {

/// How much the pixels say about their size.
enum class Evidence {
  kNone,  ///< No width makes the rows alike: noise, a cut file, or no picture at all.
  kWeak,  ///< Several sizes make a picture.
  kSure,
};

struct SizeGuess {
  Evidence evidence = Evidence::kNone;
  std::vector<Size> sizes;  ///< Best first. Empty if the pixels fill no likely rectangle.
};

/// Finds the width at which each row is most like the next. An `expected` size that holds the
/// pixels is tried first, and stands unless the pixels speak against it.
SizeGuess infer_size(const PixelRuns& runs, std::span<const Size> expected = {});

/// Whether each row is clearly like the next at this width, as it is at multiples of the true one.
bool rows_line_up(const PixelRuns& runs, int width);

/// Whether raw pixels have 16 or 32 bits, by which reading makes neighbours more alike.
PixelCoding infer_raw_coding(ByteView data);

/// "480x800, 800x480 or 640x600".
std::string list_sizes(std::span<const Size> sizes);

}  // namespace triptych
