#include "bootart/animate/animate.hpp"

#include <algorithm>
#include <iterator>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/limits.hpp"
#include "base/log.hpp"
#include "base/progress.hpp"
#include "bootart/animate/animation_writer.hpp"
#include "bootart/animate/movie_timing.hpp"
#include "bootart/animate/part_source.hpp"
#include "bootart/animate/resize.hpp"
#include "bootart/check/mend_animation.hpp"
#include "bootart/in_order.hpp"
#include "bootart/plymouth/import.hpp"
#include "bootart/subject.hpp"
#include "bootart/text.hpp"
#include "codec/frame_decoder.hpp"
#include "codec/jpeg/writer.hpp"
#include "codec/picture.hpp"
#include "codec/png/writer.hpp"
#include "pixels/transform.hpp"
#include "pixels/visibility.hpp"

namespace triptych::bootart {
namespace {

struct Parts {
  std::vector<PartSource> sources;
  std::size_t loop = 0;
};

std::size_t loop_among(const std::vector<PartSource>& sources) {
  const auto named = std::ranges::find_if(sources, [](const PartSource& source) {
    const std::string name = lowered(last_name(source.path()));
    return name == "loop" ||
           (name == "loop" + lower_extension(name) && !source.delays_ms().empty());
  });
  if (named != sources.end())
    return named - sources.begin();
  return sources.size() - (sources.size() >= 3 ? 2 : 1);
}

Parts open_parts(const AnimateOptions& options) {
  Parts parts{PartSource::open_all(options.intros, options.fps)};
  std::vector<PartSource> middle = PartSource::open_all(options.sources, options.fps);
  parts.loop = parts.sources.size() + loop_among(middle);
  std::ranges::move(middle, std::back_inserter(parts.sources));
  std::ranges::move(PartSource::open_all(options.outros, options.fps),
                    std::back_inserter(parts.sources));
  return parts;
}

MovieTiming movie_timing(const Parts& parts) {
  std::vector<double> delays;
  for (const PartSource& source : parts.sources)
    std::ranges::copy(source.delays_ms(), std::back_inserter(delays));
  return MovieTiming(delays);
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
  checked_picture_size(plan.size.width, plan.size.height, parts.sources.front().path());

  PartLine& loop = plan.parts[parts.loop];
  loop.count = 0;
  loop.pause = options.pause;
  loop.fade = options.fade;
  if (options.fade > 0)
    loop.type = PartType::kFading;
  return plan;
}

/// Whether any player would show `picture` if it were given the file itself.
bool plays_as(const SourceFrame& source, const Image& picture) {
  if (!source.file.is(FileType::kJpeg))
    return source.file.is(FileType::kPng) && source.picture == picture;
  Image unturned;  // Players ignore the EXIF orientation.
  decode_frame(source.file.bytes, source.file.name, unturned);
  return unturned == picture;
}

/// Footage that looks like a photograph would make a huge PNG.
Bytes encode_footage(const Image& picture) {
  constexpr std::size_t kSmallEnough = std::size_t{32} << 10;
  const std::size_t lossless_size = encode_png(picture, PngEffort::kFast).size();
  if (lossless_size > kSmallEnough)
    if (Bytes jpeg = encode_jpeg(picture); jpeg.size() * 2 < lossless_size)
      return jpeg;
  return encode_png(picture, PngEffort::kFrame);
}

struct ConvertedFrame {
  EncodedFrame encoded;
  /// Empty unless the box cut a part of the frame off.
  std::string loss;
  /// With its alpha, for the one frame in which to look for parts that vanish.
  std::optional<Image> sample;
};

ConvertedFrame convert(SourceFrame source, const Layout& layout, const AnimateOptions& options,
                       bool is_first, bool is_sample) {
  LaidOut art = source.delay_ms == 0 ? layout.lay_out(source.file)
                                     : layout.lay_out(std::move(source.picture));
  source.picture = std::move(art.picture);
  const Image canvas = is_first && options.opening
                           ? *options.opening
                           : flattened(std::move(art.screen), options.background);
  const Size box = layout.screen;

  ConvertedFrame frame;
  if (art.is_cropped)
    frame.loss = fmt::format("{}: {} is cropped to the animation's {}; --fit shrink scales it",
                             source.file.name, size_text(source.picture.size()), size_text(box));
  const Rect area =
      options.trim == Trim::kNo ? whole(box) : content_area(canvas, options.background);
  if (area == whole(box) && options.rotation == 0 && plays_as(source, canvas)) {
    frame.encoded = {std::move(source.file.bytes), area};
  } else {
    const Image part = rotated(cropped(canvas, area), options.rotation);
    const bool may_lose = source.is_footage && !(is_first && options.opening);
    frame.encoded = {may_lose ? encode_footage(part) : encode_png(part, PngEffort::kFrame), area};
  }
  if (is_sample)
    frame.sample = std::move(source.picture);
  return frame;
}

Bytes encode_parts(const Parts& parts, const AnimateOptions& options, const std::string& name) {
  const MovieTiming timing = movie_timing(parts);
  const Description plan = plan_of(parts, options, timing.fps());
  const Layout layout =
      options.layout.value_or(Layout{plan.size, options.fit.value_or(Fit::kCenter)});
  std::size_t total = 0;
  std::size_t middle_of_loop = 0;
  for (const PartSource& source : parts.sources) {
    if (&source == &parts.sources[parts.loop])
      middle_of_loop = total + source.frame_count() / 2;
    total += source.frame_count();
  }

  AnimationWriter writer(name, plan, options.rotation);
  Progress progress("Encoding frames", total);
  std::string first_loss;
  Image sample;
  bool is_any_trimmed = false;
  InOrder<ConvertedFrame> workers([&](const ConvertedFrame& frame) {
    writer.add(frame.encoded);
    is_any_trimmed |= frame.encoded.area != whole(plan.size);
    if (first_loss.empty())
      first_loss = frame.loss;
    if (frame.sample)
      sample = *frame.sample;
    progress.advance();
  });
  std::size_t count = 0;
  for (const PartSource& source : parts.sources) {
    source.for_each([&](SourceFrame next) {
      workers.submit([&, index = count++, next = std::move(next)]() mutable {
        const int repeats = timing.repeats(next.delay_ms);
        ConvertedFrame frame =
            convert(std::move(next), layout, options, index == 0, index == middle_of_loop);
        frame.encoded.repeats = repeats;
        return frame;
      });
    });
    workers.finish();
    if (const std::optional<ArtFile>& audio = source.audio())
      writer.add_audio(audio->bytes);
    writer.end_folder();
  }

  if (!first_loss.empty())
    warn(first_loss);
  if (!options.opening)
    warn_if_hidden(sample, options.background, input_name(parts.sources[parts.loop].path()));
  if (options.trim == Trim::kExpected && !is_any_trimmed)
    warn(fmt::format("--trim found no border of #{:06x}; give the frames' own with --background",
                     options.background));
  return writer.finish();
}

/// Its own desc.txt says how it plays, so nothing else may.
Bytes zip_again(const ArtFile& zip, const std::string& path, const AnimateOptions& options) {
  if (options != AnimateOptions{.sources = {path},
                                .size = options.size,
                                .fit = options.fit,
                                .rotation = options.rotation})
    throw UsageError(
        "{}: its desc.txt says how it plays; give it alone, with no options but --size, --fit and "
        "--rotate, or name its parts' folders",
        zip.name);
  const Animation animation = open_animation(zip);
  if (!options.size && options.rotation == 0)
    return mended_animation(animation);
  return resized_animation(animation, options.size.value_or(animation.size),
                           options.fit.value_or(Fit::kContain), options.rotation);
}

Bytes import_alone(const std::string& path, const AnimateOptions& options,
                   const std::string& name) {
  if (options != AnimateOptions{.sources = {path},
                                .fps = options.fps,
                                .size = options.size,
                                .rotation = options.rotation,
                                .trim = options.trim})
    throw UsageError(
        "{}: a Plymouth theme says how it plays; give it alone, with no options but --size, --fps "
        "and --rotate",
        path);
  return imported_theme(path, {options.size, options.fps, options.rotation}, name);
}

}  // namespace

ArtFile animate(const AnimateOptions& options, const std::string& output) {
  const std::string name = output == "-" ? "standard output" : output;
  for (const std::string& source : options.sources)
    if (is_plymouth_theme(source))
      return {name, import_alone(source, options, name)};

  const Parts parts = open_parts(options);
  for (const PartSource& source : parts.sources) {
    source.protect_from(output);
    if (const std::optional<ArtFile>& zip = source.zip())
      return {name, zip_again(*zip, source.path(), options)};
  }
  return {name, encode_parts(parts, options, name)};
}

std::string animation_summary(const ArtFile& zip) {
  const Animation animation = open_animation(zip);
  std::string parts;
  bool has_looped = false;
  for (const Part& part : animation.parts) {
    const char* const once = has_looped ? "outro" : "intro";
    has_looped |= part.count == 0;
    parts += fmt::format("{}{} of {}", parts.empty() ? "" : ", ", part.count == 0 ? "loop" : once,
                         counted(part.clip->frames.size(), "frame"));
  }
  return fmt::format("{} at {} fps; {}; {}", size_text(animation.size), animation.fps, parts,
                     bytes_text(zip.bytes.size()));
}

}  // namespace triptych::bootart
