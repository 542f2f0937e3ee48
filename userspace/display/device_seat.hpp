#pragma once

#include "display/console.hpp"
#include "display/displays.hpp"
#include "display/hotplug.hpp"
#include "display/seat.hpp"
#include "display/watch/console_watch.hpp"
#include "system/signals.hpp"

namespace triptych {

/// The machine's screens, through driver changes, new monitors and console switches. It touches
/// nothing before the first `update`. Make it before any thread.
class DeviceSeat final : public Seat {
 public:
  DeviceSeat(Backend backend, WatchOptions options)
      : watch_(console_, options), displays_(backend) {}

  const std::vector<Screen*>& screens() const override { return screens_; }
  std::string obstacle() const override;
  bool is_hidden() const override { return is_hidden_; }
  bool shows_text() const override { return shows_text_; }

  std::string terminal() const override { return console_.name(); }
  bool has_caps_lock() const override { return watch_.has_caps_lock(); }
  void set_asking(bool is_asking) override { is_asking_ = is_asking; }

  void watch(Waiter& waiter) const override;
  News update(const Waiter& waiter) override;
  void report_failure(const Error& error) override;

  void set_view(View view) override;
  void leave_picture() override;
  void leave_to_console() override;
  void rescue() override;

 private:
  bool follow_console_switches(const Waiter& waiter);
  bool follow_watch(const Waiter& waiter);
  bool follow_devices(const Waiter& waiter, bool is_check_due);

  Signals switches_{kConsoleLeaveSignal, kConsoleReturnSignal};
  Hotplug hotplug_;
  Console console_;
  ConsoleWatch watch_;
  Displays displays_;
  std::vector<Screen*> screens_;
  Time next_check_;
  int scans_owed_ = 0;
  std::string last_failure_;
  bool must_repaint_ = false;
  bool holds_console_ = false;
  bool is_hidden_ = false;
  bool shows_text_ = false;
  bool is_released_ = false;
  bool is_asking_ = false;
};

}  // namespace triptych
