#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/bytes.hpp"
#include "pixels/image.hpp"
#include "pixels/quantize.hpp"

namespace triptych {

/// Turns RGB565 pixels into 565RLE records. A run carries on from one call to the next.
class Rle565Writer {
 public:
  /// Each returns the records that are now complete, which last until the next call.
  ByteView add(std::span<const std::uint16_t> pixels);
  ByteView finish();

 private:
  std::vector<std::uint32_t> records_;
  std::uint32_t count_ = 0;
  std::uint16_t color_ = 0;
};

/// A whole 565RLE file. Alpha is ignored.
Bytes encode_rle565(const Image& picture, Quantizing how = {});

}  // namespace triptych
