#include "bootanimation/presenter.hpp"

#include <ctime>

namespace triptych {

bool Presenter::present(const Scene& scene, const Status& status) {
  bool is_shown = false;
  for (Screen* const screen : seat_.screens()) {
    const int rotation = layout_.follows_panels
                             ? screen->panel_rotation().value_or(layout_.rotation)
                             : layout_.rotation;
    auto known = views_.find(screen);
    if (known == views_.end())
      known = views_.emplace(screen, View{Renderer(layout_.fit, rotation)}).first;
    View& view = known->second;
    const Size upright = turned(screen->size(), rotation);
    const Scene placed =
        layout_.still != nullptr ? layout_.still->scene(upright) : positioned(scene, upright);
    try {
      const auto paint = [&](const bootlogo_surface& buffer, int age) {
        return view.renderer.draw(buffer, placed, status, age == kAllZeros ? kZeroedBuffer : age);
      };
      if (!view.has_failed && view.renderer.needs_draw(placed, status))
        screen->show(std::cref(paint));
    } catch (const Error& error) {
      view.has_failed = true;
      seat_.report_failure(error);
    }
    is_shown = is_shown || !view.has_failed;
  }
  return is_shown;
}

Scene Presenter::positioned(Scene scene, Size screen) const {
  if (layout_.position.empty())
    return scene;
  const Rect box = box_on_screen(scene.box, scene.box_place, screen, layout_.fit);
  bootlogo_placement placement{};
  if (box.size() != scene.box || scene.box == screen ||
      bootlogo_parse_position(&placement, layout_.position.c_str()) != 0)
    return scene;
  const auto width = static_cast<std::uint32_t>(screen.width);
  const bootlogo_surface upright{nullptr, width, static_cast<std::uint32_t>(screen.height),
                                 width * 4, BOOTLOGO_XRGB8888};
  const bootlogo_rect wanted = bootlogo_place(&upright, box.width, box.height, &placement);
  scene.place.x += wanted.x - box.x;
  scene.place.y += wanted.y - box.y;
  return scene;
}

std::string clock_text() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  ::localtime_r(&now, &local);
  return fmt::format("{:02}:{:02}", local.tm_hour, local.tm_min);
}

}  // namespace triptych
