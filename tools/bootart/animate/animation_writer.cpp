#include "bootart/animate/animation_writer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/file_type.hpp"

namespace triptych::bootart {
namespace {

std::string folder_name(int folder) { return fmt::format("part{}", folder); }

std::string desc_text(const Description& description, Size size) {
  std::string text = fmt::format("{} {} {}\n", size.width, size.height, description.fps);
  for (const PartLine& part : description.parts) {
    text +=
        fmt::format("{} {} {} {}", static_cast<char>(part.type), part.count, part.pause, part.path);
    if (part.type == PartType::kFading)
      text += fmt::format(" {}", part.fade);
    if (part.background != 0)
      text += fmt::format(" #{:06X}", part.background);
    text += '\n';
  }
  return text;
}

}  // namespace

AnimationWriter::AnimationWriter(const std::string& name, const Description& description,
                                 int rotation)
    : zip_(name), box_(description.size), rotation_(rotation) {
  zip_.add("desc.txt", bytes_of(desc_text(description, turned(box_, rotation))));
}

void AnimationWriter::add(const EncodedFrame& frame) {
  for (int i = 0; i < frame.repeats; ++i) {
    zip_.add(folder_name(folder_) + '/' + frame_name(frames_++, frame.file), frame.file);
    trim_lines_ += trim_line(turned_area(frame.area, box_, rotation_));
  }
  is_trimmed_ |= frame.area != whole(box_);
}

void AnimationWriter::add_audio(ByteView wav) {
  zip_.add(folder_name(folder_) + "/audio.wav", wav);
}

void AnimationWriter::end_folder() {
  if (is_trimmed_)
    zip_.add(folder_name(folder_) + "/trim.txt", bytes_of(trim_lines_));
  ++folder_;
  frames_ = 0;
  trim_lines_.clear();
  is_trimmed_ = false;
}

PartLine part_line(PartType type, int count, int folder, Rgb background) {
  return {.type = type, .count = count, .path = folder_name(folder), .background = background};
}

std::string frame_name(int index, ByteView file) {
  const FileType type = file_type(file);
  const char* const other = type == FileType::kWebp ? "webp" : "png";
  return fmt::format("{:05}.{}", index, type == FileType::kJpeg ? "jpg" : other);
}

Rect turned_area(Rect area, Size box, int degrees) {
  for (; degrees > 0; degrees -= 90, box = turned(box, 90))
    area = {box.height - area.bottom(), area.x, area.height, area.width};
  return area;
}

std::string trim_line(const Rect& area) {
  return fmt::format("{}x{}+{}+{}\n", area.width, area.height, area.x, area.y);
}

Rect content_area(const Image& picture, Rgb background) {
  const auto is_content = [background](Pixel pixel) { return pixel != (kOpaque | background); };
  Rect area;
  for (int y = 0; y < picture.height(); ++y) {
    const auto row = picture.row(y);
    const auto first = std::find_if(row.begin(), row.end(), is_content);
    if (first == row.end())
      continue;
    const auto end = std::find_if(row.rbegin(), row.rend(), is_content).base();
    area = bounding_box(
        area, {static_cast<int>(first - row.begin()), y, static_cast<int>(end - first), 1});
  }
  return area.empty() ? Rect{0, 0, 1, 1} : area;
}

}  // namespace triptych::bootart
