#pragma once

#include <functional>
#include <optional>
#include <string>

#include "bootanimation/audio.hpp"
#include "bootanimation/bar_motion.hpp"
#include "bootanimation/controls.hpp"
#include "bootanimation/estimate.hpp"
#include "bootanimation/options.hpp"
#include "bootanimation/playback.hpp"
#include "bootanimation/presenter.hpp"

namespace triptych {

/// What the screen should show once the player has gone.
enum class Ending { kPicture, kConsole };

/// The player's event loop.
class Session {
 public:
  /// Decodes the first frame, or throws. The screen has not been touched yet.
  Session(const Animation& animation, const PlayOptions& options, const Layout& layout, Seat& seat,
          Controls& controls);

  /// Plays to the end. Throws if no screen turns up in time for the first frame.
  Ending run(const std::function<void()>& on_first_frame);
  bool has_shown_a_frame() const { return has_shown_a_frame_; }

 private:
  void show_first_frame();
  void play_step();
  void sleep_and_listen();
  void follow_seat();
  void show_current_tick();
  void start_any_sound();
  void check_for_end(Time now);
  std::string carry_out(const Request& request);
  void set_progress(int percent);
  void follow_estimate();
  void set_view(Seat::View view);
  void restart_timeout();
  std::string show_prompt(const Request& request);
  std::string status_report() const;

  const PlayOptions& options_;
  std::string name_;
  Seat& seat_;
  Controls& controls_;
  Playback playback_;
  Presenter presenter_;
  Audio audio_;
  Waiter waiter_;

  Status status_;
  std::optional<int> progress_;
  BarMotion bar_;
  std::optional<Estimate> estimate_;
  bool is_released_ = false;
  bool is_asking_ = false;
  Time timeout_ = Time::max();
  Time last_shown_;
  std::uint64_t late_frames_ = 0;
  bool has_shown_a_frame_ = false;
  std::optional<Ending> ending_;
};

}  // namespace triptych
