#include "lib/codec/other_programs.hpp"

#include <cstring>
#include <sstream>

#include "base/input.hpp"
#include "base/temp_dir.hpp"
#include "support/run.hpp"

namespace triptych::test {

std::vector<Image> decoded_by_ffmpeg(const std::vector<std::string>& paths,
                                     const std::vector<int>& widths) {
  const TempDir folder;
  std::vector<std::string> command{"ffmpeg", "-v", "error"};
  for (const std::string& path : paths)
    command.insert(command.end(), {"-threads", "1", "-i", path});
  for (std::size_t i = 0; i < paths.size(); ++i)
    command.insert(command.end(), {"-map", std::to_string(i), "-vsync", "passthrough", "-pix_fmt",
                                   "bgra", "-f", "rawvideo", folder / std::to_string(i)});
  output_of(command);

  std::vector<Image> pictures;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const Bytes raw = read_file(folder / std::to_string(i));
    Image& picture =
        pictures.emplace_back(Size{widths[i], static_cast<int>(raw.size() / 4 / widths[i])});
    std::memcpy(picture.pixels().data(), raw.data(), picture.pixels().size_bytes());
  }
  return pictures;
}

Image decoded_by_ffmpeg(const std::string& path, int width) {
  return decoded_by_ffmpeg(std::vector{path}, {width}).front();
}

Bytes gzipped(ByteView data) {
  const std::string packed = output_of({"gzip"}, text_of(data));
  return {packed.begin(), packed.end()};
}

std::vector<std::string> names_in(const std::string& folder) {
  std::istringstream lines(output_of({"env", "LC_ALL=C", "ls", "-A", folder}));
  std::vector<std::string> names;
  for (std::string name; std::getline(lines, name);)
    names.push_back(name);
  return names;
}

}  // namespace triptych::test
