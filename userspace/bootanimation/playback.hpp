#pragma once

#include <cstdint>
#include <vector>

#include "animation/play/player.hpp"
#include "bootanimation/pacer.hpp"

namespace triptych {

/// A player that keeps time. It reads no clock, and is told the time instead.
class Playback {
 public:
  /// Decodes the first frame, or throws.
  Playback(const Animation& animation, PlayerOptions options);

  const Player& player() const { return player_; }
  /// The ticks so far, with the current one and those slept through.
  std::uint64_t ticks() const { return ticks_; }
  bool has_ended() const { return has_ended_; }
  bool is_quitting() const { return is_quitting_; }

  /// The first tick is on screen.
  void start(Time now);
  /// When the picture may next change.
  Time next_change() const;
  /// Moves to the next tick that may look different, if it is due. Returns whether it did.
  bool advance(Time now);
  /// Whether the time for the current tick is over.
  bool is_behind(Time now) const { return now >= pacer_.due(1); }

  void quit(Time now);
  void set_progress(int percent, Time now);

 private:
  void pass_idle_ticks(Time now);

  std::vector<PartTiming> parts_;
  Player player_;
  Pacer pacer_;
  std::uint64_t ticks_ = 1;
  std::uint64_t idle_ticks_ = 0;  // the player's, which take work to count
  bool has_started_ = false;
  bool has_ended_ = false;
  bool is_quitting_ = false;
  bool is_interrupted_ = false;
};

}  // namespace triptych
