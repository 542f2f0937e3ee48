#include "display/device_seat.hpp"

#include <utility>

#include "base/log.hpp"
#include "display/fbcon.hpp"

namespace triptych {
namespace {

// For what the kernel does not announce: a return to text mode, or a node that udev makes later.
constexpr std::chrono::milliseconds kCheckPeriod{250};
constexpr int kScansAfterNews = 8;

}  // namespace

std::string DeviceSeat::obstacle() const {
  return last_failure_.empty() ? displays_.obstacle() : last_failure_;
}

void DeviceSeat::watch(Waiter& waiter) const {
  switches_.watch(waiter);
  if (is_released_)
    return;
  watch_.watch(waiter);
  waiter.watch(hotplug_.fd());
  // While frames come often enough, the check rides along with one of them.
  waiter.wake_by(next_check_ + kCheckPeriod);
}

Seat::News DeviceSeat::update(const Waiter& waiter) {
  if (is_released_) {
    follow_console_switches(waiter);
    return News::kNone;
  }
  const Time now = waiter.woke();
  const bool is_check_due = now >= next_check_;
  if (!is_check_due && !waiter.has_news() && now < watch_.next_look())
    return News::kNone;
  if (is_check_due) {
    next_check_ = now + kCheckPeriod;
    if (console_.was_taken_back())
      return News::kConsoleTaken;
  }
  bool has_switched = follow_console_switches(waiter);
  has_switched |= follow_watch(waiter);
  if (!follow_devices(waiter, is_check_due || has_switched) && !has_switched)
    return News::kNone;
  screens_ = displays_.screens();
  if (screens_.empty())
    return News::kOtherScreens;
  if (std::exchange(holds_console_, true))
    relieve_kernel_logo();
  else
    console_.hold();
  return News::kOtherScreens;
}

bool DeviceSeat::follow_console_switches(const Waiter& waiter) {
  bool has_switched = false;
  while (switches_.take(waiter)) {
    // A terminal window sends one of these signals too, so the console has the last word.
    displays_.step_aside();
    is_hidden_ = !console_.answer_switch();
    if (is_hidden_)
      displays_.close();
    has_switched = true;
    scans_owed_ = kScansAfterNews;
  }
  return has_switched;
}

bool DeviceSeat::follow_watch(const Waiter& waiter) {
  if (console_.number() == 0)
    return false;
  watch_.update(waiter, is_asking_);
  if (std::exchange(shows_text_, watch_.wants_text()) == watch_.wants_text())
    return false;
  if (shows_text_) {
    displays_.step_aside();
    console_.show_text();
    displays_.close();
  } else {
    console_.hold();
    holds_console_ = true;
    is_hidden_ = !console_.is_in_front();
  }
  scans_owed_ = kScansAfterNews;
  return true;
}

bool DeviceSeat::follow_devices(const Waiter& waiter, bool is_check_due) {
  const Hotplug::Change change =
      waiter.is_ready(hotplug_.fd()) ? hotplug_.take_news() : Hotplug::Change::kNone;
  const bool has_news = change != Hotplug::Change::kNone;
  if (has_news)
    scans_owed_ = kScansAfterNews;
  if (shows_text_ && is_check_due && scans_owed_ > 0) {
    --scans_owed_;
    map_consoles_to_a_framebuffer(console_.number());
  }
  if (is_hidden_ || shows_text_ || (!has_news && !is_check_due))
    return false;
  const bool is_settled = scans_owed_ == 0 && !screens_.empty() && hotplug_.fd() >= 0;
  if (is_settled && displays_.are_current())
    return false;
  scans_owed_ = std::max(scans_owed_ - 1, 0);
  const bool has_changed =
      displays_.scan(change == Hotplug::Change::kMonitor ? Probe::kAll : Probe::kWhereUnknown);
  return std::exchange(must_repaint_, false) || has_changed;
}

void DeviceSeat::report_failure(const Error& error) {
  // A device that has just gone is no fault.
  if (displays_.are_current() && std::exchange(last_failure_, error.what()) != error.what())
    warn(last_failure_);
  must_repaint_ = true;
  scans_owed_ = kScansAfterNews;
}

void DeviceSeat::set_view(View view) {
  if (view == View::kReleased) {
    leave_picture();
  } else if (is_released_) {
    holds_console_ = false;
    must_repaint_ = true;
    scans_owed_ = kScansAfterNews;
    next_check_ = {};
  }
  is_released_ = view == View::kReleased;
  watch_.set_toggled(view == View::kText);
}

void DeviceSeat::rescue() {
  if (!console_.has_another_owner())
    leave_to_console();
}

void DeviceSeat::leave_picture() {
  if (is_released_)
    return;
  screens_.clear();
  displays_.hand_over();
  console_.prepare_for_text();
  displays_.close();
}

void DeviceSeat::leave_to_console() {
  screens_.clear();
  displays_.step_aside();
  console_.give_back();
  displays_.close();
  keep_consoles_mapped();
}

}  // namespace triptych
