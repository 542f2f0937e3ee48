#pragma once

#include <optional>

#include "pixels/image.hpp"

namespace triptych {

/// The frames a second at which to sample a video, if not its own. Other movies keep every frame.
using Rate = std::optional<int>;

/// A moving picture, read a frame at a time.
///
///     while (movie.next())
///       show(movie.frame(), movie.delay_ms());
class Movie {
 public:
  Movie() = default;
  Movie(const Movie&) = delete;
  Movie& operator=(const Movie&) = delete;
  virtual ~Movie() = default;

  /// Moves to the next frame, and returns false after the last. A file with no frame is an Error.
  virtual bool next() = 0;
  /// The whole canvas, transparent where nothing is drawn.
  virtual const Image& frame() const = 0;
  /// How long the frame stays. Never 0.
  virtual double delay_ms() const = 0;
  /// Whether the frames are a video's, which has lost detail already.
  virtual bool is_footage() const { return false; }

 protected:
  /// Files are made to look right in browsers, which take 10 ms or less for "not set".
  static double as_in_browsers(double delay_ms) { return delay_ms <= 10 ? 100 : delay_ms; }
};

}  // namespace triptych
