#pragma once

#include <string>
#include <vector>

#include "base/error.hpp"
#include "display/screen.hpp"
#include "system/waiter.hpp"

namespace triptych {

/// The screens that a program may draw on just now: a machine's, or one in memory.
class Seat {
 public:
  enum class News {
    kNone,
    kOtherScreens,  ///< those from before may have gone, and each must be painted in full
    kConsoleTaken,  ///< someone wants text on the screen
  };

  /// What is on the screens. `kReleased` is the last picture, with the displays free for others.
  enum class View { kSplash, kText, kReleased };

  Seat() = default;
  Seat(const Seat&) = delete;
  Seat& operator=(const Seat&) = delete;
  virtual ~Seat() = default;

  /// They last until `update` says otherwise.
  virtual const std::vector<Screen*>& screens() const = 0;
  /// Why there are none, as an error would say it.
  virtual std::string obstacle() const { return {}; }
  /// Whether the user has switched to another console.
  virtual bool is_hidden() const { return false; }
  /// Whether the console's text has the screens for a while.
  virtual bool shows_text() const { return false; }

  /// The terminal under /dev whose keys go with these screens, or empty.
  virtual std::string terminal() const { return {}; }
  virtual bool has_caps_lock() const { return false; }
  /// Hears whether the splash shows a prompt for that terminal's reader.
  virtual void set_asking(bool /*is_asking*/) {}

  virtual void watch(Waiter& /*waiter*/) const {}
  virtual News update(const Waiter& /*waiter*/) { return News::kNone; }
  /// Hears that a screen has refused a picture. Throws if it never will take one.
  virtual void report_failure(const Error& error) { throw error; }

  /// `kReleased` takes effect at once, and ends all screens. The others wait for `update`.
  virtual void set_view(View /*view*/) {}

  /// The two ways to end: the picture stays for the next program, or the text console returns.
  virtual void leave_picture() {}
  virtual void leave_to_console() {}
  /// For the crash guard: the second way, unless a compositor has taken the console over.
  virtual void rescue() {}
};

}  // namespace triptych
