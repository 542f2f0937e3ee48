#include "other_programs.hpp"

#include <zlib.h>

#include <algorithm>
#include <sstream>

#include "base/bytes.hpp"
#include "base/error.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

std::string pam_of(const Image& picture) {
  const bool has_alpha = std::ranges::any_of(picture.pixels(), [](Pixel p) { return p < kOpaque; });
  std::string pam =
      fmt::format("P7\nWIDTH {}\nHEIGHT {}\nMAXVAL 255\nDEPTH {}\nENDHDR\n", picture.width(),
                  picture.height(), has_alpha ? "4\nTUPLTYPE RGB_ALPHA" : "3\nTUPLTYPE RGB");
  for (const Pixel pixel : picture.pixels()) {
    for (const int shift : {16, 8, 0})
      pam += static_cast<char>(pixel >> shift);
    if (has_alpha)
      pam += static_cast<char>(pixel >> 24);
  }
  return pam;
}

/// Reads PPMs that follow one another.
std::vector<Image> from_ppms(const std::string& text) {
  std::istringstream stream(text);
  std::vector<Image> pictures;
  std::string magic;
  Size size;
  for (int most = 0; stream >> magic >> size.width >> size.height >> most;) {
    if (magic != "P6" || most != 255)
      throw Error("not an 8-bit PPM: {}, up to {}", magic, most);
    std::string samples(size.area() * 3, '\0');
    stream.ignore().read(samples.data(), static_cast<std::streamsize>(samples.size()));
    const std::uint8_t* sample = bytes_of(samples).data();
    for (Pixel& pixel : pictures.emplace_back(size).pixels()) {
      pixel = kOpaque | sample[0] << 16 | sample[1] << 8 | sample[2];
      sample += 3;
    }
  }
  return pictures;
}

Image decoded_by(const char* program, const std::string& file) {
  std::string pnm = output_of({program}, file);
  if (!pnm.starts_with("P6"))
    pnm = output_of({"ppmtoppm"}, output_of({"pamdepth", "255"}, pnm));
  return from_ppms(pnm).at(0);
}

std::vector<std::string> lines_of(const std::string& text) {
  std::istringstream stream(text);
  std::vector<std::string> lines;
  for (std::string line; std::getline(stream, line);)
    lines.push_back(line);
  return lines;
}

}  // namespace

std::string little_endian(std::uint64_t value, int bytes) {
  std::string text;
  for (int i = 0; i < bytes; ++i)
    text += static_cast<char>(value >> 8 * i);
  return text;
}

std::string png_of(const Image& picture) { return output_of({"pamtopng"}, pam_of(picture)); }

std::string jpeg_of(const Image& picture) { return output_of({"pnmtojpeg"}, pam_of(picture)); }

std::string gif_of(const std::vector<GifFrame>& frames) {
  constexpr std::size_t kFlags = 10;
  constexpr std::size_t kPalette = 13;
  constexpr std::size_t kPlaceBytes = 9;
  std::string gif;
  for (const GifFrame& frame : frames) {
    // Each still's palette moves behind its image descriptor, where it counts for that frame only.
    const std::string still = output_of({"pamtogif"}, pam_of(frame.picture));
    const int palette_bits = still[kFlags] & 7;
    const std::size_t descriptor = kPalette + (std::size_t{6} << palette_bits);
    if (gif.empty())
      gif = "GIF89a" + still.substr(6, 4) + little_endian(0, 3);
    gif += "\x21\xf9" + little_endian(4, 2) + little_endian(frame.delay_ms / 10, 4);
    gif += still.substr(descriptor, kPlaceBytes) + static_cast<char>(0x80 | palette_bits);
    gif += still.substr(kPalette, descriptor - kPalette);
    gif += still.substr(descriptor + kPlaceBytes + 1);
    gif.pop_back();
  }
  return gif + ';';
}

Image from_png(const std::string& file) { return decoded_by("pngtopam", file); }

Image from_bmp(const std::string& file) { return decoded_by("bmptopnm", file); }

Image from_rle(const std::string& file, Size size) {
  std::vector<Pixel> pixels;
  for (std::size_t at = 0; at + 4 <= file.size(); at += 4) {
    const unsigned color = read_u16(bytes_of(file), at + 2);
    const unsigned red = color >> 11;
    const unsigned green = color >> 5 & 63;
    const unsigned blue = color & 31;
    pixels.insert(pixels.end(), read_u16(bytes_of(file), at),
                  kOpaque | (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 |
                      blue << 3 | blue >> 2);
  }
  if (pixels.size() != size.area())
    throw Error("the RLE holds {} pixels, not {}", pixels.size(), size.area());
  Image picture(size);
  std::ranges::copy(pixels, picture.pixels().begin());
  return picture;
}

std::vector<Image> from_gif(const std::string& path, int fps) {
  return from_ppms(
      output_of({"ffmpeg", "-v", "error", "-i", path, "-vf", fmt::format("fps={}", fps), "-c:v",
                 "ppm", "-pix_fmt", "rgb24", "-f", "image2pipe", "-"}));
}

std::vector<Image> frames_of(const std::string& path) {
  return from_ppms(output_of({"ffmpeg", "-v", "error", "-i", path, "-vsync", "passthrough", "-c:v",
                              "ppm", "-pix_fmt", "rgb24", "-f", "image2pipe", "-"}));
}

std::string zip_of(const Entries& entries) {
  std::string files;
  std::string directory;
  for (const auto& [name, contents] : entries) {
    const std::string size = little_endian(contents.size(), 4);
    const std::string common =
        fmt::format("{}{}{}{}{}{}", little_endian(10, 8), little_endian(33, 2),
                    little_endian(crc32_z(0, bytes_of(contents).data(), contents.size()), 4), size,
                    size, little_endian(name.size(), 4));
    directory += fmt::format("PK\1\2{}{}{}{}{}", little_endian(10, 2), common,
                             std::string(10, '\0'), little_endian(files.size(), 4), name);
    files += fmt::format("PK\3\4{}{}{}", common, name, contents);
  }
  const std::string count = little_endian(entries.size(), 2);
  return files + directory + "PK\5\6" + little_endian(0, 4) + count + count +
         little_endian(directory.size(), 4) + little_endian(files.size(), 6);
}

std::vector<std::string> names_in_zip(const std::string& path) {
  return lines_of(output_of({"unzip", "-Z1", path}));
}

std::string from_zip(const std::string& path, const std::string& name) {
  return output_of({"unzip", "-p", path, name});
}

bool is_sound_and_stored(const std::string& path) {
  const auto stored = std::ranges::count_if(
      lines_of(output_of({"unzip", "-v", path})),
      [](const std::string& line) { return line.find(" Stored ") != std::string::npos; });
  return run({"unzip", "-tq", path}).status == 0 && stored == std::ssize(names_in_zip(path));
}

}  // namespace triptych::test
