#pragma once

// What differs between one frame and the next.

#include <map>
#include <vector>

#include "pixels/image.hpp"

namespace triptych {

/// The smallest rectangle around the pixels that differ; all of `after` if the sizes do.
Rect changed_area(const Image& before, const Image& after);

/// The patches of a looping part, each of which makes a frame from the one before it.
class PatchCache {
 public:
  explicit PatchCache(std::size_t budget_bytes) : budget_(budget_bytes) {}

  /// Forgets all patches, and starts on a loop of this many frames.
  void restart(std::size_t frames);
  /// Keeps `area` of `picture` if it is worth the room. A loop gains nothing by dropping others.
  void store(int frame, const Image& picture, const Rect& area);

  std::size_t count() const { return patches_.size(); }
  bool has(int frame) const;
  /// Whether the frame is known to have the same pixels as the one before it.
  bool is_repeat(int frame) const;
  /// Turns the frame before into this one, which the cache must have. Returns what changed.
  Rect apply(int frame, Image& picture) const;

 private:
  struct Patch {
    Size picture_size;
    Rect area;
    std::vector<Pixel> pixels;
  };

  std::size_t budget_;
  std::size_t used_ = 0;
  std::size_t largest_ = 0;
  std::map<int, Patch> patches_;
};

}  // namespace triptych
