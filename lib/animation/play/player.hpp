#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "animation/draw/scene.hpp"
#include "animation/play/timeline.hpp"
#include "animation/zip/animation.hpp"
#include "base/log.hpp"

namespace triptych {

inline constexpr int kDefaultCacheMb = 32;

struct PlayerOptions {
  Endless endless = Endless::kUntilExit;
  /// For the changed regions of a looping part, which then need no more decoding.
  std::size_t cache_bytes = std::size_t{kDefaultCacheMb} << 20;
  /// Threads that decode ahead; by default it depends on the CPUs. They block every signal.
  std::optional<int> workers;
  /// Keeps them idle from the first tick until `decode_ahead`, or the second tick.
  bool holds_workers_back = false;
  /// What dynamic colours move to; by default they stay as they are.
  std::optional<Palette> user_colors;
  /// Told once of each bad frame, on the thread that calls `next`.
  std::function<void(std::string_view)> on_warning = warn;
};

/// Turns an animation into one scene a tick. It has no clock and no screen: the caller waits.
///
///     while (player.next()) {
///       renderer.draw(surface, player.scene());
///       wait(1.0 / player.fps());
///     }
///
/// Call it from one thread.
class Player {
 public:
  explicit Player(Animation animation, PlayerOptions options = {});
  ~Player();

  /// Moves to the next tick. At the end it returns false, and the last scene stays. A bad frame
  /// takes no tick; if no frame at all can be decoded, it throws.
  bool next();
  /// Sets the workers going, if they were held back.
  void decode_ahead();

  /// These describe the current tick, until `next` is called again.
  const Scene& scene() const;
  const Tick& tick() const;
  bool is_last_tick() const;
  int fps() const;  ///< $SYSTEM may change it
  /// Whether a part's audio.wav starts with this tick, and a way to get that file from any thread.
  bool starts_audio() const;
  std::function<Bytes()> audio() const;

  /// How many of the next ticks are known to look like this one (a pause, identical frames), or
  /// kForever. Sleep through them, and on waking `skip` those that have passed, before any of
  /// `request_exit`, `set_progress` and `next`.
  std::uint64_t idle_ticks() const;
  void skip(std::uint64_t ticks);

  void request_exit();

  /// What desc.txt's PROGRESS rises to, from 0 to 100.
  void set_progress(int percent);
  /// Whether desc.txt asks for PROGRESS. If not, show a bar through `Status`.
  bool shows_progress() const;

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace triptych
