#include "bootart/plymouth/show_writer.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "bootart/animate/animation_writer.hpp"
#include "bootart/files.hpp"
#include "bootart/in_order.hpp"
#include "codec/picture.hpp"
#include "codec/png/writer.hpp"
#include "pixels/transform.hpp"

namespace triptych::bootart::plymouth {
namespace {

/// A picture of the show, and for how many of the zip's frames it stays.
struct Held {
  const Tick* tick;
  int repeats;
};
using HeldPart = std::vector<Held>;

HeldPart held(const std::vector<Tick>& ticks) {
  HeldPart part;
  for (const Tick& tick : ticks) {
    if (part.empty() || *part.back().tick != tick)
      part.push_back({&tick, 0});
    ++part.back().repeats;
  }
  return part;
}

/// Takes the repeats down as far as a whole rate keeps the timing, and returns that rate.
int lowest_rate(std::span<HeldPart> parts, int ticks_a_second) {
  int shortest = INT32_MAX;
  int longest = 0;
  int common = ticks_a_second;
  double ticks = 0;
  double frames = 0;
  for (const HeldPart& part : parts) {
    for (const Held& frame : part) {
      shortest = std::min(shortest, frame.repeats);
      longest = std::max(longest, frame.repeats);
      common = std::gcd(common, frame.repeats);
      ticks += frame.repeats;
      ++frames;
    }
  }
  // Frames that are meant to be even fall on Plymouth's ticks as well as they can.
  const double even_rate = ticks_a_second * frames / ticks;
  const auto is_used = [](const HeldPart& part) { return !part.empty(); };
  const bool is_even = (longest == shortest ||
                        (longest == shortest + 1 && std::ranges::count_if(parts, is_used) == 1)) &&
                       std::abs(std::round(even_rate) / even_rate - 1) < 0.025;
  for (HeldPart& part : parts)
    for (Held& frame : part)
      frame.repeats = is_even ? 1 : frame.repeats / common;
  return is_even ? static_cast<int>(std::lround(even_rate)) : ticks_a_second / common;
}

/// The least of the screen that holds every picture and has the same centre.
Rect needed_area(std::span<const HeldPart> parts, Size screen) {
  Rect used;
  for (const HeldPart& part : parts)
    for (const Held& frame : part)
      for (const Layer& layer : *frame.tick)
        used = bounding_box(used, intersection(layer.area, whole(screen)));
  const int x = std::min(used.x, screen.width - used.right());
  const int y = std::min(used.y, screen.height - used.bottom());
  return {x, y, screen.width - 2 * x, screen.height - 2 * y};
}

Image backdrop(const Show& show, Size size) {
  Image canvas(size);
  for (int y = 0; y < size.height; ++y) {
    Pixel color =
        static_cast<Pixel>(y * 255 / std::max(size.height - 1, 1)) << 24 | show.bottom_color;
    flatten({&color, 1}, show.top_color);
    std::ranges::fill(canvas.row(y), color);
  }
  return canvas;
}

void draw_layer(Image& canvas, const Rect& box, const Layer& layer, const std::string& path) {
  Image picture = load_picture(path);
  if (!layer.is_tiled)
    picture = scaled(picture, checked_picture_size(layer.area.width, layer.area.height, path));
  if (layer.opacity < 255)
    for (Pixel& pixel : picture.pixels())
      pixel = ((pixel >> 24) * layer.opacity + 127) / 255 << 24 | (pixel & ~kOpaque);
  const Rect shown = intersection(layer.clip.value_or(box), box);
  for (int y = layer.area.y; y < layer.area.bottom(); y += picture.height()) {
    for (int x = layer.area.x; x < layer.area.right(); x += picture.width()) {
      const Rect part = intersection({x, y, picture.width(), picture.height()}, shown);
      if (!part.empty())
        draw_over(canvas, cropped(picture, {part.x - x, part.y - y, part.width, part.height}),
                  part.x - box.x, part.y - box.y);
    }
  }
}

}  // namespace

Bytes zip_of_show(const Show& show, const std::string& folder, Size screen,
                  const ThemeOptions& options, const std::string& name) {
  std::array parts{held(show.intro), held(show.loop), held(show.outro)};
  const int own_rate = lowest_rate(parts, show.ticks_a_second);
  const bool is_plain = show.top_color == show.bottom_color;
  const Rect box = is_plain && !options.screen ? needed_area(parts, screen) : whole(screen);

  Description plan{.size = box.size(), .fps = options.fps.value_or(own_rate)};
  std::size_t total = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    total += parts[i].size();
    if (!parts[i].empty())
      plan.parts.push_back(part_line(i == 2 ? PartType::kComplete : PartType::kInterruptible,
                                     i == 1 ? 0 : 1, static_cast<int>(plan.parts.size()),
                                     show.top_color));
  }

  const Image behind = backdrop(show, box.size());
  const auto encoded = [&](const Held& frame) {
    Image canvas = behind;
    for (const Layer& layer : *frame.tick) {
      refuse_to_replace(path_in(folder, layer.file), name);
      draw_layer(canvas, box, layer, path_in(folder, layer.file));
    }
    const Rect area = content_area(canvas, show.top_color);
    return EncodedFrame{
        encode_png(rotated(cropped(canvas, area), options.rotation), PngEffort::kFrame), area,
        frame.repeats};
  };
  AnimationWriter writer(name, plan, options.rotation);
  Progress progress("Drawing the theme", total);
  InOrder<EncodedFrame> workers([&](const EncodedFrame& frame) {
    writer.add(frame);
    progress.advance();
  });
  for (const HeldPart& part : parts) {
    for (const Held& frame : part)
      workers.submit([&encoded, &frame] { return encoded(frame); });
    workers.finish();
    if (!part.empty())
      writer.end_folder();
  }
  return writer.finish();
}

}  // namespace triptych::bootart::plymouth
