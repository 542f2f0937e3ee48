#include "side_by_side.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "animation/draw/renderer.hpp"
#include "codec/gif/writer.hpp"
#include "pixels/transform.hpp"

namespace triptych::bench {
namespace {

constexpr Size kPanel{416, 260};
constexpr int kMargin = 8;
constexpr int kCaptionHeight = 36;
constexpr Rgb kFrameColor = 0x30343c;
constexpr double kFrameSeconds = 0.08;

std::string stage_at(const qemu::Film& film, double seconds) {
  std::string stage = "firmware, GRUB, kernel";
  for (const qemu::Mark& mark : film.marks) {
    if (mark.seconds <= seconds)
      stage = mark.name;
  }
  return stage;
}

const Image& picture_at(const qemu::Film& film, double seconds) {
  const auto later = std::ranges::upper_bound(film.shots, seconds, {}, &qemu::Shot::start_seconds);
  return (later == film.shots.begin() ? later : later - 1)->picture;
}

/// The player's own message, cut from a screen of the size that gives it these letters.
Image caption(const std::string& text) {
  Image screen({800, 600});
  const Image nothing({1, 1}, kOpaque | kFrameColor);
  Renderer().draw(
      screen.surface(),
      {.picture = &nothing, .box = {1, 1}, .place = {0, 0, 1, 1}, .background = kFrameColor},
      {.message = text});
  const auto ink =
      std::ranges::find_if(screen.pixels(), [](Pixel pixel) { return (pixel & 0xff) > 0x80; });
  const int top = static_cast<int>(ink - screen.pixels().begin()) / screen.width() - kMargin - 2;
  return cropped(screen, {(screen.width() - kPanel.width) / 2, top, kPanel.width, kCaptionHeight});
}

}  // namespace

void write_side_by_side(const std::string& path, const std::vector<NamedFilm>& films) {
  const Size size{kMargin + static_cast<int>(films.size()) * (kPanel.width + kMargin),
                  kMargin + kPanel.height + kCaptionHeight};
  double start = films.front().film.seconds, end = 0;
  for (const NamedFilm& one : films) {
    start = std::min(start, one.film.shots.front().start_seconds);
    end = std::max(end, one.film.seconds);
  }
  const int frames = static_cast<int>((end - start) / kFrameSeconds) + 1;

  GifWriter gif(path, size);
  for (int frame = 0; frame <= frames; ++frame) {
    const double seconds = start + frame * kFrameSeconds;
    Image canvas(size, kOpaque | kFrameColor);
    int x = kMargin;
    for (const auto& [name, film] : films) {
      draw_over(canvas, on_canvas(picture_at(film, seconds), kPanel, Fit::kContain, 0), x, kMargin);
      draw_over(canvas, caption(fmt::format("{}: {}", name, stage_at(film, seconds))), x,
                kMargin + kPanel.height);
      x += kPanel.width + kMargin;
    }
    gif.add(canvas, frame == frames ? 2 : kFrameSeconds);
  }
  gif.commit();
}

}  // namespace triptych::bench
