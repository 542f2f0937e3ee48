#pragma once

#include <optional>

#include "base/bytes.hpp"
#include "base/geometry.hpp"

namespace triptych {

/// Places along a line are counted in 64ths of a pixel.
inline constexpr int kSubpixels = 64;

struct Glyph {
  Rect box;         ///< from the pen's pixel on the baseline
  int advance = 0;  ///< in subpixels
  Bytes coverage;   ///< of each pixel of the box, from 0 to 255
};

struct LineMetrics {
  int baseline = 0;  ///< from the line's top
  int height = 0;
};

/// One kind of font file. `size` is the wanted height of an em, in pixels.
class Typeface {
 public:
  Typeface() = default;
  Typeface(const Typeface&) = delete;
  Typeface& operator=(const Typeface&) = delete;
  virtual ~Typeface() = default;

  virtual LineMetrics metrics(int size) const = 0;
  /// Nothing if the font lacks it. The pen stands `phase` subpixels into its pixel.
  virtual std::optional<Glyph> glyph(char32_t code, int size, int phase) const = 0;
};

inline bool is_combining_accent(char32_t code) { return code >= 0x300 && code < 0x370; }

}  // namespace triptych
