#include "display/fbcon.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <sys/ioctl.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <thread>

#include "display/fbdev/fbdev.hpp"
#include "display/hotplug.hpp"
#include "system/background.hpp"
#include "system/folder.hpp"
#include "system/waiter.hpp"

namespace triptych {
namespace {

/// The firmware's framebuffer, which a later driver replaces, is a platform device of such a name.
bool has_gpu_framebuffer() {
  return std::ranges::any_of(list_framebuffers(), [](const FbdevNode& node) {
    const std::string device = fmt::format("class/graphics/fb{}/device/", node.number);
    return sys_folder().has(device + "drm") &&
           sys_folder().read(device + "modalias").value_or("").find("framebuffer") ==
               std::string::npos;
  });
}

[[noreturn]] void map_each_new_framebuffer() {
  Hotplug hotplug;
  for (Waiter waiter;; waiter.sleep()) {
    hotplug.take_news();
    // The news comes before the driver has finished.
    std::this_thread::sleep_for(std::chrono::milliseconds(500));
    const bool is_last = has_gpu_framebuffer();
    std::this_thread::sleep_for(std::chrono::milliseconds(500));
    map_consoles_to_a_framebuffer(1);
    if (is_last)
      ::_exit(0);
    waiter.watch(hotplug.fd());
  }
}

}  // namespace

void map_consoles_to_a_framebuffer(int console) {
  const std::vector<FbdevNode> nodes = list_framebuffers();
  if (nodes.empty())
    return;
  const UniqueFd device = dev_folder().open(nodes.front().name, O_RDWR);
  fb_con2fbmap map{.console = static_cast<__u32>(console)};
  if (!device || ::ioctl(device.get(), FBIOGET_CON2FBMAP, &map) != 0)
    return;
  const auto is_mapped = [&](const FbdevNode& node) {
    return node.number == static_cast<int>(map.framebuffer);
  };
  if (std::any_of(nodes.begin(), nodes.end(), is_mapped))
    return;
  map.framebuffer = nodes.front().number;
  for (map.console = 1; map.console <= MAX_NR_CONSOLES; ++map.console)
    ::ioctl(device.get(), FBIOPUT_CON2FBMAP, &map);
}

void keep_consoles_mapped() {
  if (proc_folder().read("cmdline").value_or("").find("map:9") == std::string::npos ||
      has_gpu_framebuffer() || ::fork() != 0)
    return;
  become_helper("splash-map");
  ask_to_be_spared();
  // Whoever waits for the player's socket to close must not wait for us.
  close_all_but({});
  sigset_t none;
  ::sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);
  map_each_new_framebuffer();
}

void load_console_colors(int terminal) {
  constexpr int kColors = 16;
  std::array<std::array<std::uint8_t, 3>, kColors> palette{};
  if (::ioctl(terminal, GIO_CMAP, palette.data()) != 0)
    return;
  std::array<std::array<__u16, kColors>, 3> channels{};
  for (int color = 0; color < kColors; ++color) {
    // The terminal has red in the lowest bit, and fbcon has blue there.
    const int slot = (color & 0b1010) | (color & 1) << 2 | (color & 4) >> 2;
    for (int channel = 0; channel < 3; ++channel)
      channels[channel][slot] = palette[color][channel] * 0x101;
  }
  fb_cmap map{0, kColors, channels[0].data(), channels[1].data(), channels[2].data(), nullptr};
  for (const FbdevNode& node : list_framebuffers()) {
    // Any other kind would change the picture's colours.
    const UniqueFd device = dev_folder().open(node.name, O_RDWR);
    fb_fix_screeninfo fixed{};
    if (device && ::ioctl(device.get(), FBIOGET_FSCREENINFO, &fixed) == 0 &&
        fixed.visual == FB_VISUAL_TRUECOLOR)
      ::ioctl(device.get(), FBIOPUTCMAP, &map);
  }
}

}  // namespace triptych
