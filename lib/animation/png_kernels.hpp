#pragma once

// The loops that turn a PNG's inflated rows into pixels, built for each kind of SIMD.

#include <cstddef>
#include <cstdint>

namespace triptych {

/// How a row was predicted, by its number in the file.
enum class PngFilter : std::uint8_t { kNone, kSub, kUp, kAverage, kPaeth };

/// A filter treats each byte of a pixel alike. So a row is first widened to 32 bits a pixel, in the
/// screen's order, and one set of filters then serves every kind of PNG.
struct PngKernels {
  /// `bytes` is 1 (an index), 3 (R, G, B) or 4 (R, G, B, A) for each pixel. The rest becomes 0.
  void (*widen)(std::uint32_t* out, const std::uint8_t* in, std::size_t count, int bytes);
  /// `edge` stands for all that lies outside the picture. Bytes set in it are set in every result.
  void (*unfilter)(std::uint32_t* row, const std::uint32_t* above, std::size_t count,
                   PngFilter filter, std::uint32_t edge);
};

}  // namespace triptych
