#pragma once

#include <memory>
#include <string>

#include "pixels/image.hpp"

namespace triptych {

/// Writes a looping GIF a frame at a time, whole or not at all. Each frame stores only what
/// changed, with a palette of its own. Colours are exact while a change has at most 255 of them.
class GifWriter {
 public:
  GifWriter(const std::string& path, Size size);
  ~GifWriter();

  /// Shows a frame of the GIF's size for this long; alpha is ignored. Equal frames merge, and a
  /// frame is dropped where it would stay under the 20 ms that browsers honour. Time never drifts.
  void add(const Image& frame, double seconds);
  /// Ends the file, which must have a frame, and puts it in place.
  void commit();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace triptych
