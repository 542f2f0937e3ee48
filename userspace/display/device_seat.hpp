#pragma once

#include "display/console.hpp"
#include "display/displays.hpp"
#include "display/hotplug.hpp"
#include "display/seat.hpp"
#include "system/signals.hpp"

namespace triptych {

/// The machine's screens, through driver changes, new monitors and console switches. It touches
/// nothing before the first `update`. Make it before any thread.
class DeviceSeat final : public Seat {
 public:
  explicit DeviceSeat(Backend backend) : displays_(backend) {}

  const std::vector<Screen*>& screens() const override { return screens_; }
  std::string obstacle() const override;
  bool is_hidden() const override { return is_hidden_; }

  void watch(Waiter& waiter) const override;
  News update(const Waiter& waiter) override;
  void report_failure(const Error& error) override;

  void leave_picture() override;
  void leave_to_console() override;

 private:
  bool follow_console_switches(const Waiter& waiter);
  bool follow_devices(const Waiter& waiter, bool is_check_due);

  Signals switches_{kConsoleLeaveSignal, kConsoleReturnSignal};
  Hotplug hotplug_;
  Console console_;
  Displays displays_;
  std::vector<Screen*> screens_;
  Time next_check_;
  int scans_owed_ = 0;
  std::string last_failure_;
  bool must_repaint_ = false;
  bool holds_console_ = false;
  bool is_hidden_ = false;
};

}  // namespace triptych
