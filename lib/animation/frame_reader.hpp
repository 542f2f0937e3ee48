#pragma once

#include "animation/animation.hpp"
#include "animation/quick_png.hpp"

namespace triptych {

/// Reads and decodes frames, keeping its memory from one to the next. One object serves one thread.
class FrameReader {
 public:
  /// Gives the stored samples of a frame, or throws.
  void read(const Clip& clip, std::size_t frame, Image& picture);

 private:
  Bytes file_;
  QuickPng png_;
};

}  // namespace triptych
