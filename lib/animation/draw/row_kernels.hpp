#pragma once

// The loops that touch every pixel, built for each kind of SIMD and chosen at run time.

#include <cstddef>
#include <cstdint>
#include <vector>

namespace triptych {

/// Pixels are 0xAARRGGBB at any alignment. All sets of kernels give the same bytes.
struct RowKernels {
  const char* name;

  bool (*is_opaque)(const std::uint32_t* pixels, std::size_t count);
  void (*fill)(std::uint32_t* out, std::size_t count, std::uint32_t pixel);
  /// Blends over `background`. `out` may be `in`.
  void (*flatten)(std::uint32_t* out, const std::uint32_t* in, std::size_t count,
                  std::uint32_t background);
  /// Blends `in` over `out`.
  void (*overlay)(std::uint32_t* out, const std::uint32_t* in, std::size_t count);
  /// Moves each pixel `share` / 255 of the way to `color`.
  void (*fade)(std::uint32_t* pixels, std::size_t count, std::uint32_t color, std::uint32_t share);
  /// Takes R, G, B and A as the weights of four colours.
  void (*colorize)(std::uint32_t* pixels, std::size_t count, const std::uint32_t* colors);
  /// Goes `weight` / 256 of the way from `a` to `b`, with one weight for all or one for each.
  void (*mix)(std::uint32_t* out, const std::uint32_t* a, const std::uint32_t* b, std::size_t count,
              std::uint32_t weight);
  void (*mix_each)(std::uint32_t* out, const std::uint32_t* a, const std::uint32_t* b,
                   std::size_t count, const std::uint32_t* weights);
  /// Adds red and blue to the halves of `outer`, and alpha and green to those of `inner`.
  void (*accumulate)(std::uint32_t* outer, std::uint32_t* inner, const std::uint32_t* in,
                     std::size_t count);
  /// Writes opaque pixels in a BOOTLOGO_FORMAT, or returns false if it has no loop for that one.
  bool (*convert)(void* out, const std::uint32_t* in, std::size_t count, std::uint32_t format);
};

/// The sets that this CPU can run, from the scalar one to the fastest.
std::vector<const RowKernels*> supported_row_kernels();
/// The fastest.
const RowKernels& row_kernels();

}  // namespace triptych
