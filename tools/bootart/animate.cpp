#include "bootart/animate.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/log.hpp"
#include "bootart/animation_writer.hpp"
#include "bootart/frame_source.hpp"
#include "bootart/in_order.hpp"
#include "bootart/progress.hpp"
#include "image/file_type.hpp"
#include "image/frame_decoder.hpp"
#include "image/picture.hpp"
#include "image/png.hpp"
#include "image/transform.hpp"

namespace triptych::bootart {
namespace {

constexpr int kFastestGifGrid = 60;

struct Parts {
  std::vector<FrameSource> sources;
  std::size_t loop = 0;
};

Parts open_parts(const AnimateOptions& options) {
  Parts parts;
  const auto open = [&parts](const std::vector<std::string>& arguments) {
    const std::size_t before = parts.sources.size();
    for (const std::string& argument : arguments)
      for (const std::string& path : part_paths(argument))
        parts.sources.emplace_back(path);
    return parts.sources.size() - before;
  };
  open(options.intros);
  const bool ends_with_outro = open(options.sources) >= 3;
  parts.loop = parts.sources.size() - (ends_with_outro ? 2 : 1);
  open(options.outros);
  return parts;
}

int ticks_of(int delay_ms, int grid_fps) { return std::max(1, (delay_ms * grid_fps + 500) / 1000); }

/// A zip has one rate, so a GIF frame that stays longer than the others is repeated.
struct GifTiming {
  /// The slowest rate on whose ticks every delay nearly falls.
  int grid_fps = 1;
  /// The rate at which those ticks last as long as the GIFs did.
  int fps = 30;
};

GifTiming gif_timing(const std::vector<FrameSource>& sources) {
  std::vector<int> delays;
  for (const FrameSource& source : sources)
    delays.insert(delays.end(), source.delays_ms().begin(), source.delays_ms().end());
  GifTiming timing;
  if (delays.empty())
    return timing;

  const auto misses_grid = [&timing](int delay) {
    const double shown = ticks_of(delay, timing.grid_fps) * 1000.0 / timing.grid_fps;
    return std::abs(shown - delay) > std::max(8.0, delay * 0.03);
  };
  while (timing.grid_fps < kFastestGifGrid &&
         std::any_of(delays.begin(), delays.end(), misses_grid))
    ++timing.grid_fps;

  double ticks = 0;
  double seconds = 0;
  for (const int delay : delays) {
    ticks += ticks_of(delay, timing.grid_fps);
    seconds += delay / 1000.0;
  }
  timing.fps = std::max(1, static_cast<int>(std::lround(ticks / seconds)));
  return timing;
}

Description plan_of(const Parts& parts, const AnimateOptions& options, int natural_fps) {
  Description plan{.fps = options.fps.value_or(natural_fps)};
  for (std::size_t i = 0; i < parts.sources.size(); ++i) {
    plan.size = bounding_box(whole(plan.size), whole(parts.sources[i].size())).size();
    const bool completes = options.complete || i > parts.loop;
    plan.parts.push_back(part_line(completes ? PartType::kComplete : PartType::kInterruptible, 1,
                                   static_cast<int>(i), options.background));
  }
  plan.size = options.size.value_or(plan.size);

  PartLine& loop = plan.parts[parts.loop];
  loop.count = 0;
  loop.pause = options.pause;
  loop.fade = options.fade;
  if (options.fade > 0)
    loop.type = PartType::kFading;
  return plan;
}

/// Whether a player would show `picture` if it were given the file itself.
bool plays_as(const SourceFrame& source, const Image& picture) {
  const FileType type = file_type(source.file);
  if (type != FileType::kJpeg)
    return type == FileType::kPng && source.picture == picture;
  Image unturned;  // Players ignore the EXIF orientation.
  decode_frame(source.file, source.name, unturned);
  return unturned == picture;
}

struct ConvertedFrame {
  EncodedFrame encoded;
  /// Empty unless the box cut a part of the frame off.
  std::string loss;
};

ConvertedFrame convert(SourceFrame source, Size box, const AnimateOptions& options) {
  if (source.delay_ms == 0)
    source.picture = decode_picture(source.file, source.name);
  const Size size = source.picture.size();
  const Image canvas = on_canvas(source.picture, box, options.fit, options.background);

  ConvertedFrame frame;
  if (options.fit == Fit::kCenter && (size.width > box.width || size.height > box.height))
    frame.loss =
        fmt::format("{}: {}x{} is cropped to the animation's {}x{}; --fit shrink scales it",
                    source.name, size.width, size.height, box.width, box.height);
  const Rect area =
      options.trim == Trim::kNo ? whole(box) : content_area(canvas, options.background);
  if (area == whole(box) && plays_as(source, canvas))
    frame.encoded = {std::move(source.file), area};
  else
    frame.encoded = {encode_png(cropped(canvas, area)), area};
  return frame;
}

}  // namespace

Bytes animate(const AnimateOptions& options, const std::string& name) {
  const Parts parts = open_parts(options);
  const GifTiming timing = gif_timing(parts.sources);
  const Description plan = plan_of(parts, options, timing.fps);
  std::size_t total = 0;
  for (const FrameSource& source : parts.sources)
    total += source.frame_count();

  AnimationWriter writer(name, plan);
  Progress progress("Encoding frames", total);
  std::string first_loss;
  bool is_any_trimmed = false;
  InOrder<ConvertedFrame> workers([&](const ConvertedFrame& frame) {
    writer.add(frame.encoded);
    is_any_trimmed |= frame.encoded.area != whole(plan.size);
    if (first_loss.empty())
      first_loss = frame.loss;
    progress.advance();
  });
  for (const FrameSource& source : parts.sources) {
    source.for_each([&](SourceFrame next) {
      workers.submit([&, next = std::move(next)]() mutable {
        const int repeats = ticks_of(next.delay_ms, timing.grid_fps);
        ConvertedFrame frame = convert(std::move(next), plan.size, options);
        frame.encoded.repeats = repeats;
        return frame;
      });
    });
    workers.finish();
    writer.end_folder();
  }

  if (!first_loss.empty())
    warn(first_loss);
  if (options.trim == Trim::kExpected && !is_any_trimmed)
    warn(fmt::format("--trim found no border of #{:06x}; give the frames' own with --background",
                     options.background));
  return writer.finish();
}

}  // namespace triptych::bootart
