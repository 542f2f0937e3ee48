#include "animation/play/frame_source.hpp"

#include <algorithm>
#include <utility>

#include "animation/draw/channels.hpp"
#include "animation/draw/row_kernels.hpp"
#include "base/cpus.hpp"

namespace triptych {
namespace {

// How far dynamic colours have moved towards the user's, from 0 to 255.
int color_progress(const Part& part, const DynamicColors& dynamic, int frame) {
  if (part.color_phase != Part::ColorPhase::kDuring)
    return part.color_phase == Part::ColorPhase::kAfter ? 255 : 0;
  const std::int64_t length = std::max<std::int64_t>(std::int64_t{dynamic.end} - dynamic.start, 1);
  const auto done = std::clamp<std::int64_t>(std::int64_t{frame} - dynamic.start, 0, length);
  return static_cast<int>((done * 255 + length / 2) / length);
}

void make_opaque(Image& picture, Opacity opacity, const Part& part, int frame,
                 const PlayerOptions& options) {
  const RowKernels& kernels = row_kernels();
  const std::optional<DynamicColors>& dynamic = part.stage->description.dynamic_colors;
  if (!dynamic) {
    for (int y = 0; y < picture.height() && opacity != Opacity::kOpaque; ++y) {
      const std::span<Pixel> row = picture.row(y);
      if (!kernels.is_opaque(row.data(), row.size()))
        kernels.flatten(row.data(), row.data(), row.size(), part.background);
    }
    return;
  }
  Palette colors = options.user_colors.value_or(dynamic->colors);
  for (std::size_t i = 0; i < colors.size(); ++i)
    colors[i] = mixed(dynamic->colors[i], colors[i], color_progress(part, *dynamic, frame));
  kernels.colorize(picture.pixels().data(), picture.pixels().size(), colors.data());
}

// Two keep up with the largest real animations, and leave other CPUs to the boot.
int default_workers() { return has_one_cpu() ? 1 : 2; }

std::size_t frames_ahead(Size frame) {
  constexpr std::size_t kBudgetPixels = 6'500'000;  // three of 1080x1920
  constexpr std::size_t kMost = 4;
  return std::clamp<std::size_t>(kBudgetPixels / std::max<std::size_t>(frame.area(), 1), 1, kMost);
}

}  // namespace

FrameSource::FrameSource(const Animation& animation, const PlayerOptions& options)
    : animation_(&animation),
      options_(&options),
      cache_(options.cache_bytes),
      prefetcher_(
          [&animation, &options](FrameId id, Bytes& file, Image& picture) {
            const Part& part = animation.parts[id.part];
            const Opacity opacity = decode_clip_frame(*part.clip, id.frame, file, picture);
            make_opaque(picture, opacity, part, id.frame, options);
          },
          options.workers ? *options.workers : default_workers()) {}

Rect FrameSource::show(FrameId id) {
  Rect changed;
  if (id != shown_ && !(is_current(id.part) && is_copy(id)))
    changed = is_cached(id) ? cache_.apply(id.frame, picture_) : show_decoded(id);
  shown_ = id;
  return changed;
}

Rect FrameSource::show_decoded(FrameId id) {
  Image decoded;
  try {
    decoded = prefetcher_.take(id);
  } catch (...) {
    bad_frames_[&clip(id.part)].insert(id.frame);
    forget_patches(id.part);  // one of them may start from this frame, if it was readable before
    throw;
  }
  const Rect changed = changed_area(picture_, decoded);
  prefetcher_.recycle(std::exchange(picture_, std::move(decoded)));
  if (!is_current(id.part)) {
    forget_patches(id.part);
  } else if (is_worth_caching(id.part)) {
    cache_.store(id.frame, picture_, changed);
    repeats_ += is_repeat(id) ? 1 + copies_after(id) : 0;
  }
  return changed;
}

void FrameSource::look_ahead(const Timeline& timeline) {
  const bool loops_from_cache = shown_ && cache_.count() == clip(shown_->part).frames.size() &&
                                timeline.stays_in(shown_->part);
  if (!std::exchange(loops_from_cache_, loops_from_cache) || !loops_from_cache)
    prefetcher_.want(loops_from_cache ? std::vector<FrameId>() : frames_to_decode(timeline));
}

std::vector<FrameId> FrameSource::frames_to_decode(Timeline timeline) const {
  constexpr int kHorizon = 16;
  const std::size_t depth = frames_ahead(picture_.size());
  std::vector<FrameId> wanted;
  std::optional<FrameId> previous = shown_;
  for (int step = 0; step < kHorizon && wanted.size() < depth; ++step) {
    timeline.skip(timeline.pause_ahead());
    const std::optional<Tick> tick = timeline.next();
    if (!tick)
      break;
    const FrameId id{tick->part, tick->frame};
    if (tick->is_pause || is_bad(id))
      continue;
    if (id != previous && !is_cached(id) && !is_copy(id) &&
        std::count(wanted.begin(), wanted.end(), id) == 0)
      wanted.push_back(id);
    timeline.skip(copies_after(id));
    previous = id;
    // The caller sleeps through a still part, and should find the next one ready.
    if (is_still(id.part) && timeline.part_ahead() != kForever)
      timeline.skip(timeline.part_ahead());
  }
  return wanted;
}

bool FrameSource::is_bad(FrameId id) const {
  const auto found = bad_frames_.find(&clip(id.part));
  return found != bad_frames_.end() && found->second.contains(id.frame);
}

bool FrameSource::has_only_bad_frames(std::size_t part) const {
  const auto found = bad_frames_.find(&clip(part));
  return found != bad_frames_.end() && found->second.size() == clip(part).frames.size();
}

bool FrameSource::is_repeat(FrameId id) const {
  const std::vector<Frame>& frames = clip(id.part).frames;
  const int before = (id.frame == 0 ? static_cast<int>(frames.size()) : id.frame) - 1;
  return is_current(id.part) &&
         (is_copy(id) || (cache_.is_repeat(id.frame) && !is_bad({id.part, before}) &&
                          frames[id.frame].trim == frames[before].trim));
}

bool FrameSource::is_still(std::size_t part) const {
  const std::size_t frames = clip(part).frames.size();
  return is_current(part) && (repeats_ == frames || 1 + copies_after({part, 0}) == frames);
}

std::size_t FrameSource::copies_after(FrameId id) const {
  const Part& part = animation_->parts[id.part];
  const bool colors_move = options_->user_colors && part.color_phase == Part::ColorPhase::kDuring;
  return colors_move ? 0 : part.clip->frames[id.frame].copies_after;
}

bool FrameSource::is_copy(FrameId id) const {
  const FrameId before{id.part, id.frame - 1};
  return id.frame > 0 && copies_after(before) > 0 && !is_bad(before);
}

bool FrameSource::is_worth_caching(std::size_t part) const {
  const int count = animation_->parts[part].count;
  // Fresh memory costs about as much as one more decode.
  return count > 2 || (count == 0 && options_->endless == Endless::kUntilExit);
}

void FrameSource::forget_patches(std::size_t part) {
  cache_.restart(clip(part).frames.size());
  repeats_ = 0;
}

}  // namespace triptych
