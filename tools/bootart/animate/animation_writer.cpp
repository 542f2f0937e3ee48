#include "bootart/animate/animation_writer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/file_type.hpp"

namespace triptych::bootart {
namespace {

std::string folder_name(int folder) { return fmt::format("part{}", folder); }

std::string desc_text(const Description& description) {
  std::string text =
      fmt::format("{} {} {}\n", description.size.width, description.size.height, description.fps);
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

AnimationWriter::AnimationWriter(const std::string& name, const Description& description)
    : zip_(name), box_(description.size) {
  zip_.add("desc.txt", bytes_of(desc_text(description)));
}

void AnimationWriter::add(const EncodedFrame& frame) {
  const char* const extension = file_type(frame.file) == FileType::kJpeg ? "jpg" : "png";
  for (int i = 0; i < frame.repeats; ++i) {
    zip_.add(fmt::format("{}/{:05}.{}", folder_name(folder_), frames_++, extension), frame.file);
    trim_lines_ += trim_line(frame.area);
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
