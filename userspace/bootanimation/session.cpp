#include "bootanimation/session.hpp"

#include <cstdlib>
#include <utility>

#include "base/cpus.hpp"
#include "base/input.hpp"

namespace triptych {
namespace {

// A player that is behind leaves frames out to catch up, but for no longer than this.
constexpr std::chrono::milliseconds kLongestGap{50};

PlayerOptions live_player_options(const PlayOptions& options) {
  PlayerOptions player = options.player_options(Endless::kUntilExit);
  // On a single CPU, decoding the frames after the first would only delay it.
  player.holds_workers_back = has_one_cpu();
  return player;
}

std::shared_ptr<const MessageFont> load_font(const std::string& path) {
  try {
    if (!path.empty())
      return std::make_shared<MessageFont>(read_file(path, kMaxMessageFontBytes), path);
  } catch (const Error& error) {
    warn(fmt::format("{} (the built-in font is used)", error.what()));
  }
  return nullptr;
}

}  // namespace

Session::Session(const Animation& animation, const PlayOptions& options, const Layout& layout,
                 Seat& seat, Controls& controls)
    : options_(options),
      name_(animation.name),
      seat_(seat),
      controls_(controls),
      playback_(animation, live_player_options(options)),
      presenter_(seat, layout) {
  restart_timeout();
}

Ending Session::run(const std::function<void()>& on_first_frame) {
  show_first_frame();
  if (has_shown_a_frame_) {
    // After the first frame, which it would delay, and before switch_root can take the file away.
    status_.font = load_font(options_.font);
    playback_.start(Clock::now());
    on_first_frame();
    start_any_sound();
  }
  while (!ending_)
    play_step();
  // A last frame would hide a question, or text that someone is reading.
  if (!is_released_ && (is_asking_ || seat_.shows_text()))
    return Ending::kConsole;
  if (ending_ == Ending::kPicture && std::exchange(status_.bar_lag, 0) != 0)
    presenter_.present(playback_.player().scene(), status_);
  return *ending_;
}

void Session::show_first_frame() {
  const Time limit = Clock::now() + std::chrono::seconds(options_.wait_seconds);
  follow_seat();
  while (!ending_) {
    show_current_tick();
    if (has_shown_a_frame_)
      return;
    if (Clock::now() >= limit)
      throw Error("{}", seat_.obstacle());
    waiter_.wake_by(limit);
    sleep_and_listen();
    check_for_end(Clock::now());
  }
}

void Session::play_step() {
  if (!is_released_)
    waiter_.wake_by(playback_.next_change());
  sleep_and_listen();
  if (ending_)
    return;
  const bool has_advanced = playback_.advance(waiter_.woke());
  if (has_advanced)
    start_any_sound();
  const Time now = Clock::now();
  const bool may_skip = has_advanced && !playback_.has_ended() && playback_.is_behind(now);
  if (!may_skip || now - last_shown_ >= kLongestGap)
    show_current_tick();
  if (has_advanced && playback_.is_behind(std::max(now, last_shown_)))
    ++late_frames_;
  check_for_end(now);
}

void Session::sleep_and_listen() {
  controls_.watch(waiter_);
  seat_.watch(waiter_);
  waiter_.wake_by(timeout_);
  if (options_.shows_clock)
    waiter_.wake_by(Clock::now() + std::chrono::seconds(1));
  if (status_.bar_lag != 0)
    waiter_.wake_by(last_shown_ + BarMotion::kStep);
  if (estimate_)
    waiter_.wake_by(Clock::now() + estimate_->step());
  waiter_.sleep();
  follow_estimate();
  if (waiter_.has_news())
    controls_.serve(waiter_, [this](const Request& request) { return carry_out(request); });
  follow_seat();
}

void Session::follow_seat() {
  const Seat::News news = seat_.update(waiter_);
  if (news == Seat::News::kOtherScreens)
    presenter_.forget_screens();
  else if (news == Seat::News::kConsoleTaken)
    ending_ = Ending::kConsole;
}

void Session::show_current_tick() {
  if (options_.shows_clock)
    status_.clock = clock_text();
  status_.bar_lag = status_.progress ? bar_.lag(Clock::now()) : 0;
  if (status_.prompt)
    status_.prompt->has_caps_lock = seat_.has_caps_lock();
  has_shown_a_frame_ |= presenter_.present(playback_.player().scene(), status_);
  last_shown_ = Clock::now();
}

void Session::start_any_sound() {
  if (playback_.player().starts_audio() && !options_.is_mute)
    audio_.play(playback_.player().audio());
}

void Session::check_for_end(Time now) {
  if (ending_)
    return;
  // The time that a person takes is not the boot's.
  const bool has_a_user = is_asking_ || seat_.shows_text();
  if (has_a_user && !is_released_)
    restart_timeout();
  if (is_released_) {
    // The screen is someone else's by now.
    if (playback_.is_quitting() || now >= timeout_)
      ending_ = Ending::kPicture;
  } else if (playback_.is_quitting()) {
    if (playback_.has_ended() || !has_shown_a_frame_ || now >= timeout_)
      ending_ = Ending::kPicture;
  } else if (now >= timeout_) {
    log_line(fmt::format("nobody said quit in {} s, so the text console is back",
                         options_.timeout_seconds));
    ending_ = Ending::kConsole;
  } else if (playback_.has_ended() && options_.timeout_seconds == 0 && !has_a_user) {
    // With a timeout it stays, or nobody would be left to give the console back.
    ending_ = Ending::kPicture;
  }
}

std::string Session::carry_out(const Request& request) {
  switch (request.verb) {
    case Request::Verb::kProgress:
      estimate_.reset();
      set_progress(request.percent);
      break;
    case Request::Verb::kMessage:
      status_.message = request.text;
      break;
    case Request::Verb::kQuit:
      if (std::exchange(estimate_, std::nullopt))
        set_progress(100);
      playback_.quit(Clock::now());
      break;
    case Request::Verb::kConsole:
      ending_ = Ending::kConsole;
      break;
    case Request::Verb::kStatus:
      return status_report();
    case Request::Verb::kPrompt:
      return show_prompt(request);
    case Request::Verb::kExpect:
      // Whoever has named a figure knows better than the clock.
      if (estimate_ || !progress_)
        estimate_.emplace(std::chrono::milliseconds(request.milliseconds), Clock::now());
      follow_estimate();
      break;
    case Request::Verb::kExtend:
      restart_timeout();
      break;
    case Request::Verb::kHide:
      set_view(Seat::View::kText);
      break;
    case Request::Verb::kRelease:
      set_view(Seat::View::kReleased);
      break;
    case Request::Verb::kShow:
      set_view(Seat::View::kSplash);
      break;
    case Request::Verb::kPromptEnd:
      status_.prompt.reset();
      is_asking_ = false;
      seat_.set_asking(false);
      break;
  }
  return {};
}

void Session::set_progress(int percent) {
  progress_ = percent;
  bar_.move_to(percent, Clock::now());
  playback_.set_progress(std::abs(percent), Clock::now());
  if (!playback_.player().shows_progress())
    status_.progress = progress_;
}

void Session::follow_estimate() {
  if (!estimate_)
    return;
  if (const int percent = estimate_->percent(Clock::now(), !is_asking_); progress_ != percent) {
    bar_ = {};  // Steps this small need no easing, which would triple the redrawing.
    set_progress(percent);
  }
}

void Session::set_view(Seat::View view) {
  is_released_ = view == Seat::View::kReleased;
  if (is_released_)
    estimate_.reset();
  seat_.set_view(view);
  presenter_.forget_screens();
}

void Session::restart_timeout() {
  if (options_.timeout_seconds != 0 && !playback_.is_quitting())
    timeout_ = Clock::now() + std::chrono::seconds(options_.timeout_seconds);
}

/// Returns the terminal on which to read the answer.
std::string Session::show_prompt(const Request& request) {
  if (seat_.terminal().empty())
    throw Error("the player has no console, and so no keyboard");
  if (is_released_)
    throw Error("the player has given the display away");
  is_asking_ = true;
  seat_.set_asking(true);
  if (request.percent != kNoFieldYet)
    status_.prompt = Prompt{request.text, request.percent, request.echo};
  return seat_.terminal();
}

std::string Session::status_report() const {
  const char* state = "playing";
  if (playback_.is_quitting())
    state = "quitting";
  else if (seat_.is_hidden() || seat_.shows_text() || is_released_)
    state = "hidden";
  else if (!has_shown_a_frame_ || seat_.screens().empty())
    state = "waiting";
  std::string report =
      fmt::format("state: {}\npid: {}\nfile: {}\n", state, ::getpid(), printable(name_));
  for (const Screen* const screen : seat_.screens())
    report += fmt::format("display: {}\n", screen->description());
  report += fmt::format("part: {}\nticks: {}\nlate: {}\n", playback_.player().tick().part + 1,
                        playback_.ticks(), late_frames_);
  if (progress_)
    report += fmt::format("progress: {}\n", *progress_);
  if (!status_.message.empty())
    report += fmt::format("message: {}\n", printable(status_.message));
  if (status_.prompt)
    report += fmt::format("prompt: {}\n", printable(status_.prompt->label));
  return report;
}

}  // namespace triptych
