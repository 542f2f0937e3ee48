#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/unique_fd.hpp"
#include "display/drm/output.hpp"
#include "display/fbdev/fbdev.hpp"

namespace triptych {

/// Whether this framebuffer device is only another view of /dev/dri/cardN.
bool is_emulated_by(const FbdevNode& framebuffer, int card_number);

/// /dev/dri/cardN, with an output for each connected monitor while we are its master.
///
/// Keep a card open while anything should stay on screen: when its last descriptor is closed, the
/// kernel shows whatever the emulated framebuffer device holds.
class DrmCard {
 public:
  explicit DrmCard(int number);
  DrmCard(const DrmCard&) = delete;
  DrmCard& operator=(const DrmCard&) = delete;

  int number() const { return number_; }
  const std::vector<std::unique_ptr<DrmOutput>>& outputs() const { return outputs_; }
  /// False once the device has gone.
  bool is_current() const;

  /// Matches the outputs to the monitors, and returns whether that changed them.
  /// It throws while another program has the card.
  bool find_outputs(Probe probe);

  /// Lets another program, or the console, have the card.
  void drop_master();
  /// The same, and makes the picture outlast this process.
  void hand_over();

 private:
  struct Shown {
    std::uint32_t crtc;
    int rotation;
    DrmBuffer* buffer;
  };
  std::vector<Shown> shown_buffers();
  std::unique_ptr<FbdevScreen> copy_to_fbdev(const bootlogo_surface& picture) const;
  void keep_open_while_shown(const std::vector<Shown>& shown) const;

  int number_;
  UniqueFd fd_;
  DrmDevice device_;
  std::vector<std::unique_ptr<DrmOutput>> outputs_;
};

}  // namespace triptych
