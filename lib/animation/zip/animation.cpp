#include "animation/zip/animation.hpp"

#include <algorithm>
#include <map>

#include "animation/zip/folders.hpp"
#include "base/error.hpp"

namespace triptych {
namespace {

// What desc.txt can list by itself. $SYSTEM must not multiply it.
constexpr std::size_t kMaxParts = kMaxDescriptionBytes / 8;
// Room for the longest line of each of the most frames, in UTF-16.
constexpr std::size_t kMaxTrimBytes = kMaxZipEntries * 64;

// Names are matched byte for byte, and an editor and a zip program may use different code pages.
std::string_view encoding_hint(std::string_view path) {
  const bool is_ascii = std::ranges::all_of(path, [](char byte) { return (byte & 0x80) == 0; });
  return is_ascii ? "" : " (the zip may encode that name differently: keep to ASCII)";
}

// Reads one zip. Its $SYSTEM lines stay as parts with no frames.
class ZipLoader {
 public:
  explicit ZipLoader(std::shared_ptr<const Archive> archive)
      : archive_(std::move(archive)), folders_(*archive_, quirks_) {}

  Animation load() {
    const auto stage = std::make_shared<Stage>(
        Stage{read_description(), archive_, font("clock_font.png"), font("progress_font.png")});
    const Description& description = stage->description;
    std::vector<Part> parts;
    auto phase = Part::ColorPhase::kBefore;
    for (const PartLine& line : description.parts) {
      if (description.dynamic_colors && description.dynamic_colors->path == line.path)
        phase = Part::ColorPhase::kDuring;
      else if (phase == Part::ColorPhase::kDuring)
        phase = Part::ColorPhase::kAfter;
      parts.push_back({line, stage, line.is_system ? nullptr : clip_for(line), phase});
    }
    parts.back().shows_progress = description.shows_progress;
    return {archive_->name(),   description.size, description.fps, std::move(parts),
            std::move(quirks_), archive_,         folders_.root()};
  }

 private:
  const Archive::Entry& entry(std::size_t index) const { return archive_->entries()[index]; }

  Description read_description() {
    const Archive::Entry& file = entry(folders_.description());
    const std::string name = archive_->name() + ": " + file.name;
    check_description_size(file.size, name);
    const std::size_t first_quirk = quirks_.size();
    Description description =
        parse_description(archive_->read(folders_.description()), name, quirks_);
    for (std::size_t i = first_quirk; i < quirks_.size(); ++i)
      quirks_[i].entry = file.name;
    return description;
  }

  std::optional<std::size_t> font(std::string_view name) {
    const auto index = folders_.top_file(name);
    if (index)
      note_if_deflated(*index);
    return index;
  }

  std::shared_ptr<const Clip> clip_for(const PartLine& line) {
    const auto note = [&](Quirk::Kind kind, std::string message) {
      quirks_.push_back({kind, entry(folders_.description()).name, line.line, std::move(message)});
    };
    const std::string folder = plain_path(line.path);
    if (folder != line.path)
      note(Quirk::Kind::kForeignSeparator, fmt::format("the folder should be \"{}\"", folder));
    std::shared_ptr<const Clip>& clip = clips_[folder];
    if (!clip)
      clip = read_clip(folder);
    if (clip->frames.empty())
      note(Quirk::Kind::kEmptyPart,
           fmt::format("the zip has no frames in {}{}", line.path, encoding_hint(line.path)));
    return clip;
  }

  std::shared_ptr<const Clip> read_clip(const std::string& folder) {
    const auto clip = std::make_shared<Clip>(Clip{.archive = archive_});
    std::optional<std::size_t> trim;
    for (const auto& [name, index] : folders_.files_in(folder)) {
      if (index == folders_.description())
        continue;
      note_if_deflated(index);
      if (name == "trim.txt")
        trim = index;
      else if (name == "audio.wav")
        clip->audio = index;
      else
        clip->frames.push_back({.entry = index});
    }
    if (trim)
      apply_trim(*trim, clip->frames);
    count_copies(clip->frames);
    return clip;
  }

