#pragma once

// Files of every kind that the core reads, written from the formats' descriptions.

#include <array>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych::test {

/// A file, and the picture that it holds, with its alpha.
struct Sample {
  std::string name;
  Bytes file;
  Image picture;
};

/// The values of a BMP's compression field.
enum class Packing { kRgb, kRle8, kRle4, kBitFields, kRle24, kPng, kAlphaBitFields };

struct BmpKind {
  int header = 40;
  int bits = 24;
  Packing packing = Packing::kRgb;
  std::array<std::uint32_t, 4> masks{};  ///< Red, green, blue and alpha.
  bool top_down = false;
  int colors = 0;  ///< Palette entries; 0 is all that the depth allows.
  int gap = 0;     ///< Bytes between the palette and the pixels.
};

/// The headers and the palette of a BMP. Its pixel data goes straight after them.
Bytes bmp_headers(const BmpKind& kind, Size size, std::span<const Pixel> palette = {});
/// A BMP of random runs and noise. A run-length one uses every kind of packet.
Sample bmp_sample(const BmpKind& kind, Size size, unsigned seed = 1);
/// One BMP for each header, depth, packing and row order.
std::vector<Sample> bmp_samples(Size size);

/// Flat rows, runs and noise, so that a painter of runs takes each of its paths.
Image patchwork(Size size, unsigned seed);

/// The 512 bytes that start a Qualcomm splash picture.
Bytes splash_header(Size size, bool run_length);
Sample splash_sample(Size size, bool run_length, unsigned seed = 1);
Sample rle565_sample(Size size, unsigned seed = 1);

/// `bmp_samples`, both kinds of splash picture, and 565RLE.
std::vector<Sample> all_samples(Size size);

}  // namespace triptych::test
