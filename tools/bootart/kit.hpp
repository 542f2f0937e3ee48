#pragma once

#include <string>
#include <vector>

#include "base/geometry.hpp"
#include "bootart/files.hpp"
#include "pixels/quantize.hpp"

namespace triptych::bootart {

struct KitOptions {
  std::string picture;
  std::string folder;
  /// The upright screen.
  Size size;
  Fit fit = Fit::kCenter;
  Rgb background = 0;
  Dither dither = Dither::kNone;
  bool true_color = false;
  bool small_bmp = false;
  bool no_preview = false;

  /// A stage's own art, where it has any.
  std::string loader;
  std::string second_logo;
  std::string kernel;
  std::string init;
  /// A picture to shine on, a GIF or a folder of frames to loop, or a finished zip, unzipped or
  /// not.
  std::string animation;
};

/// Writes a kit, whole or not at all, in place of any earlier one, and returns its files.
std::vector<ArtFile> build_kit(const KitOptions& options);

}  // namespace triptych::bootart