  void apply_trim(std::size_t index, std::vector<Frame>& frames) {
    const std::string& name = entry(index).name;
    // One allowance for them all, or many small zip bombs would add up.
    trim_bytes_ += entry(index).size;
    if (trim_bytes_ > kMaxTrimBytes)
      throw Error("{}: {} is past the limit of {} bytes for all trim.txt files; make it shorter",
                  archive_->name(), name, kMaxTrimBytes);
    const std::vector<Rect> areas = parse_trim(archive_->read(index), frames.size(), name, quirks_);
    for (std::size_t i = 0; i < areas.size(); ++i)
      frames[i].trim = areas[i];
  }

  // Artists hold a picture by repeating its file, and the zip's list shows that with no decoding.
  void count_copies(std::vector<Frame>& frames) const {
    for (std::size_t i = frames.size(); i-- > 1;) {
      const Archive::Entry& file = entry(frames[i].entry);
      const Archive::Entry& before = entry(frames[i - 1].entry);
      if (file.size == before.size && file.crc == before.crc &&
          frames[i].trim == frames[i - 1].trim)
        frames[i - 1].copies_after = frames[i].copies_after + 1;
    }
  }

  void note_if_deflated(std::size_t index) {
    if (!entry(index).is_stored)
      quirks_.push_back({Quirk::Kind::kDeflatedEntry, entry(index).name, 0, "it is deflated"});
  }

  std::shared_ptr<const Archive> archive_;
  Quirks quirks_;
  ZipFolders folders_;
  std::map<std::string, std::shared_ptr<const Clip>> clips_;
  std::size_t trim_bytes_ = 0;
};

bool is_system_part(const Part& part) { return part.is_system; }

std::vector<Part> system_parts(Animation& animation, int line, const std::string& path) {
  std::vector<Part> parts;
  try {
    parts = ZipLoader(std::make_shared<Archive>(path)).load().parts;
  } catch (const Error& error) {
    animation.quirks.push_back({Quirk::Kind::kMissingSystem, animation.root + "desc.txt", line,
                                fmt::format("$SYSTEM is skipped: {}", error.what())});
  }
  if (std::any_of(parts.begin(), parts.end(), is_system_part))
    throw Error("{}: $SYSTEM makes a cycle, as {} would play itself; take the line out of it",
                animation.name, path);
  return parts;
}

void expand_system(Animation& animation, const std::string& path) {
  const auto first = std::find_if(animation.parts.begin(), animation.parts.end(), is_system_part);
  if (first == animation.parts.end())
    return;
  const std::vector<Part> system = system_parts(animation, first->line, path);
  std::vector<Part> parts;
  for (Part& part : animation.parts) {
    if (part.is_system)
      parts.insert(parts.end(), system.begin(), system.end());
    else
      parts.push_back(std::move(part));
    if (parts.size() > kMaxParts)
      throw Error("{}: $SYSTEM takes it past the limit of {} parts; use fewer", animation.name,
                  kMaxParts);
  }
  animation.parts = std::move(parts);
}

void check_for_frames(const Animation& animation) {
  const auto has_frames = [](const Part& part) { return !part.clip->frames.empty(); };
  if (std::any_of(animation.parts.begin(), animation.parts.end(), has_frames))
    return;
  for (const Quirk& quirk : animation.quirks) {
    if (quirk.kind == Quirk::Kind::kMissingSystem)
      throw Error("{}: no frames, and {}", animation.name, quirk.message);
  }
  throw Error("{}: no frames; put PNG or JPEG files in {}, which desc.txt names{}", animation.name,
              animation.parts.front().path, encoding_hint(animation.parts.front().path));
}

}  // namespace

Opacity decode_clip_frame(const Clip& clip, std::size_t frame, Bytes& file, Image& picture) {
  if (clip.generate) {
    clip.generate(frame, picture);
    return Opacity::kUnknown;
  }
  const std::size_t entry = clip.frames.at(frame).entry;
  clip.archive->read(entry, file);
  return decode_frame(file, clip.archive->name() + ": " + clip.archive->entries()[entry].name,
                      picture);
}

Animation load_animation(const std::string& path, const LoadOptions& options) {
  return load_animation(std::make_shared<Archive>(path), options);
}

Animation load_animation(std::shared_ptr<const Archive> archive, const LoadOptions& options) {
  Animation animation = ZipLoader(std::move(archive)).load();
  expand_system(animation, options.system_zip);
  check_for_frames(animation);
  return animation;
}

}  // namespace triptych
