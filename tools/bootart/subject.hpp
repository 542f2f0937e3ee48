#pragma once

// What `preview` and `check` are pointed at: one file, known by its content, or a kit.

#include <optional>
#include <string>
#include <vector>

#include "animation/animation.hpp"
#include "base/bytes.hpp"
#include "base/geometry.hpp"

namespace triptych::bootart {

inline constexpr const char* kLoaderLogo = "logo.bmp";
inline constexpr const char* kSecondLogo = "logo2.bmp";
inline constexpr const char* kKernelLogo = "kernel.bmp";
inline constexpr const char* kInitLogo = "initlogo.rle";
inline constexpr const char* kAnimationZip = "bootanimation.zip";

struct ArtFile {
  /// How messages name it.
  std::string name;
  Bytes bytes;
};

ArtFile read_art(const std::string& path);

bool is_folder(const std::string& path);
/// Throws if writing `output` would destroy `input`.
void refuse_to_replace(const std::string& input, const std::string& output);

bool is_zip(const ArtFile& file);

Animation open_animation(const ArtFile& file);
/// The zip's own desc.txt, with any $SYSTEM line left as it is.
Description own_description(const Animation& animation);

/// The files that a kit has, in the order in which a boot shows them. Throws if it has none.
std::vector<ArtFile> read_kit(const std::string& folder);

/// The upright screen that these files were made for, as far as the readable ones tell.
std::optional<Size> screen_of(const std::vector<ArtFile>& files);

}  // namespace triptych::bootart
