#include "bootart/animate/shine_animation.hpp"

#include "animation/play/shine.hpp"
#include "base/progress.hpp"
#include "bootart/animate/animation_writer.hpp"
#include "bootart/in_order.hpp"
#include "codec/png/writer.hpp"
#include "pixels/transform.hpp"

namespace triptych::bootart {
namespace {

constexpr int kSweepMs = 1200;
constexpr int kRestMs = 800;
constexpr int kPlainFolder = 0;
constexpr int kShineFolder = 1;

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

}  // namespace

Bytes shine_animation(const Image& screen, Rgb behind_art, const std::string& name) {
  const Rgb background = visible_background(screen, behind_art);
  const Rect area = content_area(screen, background);
  const Image logo = cropped(screen, area);
  const int fps = rate_for(logo.size());
  const PngEffort effort = fps == 30 ? PngEffort::kCompact : PngEffort::kFast;

  PartLine loop = part_line(PartType::kInterruptible, 0, kShineFolder, background);
  loop.pause = fps * kRestMs / 1000;
  AnimationWriter writer(
      name, {.size = screen.size(),
             .fps = fps,
             .parts = {part_line(PartType::kInterruptible, 1, kPlainFolder, background), loop,
                       part_line(PartType::kComplete, 1, kPlainFolder, background)}});
  writer.add({encode_png(screen, effort), whole(screen.size())});
  writer.end_folder();

  const int frames = fps * kSweepMs / 1000;
  Progress progress("Drawing the shine", frames);
  InOrder<Bytes> workers([&](Bytes file) {
    writer.add({std::move(file), area});
    progress.advance();
  });
  // The last frame, at phase 1, is the plain logo: the pause holds it.
  for (int frame = 1; frame <= frames; ++frame)
    workers.submit([&, phase = static_cast<double>(frame) / frames] {
      return encode_png(shine_frame(logo, background, phase), effort);
    });
  workers.finish();
  writer.end_folder();
  return writer.finish();
}

}  // namespace triptych::bootart
