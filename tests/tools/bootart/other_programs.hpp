#pragma once

// Files made and read by netpbm, ffmpeg and Info-ZIP, so that bootart never judges itself.

#include <string>
#include <utility>
#include <vector>

#include "pixels/image.hpp"

namespace triptych::test {

/// A number in at most 8 bytes.
std::string little_endian(std::uint64_t value, int bytes);

/// With alpha, if the picture has some.
std::string png_of(const Image& picture);
std::string jpeg_of(const Image& picture);

struct GifFrame {
  Image picture;
  int delay_ms = 0;
};
std::string gif_of(const std::vector<GifFrame>& frames);

Image from_png(const std::string& file);
Image from_bmp(const std::string& file);
Image from_rle(const std::string& file, Size size);
/// What a GIF shows, sampled at a steady rate.
std::vector<Image> from_gif(const std::string& path, int fps);
/// Every frame of any file that ffmpeg reads, without alpha.
std::vector<Image> frames_of(const std::string& path);

/// Names and contents, in order.
using Entries = std::vector<std::pair<std::string, std::string>>;

/// A stored zip. A name may be anything, even one that zip(1) would refuse.
std::string zip_of(const Entries& entries);
std::vector<std::string> names_in_zip(const std::string& path);
std::string from_zip(const std::string& path, const std::string& name);
/// Whether unzip finds no fault, and no entry is compressed.
bool is_sound_and_stored(const std::string& path);

}  // namespace triptych::test
