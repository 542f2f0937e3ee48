#pragma once

#include <map>
#include <optional>
#include <set>

#include "animation/draw/patch.hpp"
#include "animation/play/player.hpp"
#include "animation/play/prefetcher.hpp"

namespace triptych {

/// Makes each frame in turn, opaque, the cheapest way: from the last one, a patch or the decoder.
class FrameSource {
 public:
  /// Both must outlive it.
  FrameSource(const Animation& animation, const PlayerOptions& options);

  const Image& picture() const { return picture_; }
  /// Makes `picture()` this frame and returns what changed. If it throws, the frame is bad.
  Rect show(FrameId id);
  /// Starts on the frames that `timeline` gives next.
  void look_ahead(const Timeline& timeline);

  bool is_bad(FrameId id) const;
  bool has_only_bad_frames(std::size_t part) const;
  /// Whether a frame is known to look like the one before it, and whether all of a part's are.
  bool is_repeat(FrameId id) const;
  bool is_still(std::size_t part) const;

 private:
  const Clip& clip(std::size_t part) const { return *animation_->parts[part].clip; }
  bool is_current(std::size_t part) const { return shown_ && shown_->part == part; }
  bool is_cached(FrameId id) const { return is_current(id.part) && cache_.has(id.frame); }
  std::size_t copies_after(FrameId id) const;
  bool is_copy(FrameId id) const;
  bool is_worth_caching(std::size_t part) const;
  std::vector<FrameId> frames_to_decode(Timeline timeline) const;
  Rect show_decoded(FrameId id);
  void forget_patches(std::size_t part);

  const Animation* animation_;
  const PlayerOptions* options_;
  Image picture_;
  std::optional<FrameId> shown_;
  PatchCache cache_;
  std::size_t repeats_ = 0;
  bool loops_from_cache_ = false;
  std::map<const Clip*, std::set<int>> bad_frames_;
  Prefetcher prefetcher_;
};

}  // namespace triptych
