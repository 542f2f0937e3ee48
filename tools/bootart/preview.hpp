#pragma once

#include <bootlogo/bootlogo.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "animation/overlay/status.hpp"
#include "bootart/subject.hpp"

namespace triptych::bootart {

struct PreviewOptions {
  /// As the display scans it, so not upright at 90 or 270 degrees.
  std::optional<Size> screen;
  /// Of a logo that does not store its size.
  std::optional<Size> logo_size;
  int rotation = 0;
  Rgb background = 0;
  std::uint32_t format = BOOTLOGO_XRGB8888;
  Fit fit = Fit::kCenter;
  /// The tick of an animation, or the entry of a container, that a PNG shows.
  int frame = 0;
  std::optional<int> exit_at;
  int max_seconds = 30;
  /// Drawn as the player draws it. In a film of several stages, only the animation has it.
  Status status;
};

/// The screen while it shows one file, at `options.frame`.
Image preview_picture(const ArtFile& file, const PreviewOptions& options);

/// Writes what the screen shows for these files in turn, as a GIF, or its first picture as a PNG.
/// `path`'s extension chooses; without one, an animation becomes a GIF.
void write_preview(const std::vector<ArtFile>& files, const std::string& path,
                   const PreviewOptions& options);

}  // namespace triptych::bootart
