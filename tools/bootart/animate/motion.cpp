#include "bootart/animate/motion.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>

#include "animation/play/shine.hpp"
#include "base/error.hpp"
#include "base/progress.hpp"
#include "bootart/animate/animation_writer.hpp"
#include "bootart/in_order.hpp"
#include "codec/png/writer.hpp"
#include "pixels/transform.hpp"
#include "pixels/visibility.hpp"

namespace triptych::bootart {
namespace {

constexpr int kPlainFolder = 0;
constexpr int kMovingFolder = 1;
constexpr int kEndingFolder = 2;
constexpr double kFullTurn = 2 * std::numbers::pi;

struct Loop {
  /// All that is not background in any frame.
  Rect area;
  int length_ms = 0;
  int rest_ms = 0;
  /// Given that area of the still, draws it at a phase above 0 and up to 1.
  std::function<Image(const Image& still, double phase)> draw;
};

/// Every frame holds the whole logo, and Android keeps all of a loop in memory: the more pixels,
/// the fewer frames.
int rate_for(Size logo) {
  if (logo.area() <= 500'000)
    return 30;
  return logo.area() <= 1'100'000 ? 20 : 15;
}

/// Art that fills the screen brings its own background, which must stay unlit like ours.
Rgb visible_background(const Image& screen, Rgb behind_art) {
  const Rgb corner = screen.at(0, 0) & ~kOpaque;
  const Rect content = content_area(screen, corner);
  const bool is_all_round = content.x > 0 && content.y > 0 && content.right() < screen.width() &&
                            content.bottom() < screen.height();
  return is_all_round ? corner : behind_art;
}

/// The logo sinks half way into the background, and comes back.
Image pulse_frame(Image logo, Rgb background, double phase) {
  const auto alpha =
      static_cast<Pixel>(std::lround(255 * (0.725 + 0.275 * std::cos(phase * kFullTurn))));
  for (Pixel& pixel : logo.pixels())
    pixel = alpha << 24 | (pixel & ~kOpaque);
  return flattened(std::move(logo), background);
}

/// A faint ring, and on it an arc with a round head and a fading tail.
Image spinner_frame(int diameter, Rgb color, double phase) {
  constexpr double kTrack = 0.18;
  constexpr double kArcTurns = 0.7;
  const double half_width = std::max(diameter / 20.0, 0.75);
  const double radius = diameter / 2.0 - half_width - 0.5;
  const auto coverage = [=](double distance) {
    return std::clamp(half_width + 0.5 - distance, 0.0, 1.0);
  };
  Image spinner({diameter, diameter});
  for (int row = 0; row < diameter; ++row) {
    for (int column = 0; column < diameter; ++column) {
      const double x = column + 0.5 - diameter / 2.0;
      const double y = diameter / 2.0 - row - 0.5;
      const double turns_behind = std::fmod(phase + 1 - std::atan2(x, y) / kFullTurn, 1);
      const double tail = std::max(kTrack, 1 - turns_behind / kArcTurns);
      const double head = coverage(std::hypot(x - radius * std::sin(phase * kFullTurn),
                                              y - radius * std::cos(phase * kFullTurn)));
      const double alpha = std::max(head, tail * coverage(std::abs(std::hypot(x, y) - radius)));
      spinner.at(column, row) = static_cast<Pixel>(std::lround(alpha * 255)) << 24 | color;
    }
  }
  return spinner;
}

/// Under the logo, or low on art that leaves no room there.
Loop spinner_loop(const Image& screen, const Rect& logo) {
  const int shorter = std::min(screen.width(), screen.height());
  const int diameter = std::min(shorter, std::max(shorter / 18, 16));
  const int room = screen.height() - logo.bottom() - diameter;
  const int top = room >= diameter ? logo.bottom() + std::min(diameter * 5 / 4, room / 2)
                                   : (screen.height() - diameter) * 7 / 8;
  // A logo's own margins may be uneven, so one that is about at the centre counts as centred.
  const bool is_central = logo.x <= screen.width() / 2 && logo.right() >= screen.width() / 2;
  const int left = ((is_central ? screen.width() : logo.x + logo.right()) - diameter) / 2;
  const Rect place{std::clamp(left, 0, screen.width() - diameter), top, diameter, diameter};
  const Rgb color =
      is_dark(screen.at(place.x + diameter / 2, top + diameter / 2)) ? 0xffffff : 0x202020;
  const Rect area = bounding_box(logo, place);
  return {area, 1200, 0, [=](Image frame, double phase) {
            draw_over(frame, spinner_frame(diameter, color, phase), place.x - area.x,
                      place.y - area.y);
            return frame;
          }};
}

Loop loop_of(Motion motion, const Image& screen, Rgb background) {
  const Rect logo = content_area(screen, background);
  if (motion == Motion::kSpinner)
    return spinner_loop(screen, logo);
  if (motion == Motion::kPulse)
    return {logo, 2000, 0, [=](const Image& still, double phase) {
              return pulse_frame(still, background, phase);
            }};
  // The last frame, at phase 1, is the plain logo: the rest holds it.
  return {logo, 1200, 800,
          [=](const Image& still, double phase) { return shine_frame(still, background, phase); }};
}

}  // namespace

Motion parse_motion(std::string_view text) {
  if (text == "shine")
    return Motion::kShine;
  if (text == "spinner")
    return Motion::kSpinner;
  if (text == "pulse")
    return Motion::kPulse;
  if (text == "none")
    return Motion::kNone;
  throw UsageError("'{}' is not a motion; use shine, spinner, pulse or none", text);
}

Bytes moving_logo(const Image& screen, Rgb behind_art, Motion motion, int rotation,
                  const std::string& name) {
  const Rgb background = visible_background(screen, behind_art);
  const Loop loop = loop_of(motion, screen, background);
  const int fps = rate_for(loop.area.size());
  const PngEffort effort = fps == 30 ? PngEffort::kFrame : PngEffort::kFast;

  Description plan{.size = screen.size(),
                   .fps = fps,
                   .parts = {part_line(PartType::kInterruptible, 1, kPlainFolder, background),
                             part_line(PartType::kInterruptible, 0, kMovingFolder, background),
                             part_line(PartType::kComplete, 1, kEndingFolder, background)}};
  plan.parts[1].pause = fps * loop.rest_ms / 1000;
  if (motion == Motion::kNone)
    plan.parts = {part_line(PartType::kInterruptible, 0, kPlainFolder, background)};
  AnimationWriter writer(name, plan, rotation);
  writer.add({encode_png(rotated(screen, rotation), effort), whole(screen.size())});
  writer.end_folder();
  if (motion == Motion::kNone)
    return writer.finish();

  const Image still = cropped(screen, loop.area);
  const int frames = fps * loop.length_ms / 1000;
  Progress progress("Drawing the motion", frames);
  InOrder<Bytes> workers([&](Bytes file) {
    writer.add({std::move(file), loop.area});
    progress.advance();
  });
  for (int frame = 1; frame <= frames; ++frame)
    workers.submit([&, phase = static_cast<double>(frame) / frames] {
      return encode_png(rotated(loop.draw(still, phase), rotation), effort);
    });
  workers.finish();
  writer.end_folder();
  // Trimmed, since the app waits while this one is decoded.
  writer.add({encode_png(rotated(still, rotation), effort), loop.area});
  writer.end_folder();
  return writer.finish();
}

}  // namespace triptych::bootart
