#include "bootanimation/playback.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"

namespace triptych {
namespace {

// After a longer stall the animation goes on from where it was, and does not race to catch up.
constexpr std::chrono::seconds kMostToCatchUp{1};
// At this rate, handing the display over outlasts the last tick.
constexpr int kTooQuickToWaitFor = 30;

}  // namespace

Playback::Playback(const Animation& animation, PlayerOptions options)
    : parts_(timing_of(animation)), player_(animation, std::move(options)) {
  // A pause before the first frame would only keep the caller waiting for a picture.
  while (player_.scene().picture == nullptr) {
    if (!player_.next())
      throw Error("{}: no frame is ever shown; check the parts in desc.txt", animation.name);
    if (player_.scene().picture == nullptr)
      player_.skip(player_.idle_ticks());
  }
}

void Playback::start(Time now) {
  pacer_.restart(now, player_.fps());
  has_started_ = true;
  idle_ticks_ = player_.idle_ticks();
  player_.decode_ahead();
}

Time Playback::next_change() const {
  if (has_ended_)
    return Time::max();
  if (is_interrupted_)
    return {};
  return pacer_.due(std::min(idle_ticks_, kForever - 1) + 1);
}

bool Playback::advance(Time now) {
  if (has_ended_)
    return false;
  pass_idle_ticks(now);
  if (!is_interrupted_ && !is_behind(now))
    return false;
  if (!player_.next()) {
    has_ended_ = true;
    return false;
  }
  ++ticks_;
  idle_ticks_ = player_.idle_ticks();
  pacer_.advance(1, player_.fps());
  if (std::exchange(is_interrupted_, false) || now - pacer_.due(0) > kMostToCatchUp)
    pacer_.restart(now, player_.fps());
  has_ended_ = is_quitting_ && player_.fps() >= kTooQuickToWaitFor && player_.is_last_tick();
  return true;
}

void Playback::quit(Time now) {
  if (std::exchange(is_quitting_, true) || has_ended_)
    return;
  pass_idle_ticks(now);
  player_.request_exit();
  idle_ticks_ = player_.idle_ticks();
  is_interrupted_ = parts_[player_.tick().part].type == PartType::kInterruptible;
}

void Playback::set_progress(int percent, Time now) {
  pass_idle_ticks(now);
  player_.set_progress(percent);
  idle_ticks_ = player_.idle_ticks();
}

void Playback::pass_idle_ticks(Time now) {
  if (idle_ticks_ == 0 || !has_started_ || has_ended_)
    return;
  const std::uint64_t passed = std::min(pacer_.ticks_begun(now), idle_ticks_);
  player_.skip(passed);
  idle_ticks_ = player_.idle_ticks();
  pacer_.advance(passed, player_.fps());
  ticks_ += passed;
}

}  // namespace triptych
