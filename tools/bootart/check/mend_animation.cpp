#include "bootart/check/mend_animation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "animation/zip/folders.hpp"
#include "base/error.hpp"
#include "bootart/animate/animation_writer.hpp"
#include "bootart/animate/zip_writer.hpp"
#include "bootart/check/frame_survey.hpp"
#include "bootart/files.hpp"
#include "bootart/text.hpp"
#include "codec/picture.hpp"
#include "codec/png/writer.hpp"

namespace triptych::bootart {
namespace {

/// Makes the fourth word of a part's line a plain path.
void mend_part_path(std::string& line) {
  constexpr const char* kSpace = " \t\n";
  std::size_t start = 0;
  for (int word = 0; word < 3; ++word)
    start = line.find_first_not_of(kSpace, line.find_first_of(kSpace, start));
  if (start == std::string::npos)
    return;
  const std::size_t length = line.find_first_of(kSpace, start) - start;
  if (const std::string plain = safe_path(line.substr(start, length)); !plain.empty())
    line.replace(start, length, plain);
}

/// Puts numbered frames in order. trim.txt may have been written for either order: it moves with
/// the frames only if its sizes are theirs as they stand.
void put_in_counting_order(std::vector<SurveyedFrame>& frames) {
  const std::vector<SurveyedFrame> before = frames;
  std::sort(frames.begin(), frames.end(),
            [](const auto& a, const auto& b) { return counts_before(a.name, b.name); });
  if (std::any_of(before.begin(), before.end(),
                  [](const auto& frame) { return frame.trim && frame.trim->size() != frame.size; }))
    for (std::size_t i = 0; i < frames.size(); ++i)
      frames[i].trim = before[i].trim;
}

class ZipMender {
 public:
  ZipMender(const Animation& animation, std::vector<SurveyedClip> clips)
      : animation_(animation), archive_(*animation.archive), clips_(std::move(clips)) {}

  Bytes mend() {
    for (SurveyedClip& clip : clips_)
      if (clip.part->clip->archive == animation_.archive && !clip.frames.empty())
        plan_frames(std::move(clip.frames));
    // Backwards, for of two entries with one name the player takes the last.
    for (std::size_t entry = archive_.entries().size(); entry > 0; --entry)
      plan_other(entry - 1);

    ZipWriter zip(animation_.name);
    if (const auto description = files_.extract("desc.txt"))
      zip.add("desc.txt",
              mended_description(archive_.read(description.mapped().entry), animation_.name));
    for (const auto& [name, source] : files_)
      zip.add(name, contents(name, source));
    return zip.finish();
  }

 private:
  /// An entry of the old zip, unless there is a new text.
  struct Source {
    std::size_t entry = 0;
    bool converts = false;
    std::string text;
  };

  std::string new_name(const std::string& name) const {
    const std::string plain = safe_path(name);
    const std::string root = safe_path(animation_.root) + '/';
    return plain.starts_with(root) ? plain.substr(root.size()) : plain;
  }

  void plan_frames(std::vector<SurveyedFrame> frames) {
    const std::string first = new_name(frames.front().name);
    const std::string folder = first.substr(0, first.rfind('/') + 1);
    frame_folders_.insert(folder);
    std::erase_if(frames, std::mem_fn(&SurveyedFrame::is_lost));
    const bool renumbers = first_misordered(frames) != frames.end();
    if (renumbers)
      put_in_counting_order(frames);

    std::string trim;
    for (std::size_t i = 0; i < frames.size(); ++i) {
      const SurveyedFrame& frame = frames[i];
      std::string name = new_name(frame.name);
      if (renumbers)
        name = fmt::format("{}{:05}{}", folder, i, lower_extension(name));
      // Added to the old name, so that the order stays and no two names become one.
      files_[frame.is_convertible ? name + ".png" : name] = {frame.entry, frame.is_convertible};
      trim += trim_line(frame.trim.value_or(whole(animation_.size)));
    }
    if (std::any_of(frames.begin(), frames.end(),
                    [](const auto& frame) { return frame.trim.has_value(); }))
      files_[folder + "trim.txt"] = {.text = trim};
  }

  bool is_frame(const std::string& path) const {
    const std::string name = last_name(path);
    return frame_folders_.contains(path.substr(0, path.size() - name.size())) &&
           name != "trim.txt" && name != "audio.wav" && path != "desc.txt";
  }

  void plan_other(std::size_t entry) {
    const std::string& name = archive_.entries()[entry].name;
    if (name.ends_with('/') || name.ends_with('\\') || new_name(name).empty() ||
        is_junk_entry(name) || is_frame(new_name(name)))
      return;
    files_.emplace(new_name(name), Source{entry});
  }

  Bytes contents(const std::string& name, const Source& source) const {
    if (source.converts)
      return encode_png(decode_picture(archive_.read(source.entry), name), PngEffort::kFrame);
    if (source.text.empty() && !name.ends_with("/trim.txt"))
      return archive_.read(source.entry);
    const std::string text =
        source.text.empty() ? mended_text(archive_.read(source.entry)) : source.text;
    return {text.begin(), text.end()};
  }

  const Animation& animation_;
  const Archive& archive_;
  std::vector<SurveyedClip> clips_;
  std::map<std::string, Source> files_;
  std::set<std::string> frame_folders_;
};

}  // namespace

std::string safe_path(std::string_view path) {
  std::string safe = '/' + plain_path(path) + '/';
  for (std::size_t at = 0; (at = safe.find("/../", at)) != std::string::npos;)
    safe.replace(at + 1, 2, "__");
  return safe.substr(1, safe.size() - 2);
}

Bytes mended_description(ByteView file, const std::string& name) {
  const std::string text = mended_text(file);
  Quirks quirks;
  std::set<int> part_lines;
  for (const PartLine& part : parse_description(bytes_of(text), name, quirks).parts)
    part_lines.insert(part.line);

  Bytes mended;
  int number = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size() - 1) + 1;
    std::string line = text.substr(start, end - start);
    if (part_lines.contains(++number))
      mend_part_path(line);
    mended.insert(mended.end(), line.begin(), line.end());
    start = end;
  }
  return mended;
}

Bytes mended_animation(const Animation& animation) {
  std::vector<SurveyedClip> clips = survey_frames(animation);
  for (const SurveyedClip& clip : clips)
    if (const auto lost = std::ranges::find_if(clip.frames, &SurveyedFrame::is_lost);
        lost != clip.frames.end())
      throw Error("{}", lost->error);
  return ZipMender(animation, std::move(clips)).mend();
}

std::optional<Bytes> repaired_animation(const Animation& animation) {
  std::vector<SurveyedClip> clips = survey_frames(animation);
  if (std::ranges::any_of(clips, &SurveyedClip::is_past_mending))
    return std::nullopt;
  return ZipMender(animation, std::move(clips)).mend();
}

}  // namespace triptych::bootart
