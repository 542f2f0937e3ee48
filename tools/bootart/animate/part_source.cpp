#include "bootart/animate/part_source.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "bootart/text.hpp"
#include "codec/file_type.hpp"
#include "codec/gif/reader.hpp"
#include "codec/picture.hpp"

namespace triptych::bootart {
namespace {

/// What file managers and editors leave beside frames. Any other file must be a picture.
bool is_clutter(const std::string& path) {
  constexpr std::array<std::string_view, 10> kExtensions = {".txt", ".md",  ".db",  ".ini", ".json",
                                                            ".xml", ".wav", ".zip", ".xcf", ".log"};
  return path.ends_with('~') || last_name(path) == "__MACOSX" ||
         std::ranges::count(kExtensions, lower_extension(path)) > 0;
}

std::vector<std::string> list_without_clutter(const std::string& folder, Listed wanted) {
  std::vector<std::string> paths = list_folder(folder, wanted);
  std::erase_if(paths, is_clutter);
  return paths;
}

/// The path itself, or its subfolders if it is a folder that holds no pictures of its own.
std::vector<std::string> part_paths(const std::string& path) {
  if (!is_folder(path) || !list_without_clutter(path, Listed::kFiles).empty())
    return {path};
  const std::vector<std::string> folders = list_without_clutter(path, Listed::kFolders);
  return folders.empty() ? std::vector{path} : folders;
}

/// An APNG announces its frames in a chunk before the first picture's data.
bool is_animated_png(ByteView file) {
  const std::string_view text = text_of(file);
  return file_type(file) == FileType::kPng &&
         text.substr(0, text.find("IDAT")).find(std::string_view("\0\0\0\10acTL", 8)) !=
             std::string_view::npos;
}

}  // namespace

bool is_moving_gif(const ArtFile& file) {
  if (file_type(file.bytes) != FileType::kGif)
    return false;
  GifReader gif(file.bytes, file.name);
  return gif.next() && gif.next();
}

std::vector<PartSource> PartSource::open_all(const std::vector<std::string>& arguments) {
  std::vector<PartSource> parts;
  for (const std::string& argument : arguments) {
    for (const std::string& path : part_paths(argument)) {
      PartSource part(path);
      if (!parts.empty() && parts.back().is_loose_pictures() && part.is_loose_pictures()) {
        parts.back().stills_.push_back(std::move(part.stills_.front()));
        parts.back().make_room_for(part.size_);
      } else {
        parts.push_back(std::move(part));
      }
    }
  }
  for (PartSource& part : parts)
    part.count_up_if_globbed();
  return parts;
}

PartSource::PartSource(const std::string& path) : path_(path) {
  if (is_folder(path))
    open_folder();
  else
    open_file();
}

void PartSource::open_folder() {
  for (const std::string& path : list_without_clutter(path_, Listed::kFiles)) {
    make_room_for(open_picture(path)->size());
    stills_.push_back({path});
  }
  if (stills_.empty())
    throw Error("{}: holds no pictures; name the folder that the frames are in", path_);
  if (const std::string audio = path_in(path_, "audio.wav"); is_regular_file(audio))
    audio_ = read_art(audio);
  if (const std::string trim = path_in(path_, "trim.txt"); is_regular_file(trim))
    warn(trim + ": is not used, and the frames are centred; name the folder that holds desc.txt");
}

void PartSource::open_file() {
  ArtFile file = read_art(path_);
  if (is_moving_gif(file)) {
    gif_ = std::move(file);
    GifReader gif(gif_.bytes, gif_.name);
    size_ = gif.size();
    while (gif.next())
      delays_ms_.push_back(gif.delay_ms());
    return;
  }
  if (is_animated_png(file.bytes))
    warn(file.name + ": only the first frame of an APNG is used; split it into a folder of frames");
  if (is_regular_file(path_)) {
    size_ = open_picture(path_)->size();
    stills_.push_back({path_});
  } else {
    size_ = decode_picture(file.bytes, file.name).size();
    stills_.push_back({path_, std::move(file.bytes)});
  }
}

void PartSource::make_room_for(Size frame) {
  size_ = bounding_box(whole(size_), whole(frame)).size();
}

/// A shell expands *.png with 10.png before 2.png. Any other order is the user's own.
void PartSource::count_up_if_globbed() {
  const auto as_a_shell_sorts = [](const Still& still) {
    // Most locales pass over punctuation, which puts 10.png before 1.png.
    std::string letters = still.path;
    std::erase(letters, '.');
    return letters;
  };
  if (std::ranges::is_sorted(stills_, {}, &Still::path) ||
      std::ranges::is_sorted(stills_, {}, as_a_shell_sorts))
    std::ranges::stable_sort(stills_, counts_before, &Still::path);
}

void PartSource::protect_from(const std::string& output) const {
  refuse_to_replace(path_, output);
  for (const Still& still : stills_)
    refuse_to_replace(still.path, output);
}

void PartSource::for_each(const std::function<void(SourceFrame)>& take) const {
  for (const Still& still : stills_)
    take(
        {.name = input_name(still.path), .file = still.file ? *still.file : read_file(still.path)});
  if (delays_ms_.empty())
    return;
  for (GifReader gif(gif_.bytes, gif_.name); gif.next();)
    take({.name = gif_.name, .picture = gif.frame(), .delay_ms = gif.delay_ms()});
}

}  // namespace triptych::bootart
