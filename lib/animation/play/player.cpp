#include "animation/play/player.hpp"

#include <algorithm>
#include <atomic>
#include <map>
#include <utility>

#include "animation/overlay/lettering.hpp"
#include "animation/play/frame_source.hpp"
#include "base/error.hpp"

namespace triptych {
namespace {

// Far apart, so that a renderer never takes one player's scene for the next of another's.
std::uint64_t first_serial() {
  static std::atomic<std::uint32_t> players;
  return std::uint64_t{++players} << 40;
}

}  // namespace

class Player::State {
 public:
  State(Animation loaded, PlayerOptions options)
      : animation(std::move(loaded)),
        timeline(timing_of(animation), options.endless),
        options_(std::move(options)),
        frames_(animation, options_) {}

  const Part& part() const { return animation.parts[tick.part]; }

  bool next() {
    starts_audio = false;
    while (const std::optional<Tick> candidate = timeline.next()) {
      if (candidate->is_pause ? take_pause(*candidate) : take_frame(*candidate)) {
        tick = *candidate;
        if (!std::exchange(holds_workers_back_, false))
          decode_ahead();
        return true;
      }
    }
    if (scene.picture == nullptr && !held_warnings_.empty())
      throw Error("{}: no frames can be decoded ({})", animation.name,
                  without_name(held_warnings_.front()));
    return false;
  }

  void decode_ahead() { frames_.look_ahead(timeline); }

  std::uint64_t idle_ticks() const {
    if (is_percent_rising(part()) || tick.fade_step > 0)
      return timeline.pause_ahead();
    if (frames_.is_still(tick.part))
      return timeline.part_ahead();
    // This ends within one pass, since some frame is no repeat.
    Timeline ahead = timeline;
    std::uint64_t idle = 0;
    while (ahead.part_ahead() > 0) {
      const std::uint64_t pause = ahead.pause_ahead();
      if (pause == kForever)
        return kForever;
      if (pause > 0)
        ahead.skip(pause);
      else if (const auto next = ahead.next();
               !next || !frames_.is_repeat({next->part, next->frame}))
        break;
      idle += std::max<std::uint64_t>(pause, 1);
    }
    return idle;
  }

  const Animation animation;
  Timeline timeline;
  Tick tick;
  Scene scene{.serial = first_serial()};
  bool starts_audio = false;
  int target_percent = 0;

 private:
  bool take_pause(const Tick& pause) {
    // With nothing to show yet, a part that would wait for ever only hides those after it.
    const bool is_futile = frames_.has_only_bad_frames(pause.part) ||
                           (scene.picture == nullptr && animation.parts[pause.part].count == 0);
    if (is_futile)
      timeline.leave_part();
    return !is_futile;
  }

  bool take_frame(const Tick& candidate) {
    const Part& part = animation.parts[candidate.part];
    if (show({candidate.part, candidate.frame})) {
      describe(part, candidate);
    } else if (frames_.has_only_bad_frames(candidate.part)) {
      timeline.leave_part();
      return false;
    } else if (candidate.fade_step == 0 || scene.picture == nullptr) {
      return false;  // in a fade the picture before stands in, so that the fade is completed
    }
    scene.fade = fade_level(candidate.fade_step, part.fade);
    return true;
  }

  bool show(FrameId id) {
    if (frames_.is_bad(id))
      return false;
    try {
      if (const Rect changed = frames_.show(id); !changed.empty()) {
        scene.changed = changed;
        ++scene.serial;
      }
      scene.picture = &frames_.picture();
    } catch (const Error& error) {
      held_warnings_.emplace_back(error.what());
    } catch (const std::bad_alloc&) {
      held_warnings_.push_back(fmt::format("{}: no memory for frame {} of {}", animation.name,
                                           id.frame + 1, animation.parts[id.part].path));
    }
    // They are held until there is a picture, because a zip with none gets one line in all.
    if (scene.picture != nullptr) {
      for (const std::string& warning : std::exchange(held_warnings_, {}))
        options_.on_warning(warning + " (the frame is skipped)");
    }
    return !frames_.is_bad(id);
  }

  void describe(const Part& part, const Tick& candidate) {
    scene.box = part.stage->description.size;
    scene.box_place = part.stage->description.place;
    scene.place = part.clip->frames[candidate.frame].trim.value_or(whole(scene.box));
    scene.background = part.background;
    percent_ += is_percent_rising(part) ? 1 : 0;
    scene.percent = part.shows_progress && percent_ > 0 ? std::optional(percent_) : std::nullopt;
    scene.progress_font = scene.percent ? font(*part.stage, part.stage->progress_font) : nullptr;
    scene.clock = part.clock;
    scene.clock_font = scene.clock ? font(*part.stage, part.stage->clock_font) : nullptr;
    starts_audio = part.clip->audio && candidate.is_first_pass && described_part_ != &part;
    described_part_ = &part;
  }

  bool is_percent_rising(const Part& part) const {
    return part.shows_progress && percent_ < target_percent;
  }

  const Image* font(const Stage& stage, std::optional<std::size_t> entry) {
    if (!entry)
      return nullptr;
    const auto [known, is_new] = fonts_.try_emplace({&stage, *entry});
    if (is_new) {
      try {
        known->second = read_font(*stage.archive, *entry);
      } catch (const Error& error) {
        options_.on_warning(fmt::format("{} (the built-in font is used)", error.what()));
      }
    }
    return known->second.pixels().empty() ? nullptr : &known->second;
  }

  std::string without_name(const std::string& message) const {
    const std::string name = animation.name + ": ";
    return message.starts_with(name) ? message.substr(name.size()) : message;
  }

  const PlayerOptions options_;
  FrameSource frames_;
  std::vector<std::string> held_warnings_;
  std::map<std::pair<const Stage*, std::size_t>, Image> fonts_;
  const Part* described_part_ = nullptr;
  int percent_ = 0;
  bool holds_workers_back_ = options_.holds_workers_back;
};

Player::Player(Animation animation, PlayerOptions options)
    : state_(std::make_unique<State>(std::move(animation), std::move(options))) {}

Player::~Player() = default;

bool Player::next() { return state_->next(); }
void Player::decode_ahead() { state_->decode_ahead(); }
const Scene& Player::scene() const { return state_->scene; }
const Tick& Player::tick() const { return state_->tick; }
bool Player::is_last_tick() const { return !Timeline(state_->timeline).next(); }
int Player::fps() const { return state_->part().stage->description.fps; }
bool Player::starts_audio() const { return state_->starts_audio; }

std::function<Bytes()> Player::audio() const {
  return [clip = state_->part().clip] {
    return clip->audio ? clip->archive->read(*clip->audio) : Bytes();
  };
}

std::uint64_t Player::idle_ticks() const { return state_->idle_ticks(); }

void Player::skip(std::uint64_t ticks) {
  if (ticks > 0)
    state_->timeline.skip(std::min(ticks, idle_ticks()));
}

void Player::request_exit() { state_->timeline.request_exit(); }
void Player::set_progress(int percent) { state_->target_percent = std::clamp(percent, 0, 100); }

bool Player::shows_progress() const {
  const std::vector<Part>& parts = state_->animation.parts;
  return std::any_of(parts.begin(), parts.end(),
                     [](const Part& part) { return part.shows_progress; });
}

}  // namespace triptych
