#pragma once

#include <optional>
#include <string>
#include <vector>

#include "bootart/animate/motion.hpp"
#include "bootart/files.hpp"
#include "bootart/kit_bmp.hpp"
#include "bootart/layout.hpp"
#include "pixels/quantize.hpp"

namespace triptych::bootart {

struct KitOptions {
  std::string picture;
  std::string folder;
  /// On the upright screen.
  Layout layout;
  int rotation = 0;
  Rgb background = 0;
  Dither dither = Dither::kNone;
  /// Without it, a picture that is a movie loops, and any other shines.
  std::optional<Motion> motion;
  std::optional<BmpForm> bmp_form;
  bool true_color = false;
  bool small_bmp = false;
  bool no_preview = false;

  /// A stage's own art, where it has any.
  std::string loader;
  std::string second_logo;
  std::string kernel;
  std::string init;
  /// A picture to move, a movie or a folder of frames to loop, a Plymouth theme, or a finished zip,
  /// unzipped or not.
  std::string animation;
};

/// Writes a kit, whole or not at all, in place of any earlier one, and returns its files.
std::vector<ArtFile> build_kit(const KitOptions& options);

}  // namespace triptych::bootart
