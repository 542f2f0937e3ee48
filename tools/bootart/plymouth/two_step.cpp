// Plymouth's two-step module: a loop and an ending, among still pictures.

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "bootart/plymouth/theme.hpp"
#include "bootart/text.hpp"

namespace triptych::bootart::plymouth {
namespace {

class TwoStep {
 public:
  TwoStep(const Settings& settings, const Pictures& pictures, Size screen)
      : settings_(settings), pictures_(pictures), screen_(screen) {}

  Show show(const std::string& name) {
    constexpr int kRate = 30;
    constexpr std::size_t kTicksInATurn = std::size_t{2} * kRate;
    Show show{color("BackgroundStartColor"), color("BackgroundEndColor"), kRate};
    std::vector<Layer> turn = frames("throbber-");
    const std::vector<Layer> progress = frames("progress-");
    if (turn.empty())
      turn = progress;
    else if (!progress.empty())
      show.losses.emplace_back("its progress-*.png follow the boot's progress, and are left out");
    if (turn.empty())
      throw Error("{}: has no throbber-*.png or progress-*.png to loop over; check its ImageDir",
                  name);
    if (is_set("UseFirmwareBackground", false)) {
      show.top_color = show.bottom_color = 0;
      show.losses.emplace_back("the firmware's logo, which it shows, is left out");
    }

    add_stills(turn.front().area);
    for (std::size_t tick = 0; tick < kTicksInATurn; ++tick)
      show.loop.push_back(with_stills(turn[tick * turn.size() / kTicksInATurn]));
    for (const char* prefix : {"startup-animation-", "animation-", "throbber-"}) {
      if (show.outro.empty() && is_set("UseEndAnimation", true))
        for (const Layer& frame : frames(prefix))
          show.outro.push_back(with_stills(frame));
    }
    return show;
  }

 private:
  /// Each distribution builds in a default of its own, so here it is black.
  Rgb color(const std::string& key) const {
    return static_cast<Rgb>(std::clamp<double>(settings_.number(key, 0), 0, UINT32_MAX)) & 0xffffff;
  }

  bool is_set(const std::string& key, bool otherwise) const {
    const std::string value = lowered(settings_.text("boot-up", key));
    return value.empty() ? otherwise
                         : value == "true" || value == "1" || value == "yes" || value == "y";
  }

  /// The alignment places a frame's centre.
  std::vector<Layer> frames(std::string_view prefix) const {
    std::vector<Layer> layers;
    for (const std::string& file : pictures_.names) {
      if (!file.starts_with(prefix) || !file.ends_with(".png"))
        continue;
      if (const std::optional<Size> size = pictures_.size_of(file))
        layers.push_back(
            {file,
             {whole_pixels(settings_.number("HorizontalAlignment", 0.5) * screen_.width -
                           size->width / 2.0),
              whole_pixels(settings_.number("VerticalAlignment", 0.5) * screen_.height -
                           size->height / 2.0),
              size->width, size->height}});
    }
    return layers;
  }

  /// Here the alignment is a share of the spare room.
  void add_still(const std::string& file, double across, double down) {
    if (const std::optional<Size> size = pictures_.size_of(file))
      stills_.push_back(
          {file,
           {whole_pixels(across * (screen_.width - size->width)),
            whole_pixels(down * (screen_.height - size->height)), size->width, size->height}});
  }

  void add_stills(const Rect& frame) {
    constexpr int kMargin = 20;
    if (pictures_.size_of("background-tile.png"))
      stills_.push_back({.file = "background-tile.png", .area = whole(screen_), .is_tiled = true});
    if (const std::optional<Size> size = pictures_.size_of("background.png")) {
      const bool is_scaled = lowered(settings_.text("two-step", "ScaleBackgroundImage")) == "true";
      stills_.push_back(
          {"background.png", fitted(*size, screen_, is_scaled ? Fit::kStretch : Fit::kCenter)});
    }
    add_still("watermark.png", settings_.number("WatermarkHorizontalAlignment", 1),
              settings_.number("WatermarkVerticalAlignment", 0.5));
    if (const std::optional<Size> size = pictures_.size_of("corner-image.png"))
      stills_.push_back({"corner-image.png",
                         {screen_.width - size->width - kMargin,
                          screen_.height - size->height - kMargin, size->width, size->height}});
    if (const std::optional<Size> size = pictures_.size_of("header-image.png"))
      stills_.push_back(
          {"header-image.png",
           {(screen_.width - size->width) / 2, frame.y - size->height, size->width, size->height}});
  }

  Tick with_stills(const Layer& frame) const {
    Tick tick = stills_;
    tick.push_back(frame);
    return tick;
  }

  const Settings& settings_;
  const Pictures& pictures_;
  Size screen_;
  Tick stills_;
};

}  // namespace

Show two_step_show(const Settings& settings, const Pictures& pictures, Size screen,
                   const std::string& name) {
  return TwoStep(settings, pictures, screen).show(name);
}

}  // namespace triptych::bootart::plymouth
