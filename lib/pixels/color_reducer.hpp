#pragma once

#include <cstdint>
#include <cstdlib>
#include <memory>
#include <span>

#include "pixels/palette.hpp"

namespace triptych {

/// Chooses palettes for GIF frames. It works at the full 8 bits a channel and favours colours that
/// cover much, so a wide dark gradient keeps its steps.
class ColorReducer {
 public:
  ColorReducer();

  /// Index 0 stands for the pixels whose alpha is 0. The others share at most 255 more, which are
  /// exact if there are no more colours than that.
  Indexed reduce(std::span<const Pixel> pixels);

 private:
  struct Free {
    void operator()(std::uint32_t* memory) const { std::free(memory); }
  };

  /// One slot for every colour, zero between calls. Only the pages in use take memory.
  std::unique_ptr<std::uint32_t[], Free> slots_;
};

}  // namespace triptych
