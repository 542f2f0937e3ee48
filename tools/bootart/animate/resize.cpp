#include "bootart/animate/resize.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "animation/zip/folders.hpp"
#include "base/limits.hpp"
#include "base/progress.hpp"
#include "bootart/animate/animation_writer.hpp"
#include "bootart/check/mend_animation.hpp"
#include "bootart/in_order.hpp"
#include "bootart/subject.hpp"
#include "codec/jpeg/writer.hpp"
#include "codec/png/writer.hpp"
#include "pixels/transform.hpp"

namespace triptych::bootart {
namespace {

/// With dynamic colours, alpha is a fourth weight and must not weigh the other three.
Image scaled_weights(const Image& picture, Size size) {
  Image three = picture;
  Image fourth = picture;
  for (Pixel& pixel : three.pixels())
    pixel |= kOpaque;
  for (Pixel& pixel : fourth.pixels())
    pixel = kOpaque | pixel >> 24;
  Image result = scaled(three, size);
  std::ranges::transform(result.pixels(), scaled(fourth, size).pixels(), result.pixels().begin(),
                         [](Pixel rgb, Pixel alpha) { return alpha << 24 | (rgb & ~kOpaque); });
  return result;
}

class Resizer {
 public:
  Resizer(const Animation& animation, Size size, Fit fit, int rotation)
      : animation_(animation),
        archive_(*animation.archive),
        size_(size),
        old_box_(fitted(animation.size, size, fit)),
        rotation_(rotation),
        zip_(animation.name) {}

  Bytes resize() {
    Quirks known;
    const ZipFolders folders(archive_, known);
    zip_.add("desc.txt", bytes_of(description(archive_.read(folders.description()))));
    for (const char* font : {"clock_font.png", "progress_font.png"})
      if (const std::optional<std::size_t> entry = folders.top_file(font))
        zip_.add(font, archive_.read(*entry));
    std::set<const Clip*> done;
    for (const Part& part : animation_.parts)
      if (part.clip->archive == animation_.archive && done.insert(part.clip.get()).second)
        add_folder(part);
    return zip_.finish();
  }

 private:
  std::string description(ByteView file) const {
    const Bytes mended = mended_description(file, animation_.name);
    const Size size = turned(size_, rotation_);
    std::string text;
    for (std::string_view rest = text_of(mended); !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n') + 1);
      rest.remove_prefix(line.size());
      text += !is_header_line(line)
                  ? std::string(line)
                  : fmt::format("{} {} {}{}\n", size.width, size.height, animation_.fps,
                                own_description(animation_).shows_progress ? " 1" : "");
    }
    return text;
  }

  /// Where an area of the old box lands in the new one. Edges are rounded, so neighbours agree.
  Rect mapped(const Rect& area) const {
    const auto along = [](int at, int start, int new_length, int old_length) {
      constexpr double kFarOut = 1 << 24;
      return start + static_cast<int>(std::lround(
                         std::clamp(1.0 * at * new_length / old_length, -kFarOut, kFarOut)));
    };
    const auto x = [&](int at) {
      return along(at, old_box_.x, old_box_.width, animation_.size.width);
    };
    const auto y = [&](int at) {
      return along(at, old_box_.y, old_box_.height, animation_.size.height);
    };
    return {x(area.x), y(area.y), std::max(x(area.right()) - x(area.x), 1),
            std::max(y(area.bottom()) - y(area.y), 1)};
  }

  EncodedFrame resized_frame(const Part& part, std::size_t index) const {
    Bytes file;
    Image picture;
    decode_clip_frame(*part.clip, index, file, picture);
    const Rect area = mapped(part.clip->frames[index].trim.value_or(whole(animation_.size)));
    const Rect shown = intersection(area, intersection(old_box_, whole(size_)));
    if (shown.empty())
      return {encode_png(Image({1, 1}, 0)), {0, 0, 1, 1}};
    if (shown == area && area.size() == picture.size() && rotation_ == 0)
      return {std::move(file), area};

    const Size size = checked_picture_size(area.width, area.height, animation_.name);
    picture = part.stage->description.dynamic_colors ? scaled_weights(picture, size)
                                                     : scaled(picture, size);
    picture =
        rotated(cropped(picture, {shown.x - area.x, shown.y - area.y, shown.width, shown.height}),
                rotation_);
    return {file_type(file) == FileType::kJpeg ? encode_jpeg(picture)
                                               : encode_png(picture, PngEffort::kFrame),
            shown};
  }

  void add_folder(const Part& part) {
    const std::string folder = safe_path(part.path) + '/';
    const Clip& clip = *part.clip;
    Progress progress("Resizing " + folder, clip.frames.size());
    std::string trim;
    bool is_trimmed = false;
    int count = 0;
    InOrder<EncodedFrame> workers([&](const EncodedFrame& frame) {
      for (int copy = 0; copy < frame.repeats; ++copy, progress.advance()) {
        zip_.add(folder + frame_name(count++, frame.file), frame.file);
        trim += trim_line(turned_area(frame.area, size_, rotation_));
      }
      is_trimmed |= frame.area != whole(size_);
    });
    for (std::size_t i = 0; i < clip.frames.size(); i += 1 + clip.frames[i].copies_after)
      workers.submit([this, &part, i] {
        EncodedFrame frame = resized_frame(part, i);
        frame.repeats += part.clip->frames[i].copies_after;
        return frame;
      });
    workers.finish();
    if (is_trimmed)
      zip_.add(folder + "trim.txt", bytes_of(trim));
    if (clip.audio)
      zip_.add(folder + "audio.wav", archive_.read(*clip.audio));
  }

  const Animation& animation_;
  const Archive& archive_;
  Size size_;
  /// Where the old box lies in the new one.
  Rect old_box_;
  int rotation_;
  ZipWriter zip_;
};

}  // namespace

Bytes resized_animation(const Animation& animation, Size size, Fit fit, int rotation) {
  return Resizer(animation, size, fit, rotation).resize();
}

}  // namespace triptych::bootart
