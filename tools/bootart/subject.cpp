#include "bootart/subject.hpp"

#include <filesystem>

#include "base/error.hpp"
#include "base/input.hpp"
#include "image/still_logo.hpp"

namespace triptych::bootart {

namespace fs = std::filesystem;

ArtFile read_art(const std::string& path) { return {input_name(path), read_file(path)}; }

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return path != "-" && fs::is_directory(path, ignored);
}

void refuse_to_replace(const std::string& input, const std::string& output) {
  std::error_code ignored;
  if (input != "-" && output != "-" && fs::equivalent(input, output, ignored))
    throw Error("{}: the output would replace this input; give -o another name", input);
}

bool is_zip(const ArtFile& file) {
  const std::string_view text = text_of(file.bytes);
  // The name counts too, or a ruined zip would pass for 565RLE, which has no signature.
  return text.starts_with("PK\3\4") || text.starts_with("PK\5\6") || file.name.ends_with(".zip");
}

Animation open_animation(const ArtFile& file) {
  return load_animation(std::make_shared<const Archive>(file.bytes, file.name));
}

Description own_description(const Animation& animation) {
  for (const Part& part : animation.parts)
    if (part.stage->archive == animation.archive)
      return part.stage->description;
  return {.size = animation.size, .fps = animation.fps, .parts = {{.is_system = true}}};
}

std::vector<ArtFile> read_kit(const std::string& folder) {
  std::vector<ArtFile> files;
  std::error_code ignored;
  for (const char* name : {kLoaderLogo, kSecondLogo, kKernelLogo, kInitLogo, kAnimationZip})
    if (const fs::path path = fs::path(folder) / name; fs::exists(path, ignored))
      files.push_back(read_art(path));
  if (files.empty())
    throw Error("{}: not a kit, for it has no {}, {} or {}; make one with 'bootart build'", folder,
                kLoaderLogo, kInitLogo, kAnimationZip);
  return files;
}

std::optional<Size> screen_of(const std::vector<ArtFile>& files) {
  std::optional<Size> screen;
  // Backwards, so that the animation's stated size guides the guess at initlogo.rle's.
  for (auto file = files.rbegin(); file != files.rend(); ++file) {
    try {
      const Size size = is_zip(*file)
                            ? open_animation(*file).size
                            : StillLogo(file->bytes, file->name, {.screen = screen}).size();
      screen = bounding_box(whole(screen.value_or(size)), whole(size)).size();
    } catch (const Error&) {
      continue;  // Whoever shows or checks the file reports this.
    }
  }
  return screen;
}

}  // namespace triptych::bootart
