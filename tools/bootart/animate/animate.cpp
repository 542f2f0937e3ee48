#include "bootart/animate/animate.hpp"

#include <algorithm>
#include <iterator>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/log.hpp"
#include "base/progress.hpp"
#include "bootart/animate/animation_writer.hpp"
#include "bootart/animate/gif_timing.hpp"
#include "bootart/animate/part_source.hpp"
#include "bootart/check/mend_animation.hpp"
#include "bootart/in_order.hpp"
#include "bootart/subject.hpp"
#include "bootart/text.hpp"
#include "bootart/unzipped.hpp"
#include "codec/file_type.hpp"
#include "codec/frame_decoder.hpp"
#include "codec/picture.hpp"
#include "codec/png/writer.hpp"
#include "pixels/transform.hpp"

namespace triptych::bootart {
namespace {

struct Parts {
  std::vector<PartSource> sources;
  std::size_t loop = 0;
};

std::size_t loop_among(const std::vector<PartSource>& sources) {
  const auto named = std::ranges::find_if(sources, [](const PartSource& source) {
    const std::string name = lowered(last_name(source.path()));
    return name == "loop" || name == "loop.gif";
  });
  if (named != sources.end())
    return named - sources.begin();
  return sources.size() - (sources.size() >= 3 ? 2 : 1);
}

Parts open_parts(const AnimateOptions& options) {
  Parts parts{PartSource::open_all(options.intros)};
  std::vector<PartSource> middle = PartSource::open_all(options.sources);
  parts.loop = parts.sources.size() + loop_among(middle);
  std::ranges::move(middle, std::back_inserter(parts.sources));
  std::ranges::move(PartSource::open_all(options.outros), std::back_inserter(parts.sources));
  return parts;
}

GifTiming gif_timing(const Parts& parts) {
  std::vector<int> delays;
  for (const PartSource& source : parts.sources)
    std::ranges::copy(source.delays_ms(), std::back_inserter(delays));
  return GifTiming(delays);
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

Bytes encode_parts(const Parts& parts, const AnimateOptions& options, const std::string& name) {
  const GifTiming timing = gif_timing(parts);
  const Description plan = plan_of(parts, options, timing.fps());
  std::size_t total = 0;
  for (const PartSource& source : parts.sources)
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
  for (const PartSource& source : parts.sources) {
    source.for_each([&](SourceFrame next) {
      workers.submit([&, next = std::move(next)]() mutable {
        const int repeats = timing.repeats(next.delay_ms);
        ConvertedFrame frame = convert(std::move(next), plan.size, options);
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
  if (options.trim == Trim::kExpected && !is_any_trimmed)
    warn(fmt::format("--trim found no border of #{:06x}; give the frames' own with --background",
                     options.background));
  return writer.finish();
}

/// The folder's own desc.txt says how it plays, so nothing else may.
Bytes zip_again(const std::string& folder, const AnimateOptions& options) {
  if (options != AnimateOptions{.sources = {folder}})
    throw UsageError(
        "{}: its desc.txt says how it plays; give it alone and with no options, or name its parts' "
        "folders",
        folder);
  return mended_animation(open_animation(zipped(folder)), BadFrames::kRefuse);
}

}  // namespace

ArtFile animate(const AnimateOptions& options, const std::string& output) {
  const std::string name = output == "-" ? "standard output" : output;
  for (const std::string& source : options.sources)
    if (is_unzipped_animation(source))
      return {name, zip_again(source, options)};

  const Parts parts = open_parts(options);
  for (const PartSource& source : parts.sources)
    source.protect_from(output);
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
