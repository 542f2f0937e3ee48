#pragma once

#include <array>
#include <optional>

#include "base/bytes.hpp"
#include "image/image.hpp"

namespace triptych {

/// A PNG of a kind that animations use: RGB, RGBA, grey or indexed, at up to 8 bits a channel.
struct CommonPng {
  Size size;
  int pixel_bits = 0;  ///< 24 for RGB, 32 for RGBA; up to 8 they are an index into `palette`
  bool is_interlaced = false;
  std::array<Pixel, 256> palette{};
  ByteView compressed;  ///< the zlib stream
};

/// Gives nothing for a file of another kind, or one that is in any way irregular. `joined` is
/// scratch memory, which the result may point into.
std::optional<CommonPng> read_common_png(ByteView file, Bytes& joined);

}  // namespace triptych
