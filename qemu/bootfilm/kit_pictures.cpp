#include "qemu/bootfilm/kit_pictures.hpp"

#include <algorithm>
#include <filesystem>

#include "animation/draw/renderer.hpp"
#include "animation/play/player.hpp"
#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "still/still_logo.hpp"

namespace triptych::qemu {
namespace {

/// A framebuffer like the guest's, and what QEMU makes of it.
class Monitor {
 public:
  explicit Monitor(const Screen& screen)
      : picture_(screen.size), narrow_(screen.is_565 ? screen.size.area() : 0) {}

  bootlogo_surface surface() {
    const bootlogo_surface wide = picture_.surface();
    if (narrow_.empty())
      return wide;
    return {narrow_.data(), wide.width, wide.height, wide.width * 2, BOOTLOGO_RGB565};
  }

  const Image& picture() {
    for (std::size_t at = 0; at < narrow_.size(); ++at)
      picture_.pixels()[at] = kOpaque | (bootlogo_unpack(BOOTLOGO_RGB565, narrow_[at]) & 0xf8fcf8);
    return picture_;
  }

 private:
  Image picture_;
  std::vector<std::uint16_t> narrow_;
};

Expected logo_stage(const std::string& stage, const std::string& path, const Screen& screen) {
  try {
    const StillLogo logo(read_file(path), path, {.screen = turned(screen.size, screen.rotation)});
    Monitor monitor(screen);
    logo.draw(monitor.surface(), screen.rotation, screen.background);
    return showing(stage, {monitor.picture()});
  } catch (const Error& error) {
    warn(error.what());
    return showing(stage, {});
  }
}

void visit_frames(const Animation& animation, const Screen& screen, const PictureVisitor& visit) {
  Player player(animation, {.endless = Endless::kOnce, .on_warning = [](std::string_view) {}});
  Renderer renderer(Fit::kShrink, screen.rotation);
  Monitor monitor(screen);
  while (player.next()) {
    // Exit may come at any tick, so any frame of a fading part may be seen at any step.
    const int fade_steps = std::min(animation.parts[player.tick().part].fade, 255);
    for (int step = 0; step <= fade_steps; ++step) {
      Scene scene = player.scene();
      scene.fade = fade_level(step, fade_steps);
      if (!renderer.draw(monitor.surface(), scene).empty())
        visit(monitor.picture());
    }
    if (const std::uint64_t idle = player.idle_ticks(); idle != kForever)
      player.skip(idle);
  }
}

Expected animation_stage(const std::string& path, const Screen& screen) {
  const auto visit_pictures = [path, screen, is_bad = false](const PictureVisitor& visit) mutable {
    try {
      if (!is_bad)
        visit_frames(load_animation(path), screen, visit);
    } catch (const Error& error) {
      warn(error.what());
      is_bad = true;
    }
  };
  return {"animation", visit_pictures};
}

}  // namespace

std::vector<Expected> expected_of_kit(const std::string& kit, const Screen& screen) {
  std::string last_logo = kit + "/logo.bmp";
  std::vector<Expected> stages{logo_stage("loader", last_logo, screen)};
  if (std::filesystem::exists(kit + "/logo2.bmp")) {
    last_logo = kit + "/logo2.bmp";
    stages.push_back(logo_stage("logo2", last_logo, screen));
  }
  if (std::filesystem::exists(kit + "/kernel.bmp"))
    last_logo = kit + "/kernel.bmp";
  stages.push_back(logo_stage("kernel", last_logo, screen));
  stages.push_back(logo_stage("init", kit + "/initlogo.rle", screen));
  stages.push_back(animation_stage(kit + "/bootanimation.zip", screen));
  return stages;
}

}  // namespace triptych::qemu
