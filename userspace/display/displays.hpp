#pragma once

#include <memory>
#include <string>
#include <vector>

#include "display/backend.hpp"
#include "display/drm/card.hpp"
#include "display/fbdev/fbdev.hpp"

namespace triptych {

/// The machine's screens, as they come and go.
class Displays {
 public:
  explicit Displays(Backend backend) : backend_(backend) {}

  /// They last until the next call of `scan` or `close`.
  std::vector<Screen*> screens() const;
  /// Why the last scan found no screen.
  std::string obstacle() const;

  /// Whether every open device is still as it was. It is cheap.
  bool are_current() const;
  /// Closes the devices that have gone and opens new ones. Returns whether the screens changed.
  bool scan(Probe probe);

  /// Lets the console or another program take over. Call `close` once it has.
  void step_aside();
  /// The same, but the picture stays until somebody replaces it.
  void hand_over();
  void close();

 private:
  bool scan_cards(Probe probe);
  bool scan_framebuffers();
  bool belongs_to_a_card(const FbdevNode& node) const;

  Backend backend_;
  std::vector<std::unique_ptr<DrmCard>> cards_;
  std::vector<std::unique_ptr<FbdevScreen>> framebuffers_;
  std::string obstacle_;
};

}  // namespace triptych
