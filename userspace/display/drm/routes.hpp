#pragma once

#include <xf86drmMode.h>

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace triptych {

/// Owns what a libdrm getter returned.
template <typename Object>
using DrmPointer = std::unique_ptr<Object, void (*)(Object*)>;

/// A CRTC, the monitors that it drives, and its mode.
struct DrmRoute {
  std::uint32_t crtc = 0;
  std::vector<std::uint32_t> connectors;
  drmModeModeInfo mode{};
  std::string name;     ///< of the first connector, such as "HDMI-A-1"
  bool is_lit = false;  ///< whether all this is set already
  int rotation = 0;     ///< degrees clockwise, that make a picture upright on its panel

  bool drives_the_same_as(const DrmRoute& other) const {
    return crtc == other.crtc && connectors == other.connectors &&
           mode.hdisplay == other.mode.hdisplay && mode.vdisplay == other.mode.vdisplay;
  }
};

/// Whether to ask the monitors themselves, which is slow, or to trust what the kernel last saw.
enum class Probe { kWhereUnknown, kAll };

/// A route for every connected monitor, as far as the CRTCs go. A monitor that is lit keeps its
/// CRTC and its mode. A dark one gets the mode that the kernel's console would choose.
std::vector<DrmRoute> find_routes(int card, Probe probe);

/// The framebuffer that a CRTC shows, or 0.
std::uint32_t framebuffer_on(int card, std::uint32_t crtc);

}  // namespace triptych
