#pragma once

// Which frame is shown at each tick. No clock, no pixels.

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "animation/zip/description.hpp"

namespace triptych {

struct Animation;

/// A number of ticks that never runs out.
inline constexpr std::uint64_t kForever = std::numeric_limits<std::uint64_t>::max();

struct PartTiming {
  PartType type = PartType::kInterruptible;
  int count = 0;
  int pause = 0;
  int frames = 0;
  int fade = 0;
  int fps = 1;
};

std::vector<PartTiming> timing_of(const Animation& animation);

/// One frame period.
struct Tick {
  std::size_t part = 0;
  int frame = 0;          ///< means nothing in a pause
  bool is_pause = false;  ///< the picture before stays
  int fade_step = 0;      ///< k of the part's FADE, or 0
  bool is_first_pass = false;

  bool operator==(const Tick&) const = default;
};

enum class Endless { kUntilExit, kOnce };

/// Copies are cheap, so a copy can look ahead.
class Timeline {
 public:
  explicit Timeline(std::vector<PartTiming> parts, Endless endless = Endless::kUntilExit);

  /// The next tick, or nothing at the end.
  std::optional<Tick> next();

  /// Counts from the next tick on.
  void request_exit();
  bool is_exiting() const { return is_exiting_; }

  /// How many of the next ticks are a pause in this part.
  std::uint64_t pause_ahead() const;
  /// The same, if the part's frames all looked alike: the ticks until it ends or fades.
  std::uint64_t part_ahead() const;
  /// Whether all ticks until exit belong to this part.
  bool stays_in(std::size_t part) const { return part_ == part && part_ahead() == kForever; }
  /// Passes over at most `part_ahead()` ticks, at no cost.
  void skip(std::uint64_t ticks);
  /// Goes on with the next part.
  void leave_part();

 private:
  bool is_over() const { return part_ >= parts_->size(); }
  const PartTiming& part() const { return (*parts_)[part_]; }
  std::uint64_t passes() const;
  std::uint64_t pass_length() const;
  bool is_fading() const;
  void advance(std::uint64_t ticks);

  std::shared_ptr<const std::vector<PartTiming>> parts_;
  Endless endless_;
  std::size_t part_ = 0;
  std::uint64_t pass_ = 0;
  std::uint64_t position_ = 0;  // within the pass: its frames, then its pause
  int fade_step_ = 0;
  bool has_faded_ = false;
  bool is_exiting_ = false;
};

struct Duration {
  std::uint64_t ticks = 0;  ///< stops at kForever
  double seconds = 0;
};

/// The most that is still shown after exit, whenever exit comes.
Duration longest_exit_delay(const std::vector<PartTiming>& parts);
/// The length of it all, pauses included, with each endless part played once.
Duration single_run_length(const std::vector<PartTiming>& parts);

}  // namespace triptych
