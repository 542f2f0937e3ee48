#include "bootart/frame_source.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "base/error.hpp"
#include "base/input.hpp"
#include "bootart/subject.hpp"
#include "bootart/text.hpp"
#include "image/file_type.hpp"
#include "image/gif_reader.hpp"
#include "image/picture.hpp"

namespace triptych::bootart {
namespace {

namespace fs = std::filesystem;

/// What file managers and editors leave beside frames. Any other file must be a picture.
bool is_clutter(const fs::path& path) {
  constexpr std::array kExtensions = {".txt", ".md",  ".db",  ".ini", ".json",
                                      ".xml", ".wav", ".zip", ".xcf", ".log"};
  const std::string name = path.filename();
  const std::string extension = lower_extension(name);
  return name.starts_with('.') || name.ends_with('~') || name == "__MACOSX" ||
         std::find(kExtensions.begin(), kExtensions.end(), extension) != kExtensions.end();
}

enum class Listed { kFiles, kFolders };

std::vector<std::string> list_folder(const std::string& folder, Listed wanted) {
  std::error_code error;
  std::vector<std::string> paths;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    std::error_code unreadable;
    if (entry.is_directory(unreadable) == (wanted == Listed::kFolders) && !is_clutter(entry.path()))
      paths.push_back(entry.path());
  }
  if (error)
    throw Error("{}: cannot list: {}", folder, error.message());
  std::sort(paths.begin(), paths.end(), counts_before);
  return paths;
}

}  // namespace

std::vector<std::string> part_paths(const std::string& path) {
  if (!is_folder(path) || !list_folder(path, Listed::kFiles).empty())
    return {path};
  const std::vector<std::string> folders = list_folder(path, Listed::kFolders);
  return folders.empty() ? std::vector{path} : folders;
}

FrameSource::FrameSource(const std::string& path) : name_(input_name(path)) {
  if (is_folder(path)) {
    paths_ = list_folder(path, Listed::kFiles);
    if (paths_.empty())
      throw Error("{}: holds no pictures; name the folder that the frames are in", name_);
    size_ = load_picture(paths_.front()).size();
    return;
  }
  file_ = read_file(path);
  if (file_type(file_) != FileType::kGif) {
    size_ = decode_picture(file_, name_).size();
    return;
  }
  GifReader gif(file_, name_);
  size_ = gif.size();
  while (gif.next())
    delays_ms_.push_back(gif.delay_ms());
}

std::size_t FrameSource::frame_count() const {
  return std::max({paths_.size(), delays_ms_.size(), std::size_t{1}});
}

void FrameSource::for_each(const std::function<void(SourceFrame)>& take) const {
  if (!paths_.empty()) {
    for (const std::string& path : paths_)
      take({.name = path, .file = read_file(path)});
  } else if (delays_ms_.empty()) {
    take({.name = name_, .file = file_});
  } else {
    for (GifReader gif(file_, name_); gif.next();)
      take({.name = name_, .picture = gif.frame(), .delay_ms = gif.delay_ms()});
  }
}

}  // namespace triptych::bootart
