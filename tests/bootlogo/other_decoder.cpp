#include "bootlogo/other_decoder.hpp"

#include <sstream>

#include "base/input.hpp"
#include "base/temp_dir.hpp"
#include "support/run.hpp"

namespace triptych::test {

std::vector<Image> decoded_by_ffmpeg(const std::vector<std::string>& paths) {
  const TempDir folder;
  std::vector<std::string> command{"ffmpeg", "-v", "error"};
  for (const std::string& path : paths)
    command.insert(command.end(), {"-threads", "1", "-i", path});
  for (std::size_t i = 0; i < paths.size(); ++i)
    command.insert(command.end(), {"-map", std::to_string(i), "-threads", "1", "-pix_fmt", "rgba",
                                   folder / (std::to_string(i) + ".pam")});
  output_of(command);

  std::vector<Image> pictures;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const Bytes file = read_file(folder / (std::to_string(i) + ".pam"));
    std::istringstream header{std::string(text_of(file).substr(0, 64))};
    std::string word;
    Size size;
    header >> word >> word >> size.width >> word >> size.height;
    const std::uint8_t* rgba = &file.at(file.size() - 4 * size.area());
    for (Pixel& pixel : pictures.emplace_back(size).pixels()) {
      pixel = Pixel{rgba[3]} << 24 | rgba[0] << 16 | rgba[1] << 8 | rgba[2];
      rgba += 4;
    }
  }
  return pictures;
}

}  // namespace triptych::test
