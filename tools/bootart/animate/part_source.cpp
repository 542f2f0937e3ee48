#include "bootart/animate/part_source.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/log.hpp"
#include "bootart/text.hpp"
#include "bootart/unzipped.hpp"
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
  if (!is_folder(path) || is_unzipped_animation(path) ||
      !list_without_clutter(path, Listed::kFiles).empty())
    return {path};
  const std::vector<std::string> folders = list_without_clutter(path, Listed::kFolders);
  return folders.empty() ? std::vector{path} : folders;
}

}  // namespace

bool is_moving(const ArtFile& file) {
  const std::unique_ptr<Movie> movie = open_movie(file.bytes, file.name, *file.format);
  return movie && movie->next() && movie->next();
}

std::vector<PartSource> PartSource::open_all(const std::vector<std::string>& arguments, Rate rate) {
  std::vector<PartSource> parts;
  for (const std::string& argument : arguments) {
    for (const std::string& path : part_paths(argument)) {
      PartSource part(path, rate);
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

PartSource::PartSource(const std::string& path, Rate rate) : path_(path), rate_(rate) {
  if (is_unzipped_animation(path))
    zip_ = zipped(path);
  else if (is_folder(path))
    open_folder();
  else
    open_file();
}

void PartSource::open_folder() {
  for (const std::string& path : list_without_clutter(path_, Listed::kFiles)) {
    make_room_for(open_picture(path, {}, identify_any)->size());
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
  if (file.is(FileType::kZip)) {
    zip_ = std::move(file);
    return;
  }
  if (const std::unique_ptr<Movie> movie = open_movie(file.bytes, file.name, *file.format, rate_)) {
    while (movie->next())
      delays_ms_.push_back(movie->delay_ms());
    size_ = movie->frame().size();
  } else if (file.format->rows != nullptr && !file.is(FileType::kJpeg)) {
    size_ = file.format->rows(file.bytes, file.name)->size();
  } else {
    size_ = decode_picture(file.bytes, file.name, *file.format).size();
  }
  if (delays_ms_.size() > 1) {
    movie_ = std::move(file);
    return;
  }
  delays_ms_.clear();
  stills_.push_back(
      {path_, is_regular_file(path_) ? std::nullopt : std::optional(std::move(file.bytes))});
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
    take({{input_name(still.path), still.file ? *still.file : read_file(still.path)}});
  if (delays_ms_.empty())
    return;
  const std::unique_ptr<Movie> movie = open_movie(movie_.bytes, movie_.name, *movie_.format, rate_);
  while (movie->next())
    take({{movie_.name}, movie->frame(), movie->delay_ms(), movie->is_footage()});
}

}  // namespace triptych::bootart
