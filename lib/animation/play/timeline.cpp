#include "animation/play/timeline.hpp"

#include <algorithm>

#include "animation/zip/animation.hpp"

namespace triptych {
namespace {

Duration extended(const Duration& duration, std::uint64_t ticks, int fps) {
  return {duration.ticks + std::min(ticks, kForever - duration.ticks),
          duration.seconds + static_cast<double>(ticks) / fps};
}

bool can_fade(const PartTiming& part) {
  return part.type == PartType::kFading && part.fade > 0 && part.frames > 0;
}

std::uint64_t passes_of_single_run(const PartTiming& part) { return std::max(part.count, 1); }

std::uint64_t frames_and_pause(const PartTiming& part) {
  return static_cast<std::uint64_t>(part.frames) + part.pause;
}

}  // namespace

std::vector<PartTiming> timing_of(const Animation& animation) {
  std::vector<PartTiming> parts;
  parts.reserve(animation.parts.size());
  for (const Part& part : animation.parts)
    parts.push_back({part.type, part.count, part.pause, static_cast<int>(part.clip->frames.size()),
                     part.fade, part.stage->description.fps});
  return parts;
}

Timeline::Timeline(std::vector<PartTiming> parts, Endless endless)
    : parts_(std::make_shared<std::vector<PartTiming>>(std::move(parts))), endless_(endless) {}

std::optional<Tick> Timeline::next() {
  for (; !is_over(); leave_part()) {
    const bool fades = is_fading();
    if (fades ? fade_step_ == part().fade : part_ahead() == 0)
      continue;
    const bool is_pause = position_ >= static_cast<std::uint64_t>(part().frames);
    const Tick tick{.part = part_,
                    .frame = is_pause ? 0 : static_cast<int>(position_),
                    .is_pause = is_pause,
                    .fade_step = fades ? ++fade_step_ : 0,
                    .is_first_pass = pass_ == 0};
    advance(1);
    return tick;
  }
  return std::nullopt;
}

void Timeline::request_exit() {
  if (pause_ahead() > 0)
    advance(pass_length() - position_);
  is_exiting_ = true;
}

std::uint64_t Timeline::pause_ahead() const {
  const std::uint64_t ahead = part_ahead();
  if (ahead == 0 || part().frames == 0)
    return ahead;
  return position_ < static_cast<std::uint64_t>(part().frames) ? 0 : pass_length() - position_;
}

std::uint64_t Timeline::part_ahead() const {
  if (is_over() || pass_ >= passes())
    return 0;
  return passes() == kForever ? kForever : (passes() - pass_) * pass_length() - position_;
}

void Timeline::skip(std::uint64_t ticks) {
  if (const std::uint64_t possible = std::min(ticks, part_ahead()))
    advance(possible);
}

void Timeline::leave_part() {
  has_faded_ = has_faded_ || fade_step_ > 0;
  fade_step_ = 0;
  pass_ = 0;
  position_ = 0;
  ++part_;
}

// In all, as things stand. A fade has its own count.
std::uint64_t Timeline::passes() const {
  if (is_exiting_ && part().type != PartType::kComplete)
    return 0;
  if (part().count > 0)
    return part().count;
  if (is_exiting_)
    return position_ > 0 ? pass_ + 1 : 1;
  return endless_ == Endless::kOnce ? 1 : kForever;
}

std::uint64_t Timeline::pass_length() const {
  if (is_exiting_)
    return part().frames;
  // An endless part with nothing in it holds the picture, and must take time to do so.
  return std::max<std::uint64_t>(frames_and_pause(part()), passes() == kForever ? 1 : 0);
}

bool Timeline::is_fading() const {
  const bool has_frames_left = part().count == 0 || pass_ < passes_of_single_run(part());
  return is_exiting_ && !has_faded_ && can_fade(part()) && (fade_step_ > 0 || has_frames_left);
}

void Timeline::advance(std::uint64_t ticks) {
  const std::uint64_t length = pass_length();
  position_ += ticks % length;
  const std::uint64_t finished = ticks / length + position_ / length;
  position_ %= length;
  // An endless part counts only its first pass, so that nothing overflows.
  pass_ = part().count == 0 ? std::uint64_t{pass_ > 0 || finished > 0} : pass_ + finished;
}

Duration longest_exit_delay(const std::vector<PartTiming>& parts) {
  // The worst moment is just before some part begins, and only exit gets past an endless one.
  Duration longest;
  Duration complete_parts;
  const PartTiming* first_fade = nullptr;
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
    if (part->type == PartType::kComplete)
      complete_parts =
          extended(complete_parts, passes_of_single_run(*part) * part->frames, part->fps);
    if (can_fade(*part))
      first_fade = &*part;
    const Duration delay = first_fade == nullptr
                               ? complete_parts
                               : extended(complete_parts, first_fade->fade, first_fade->fps);
    if (part->count == 0 || delay.seconds > longest.seconds)
      longest = delay;
  }
  return longest;
}

Duration single_run_length(const std::vector<PartTiming>& parts) {
  Duration length;
  for (const PartTiming& part : parts)
    length = extended(length, passes_of_single_run(part) * frames_and_pause(part), part.fps);
  return length;
}

}  // namespace triptych
