#pragma once

#include <memory>
#include <string_view>

#include "base/bytes.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// Reads a GIF a frame at a time, as a browser shows it. `file` must outlive the reader.
///
///     for (GifReader gif(file, name); gif.next();)
///       show(gif.frame(), gif.delay_ms());
class GifReader {
 public:
  GifReader(ByteView file, std::string_view name);
  ~GifReader();

  Size size() const;
  /// Moves to the next frame, and returns false after the last. A GIF with no frame is an Error.
  bool next();
  /// The whole canvas, transparent where nothing is drawn.
  const Image& frame() const;
  /// How long the frame stays. As in browsers, a delay under 20 ms means 100 ms.
  int delay_ms() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace triptych
