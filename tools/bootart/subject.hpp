#pragma once

// What `preview` and `check` are pointed at: one file, known by its content, or a kit.

#include <optional>
#include <string>
#include <vector>

#include "animation/zip/animation.hpp"
#include "base/geometry.hpp"
#include "bootart/files.hpp"
#include "still/still_logo.hpp"

namespace triptych::bootart {

inline constexpr const char* kLoaderLogo = "logo.bmp";
inline constexpr const char* kSecondLogo = "logo2.bmp";
inline constexpr const char* kKernelLogo = "kernel.bmp";
inline constexpr const char* kInitLogo = "initlogo.rle";
inline constexpr const char* kAnimationZip = "bootanimation.zip";

struct Subject {
  /// One file, or those that a kit has, in the order in which a boot shows them.
  std::vector<ArtFile> files;
  /// The kit's folder. Empty for one file.
  std::string kit;
};

/// An unzipped animation counts as its zip. Throws for any other folder that is not a kit.
Subject read_subject(const std::string& path);
/// Appends a kit's dark and shutdown animations, which are no stage of an ordinary boot.
void add_other_animations(Subject& subject);
bool is_other_animation(const ArtFile& file);

bool is_zip(const ArtFile& file);
bool is_gzip(const ArtFile& file);
Bytes without_gzip(const ArtFile& file);

/// A still logo as the device opens it, or else artwork as it would look once converted.
StillLogo open_still(const ArtFile& file, LogoHints hints);
/// Whether it was the second.
bool is_unconverted(const ArtFile& file, const StillLogo& logo);

/// Any bytes at all can be read as 565RLE. Throws if those of `logo` make no picture.
void refuse_noise(const ArtFile& file, const StillLogo& logo);

Animation open_animation(const ArtFile& file);
/// The zip's own desc.txt, with any $SYSTEM line left as it is.
Description own_description(const Animation& animation);

/// The upright screen that a kit's files were made for, as far as the readable ones tell.
std::optional<Size> screen_of(const std::vector<ArtFile>& files);

}  // namespace triptych::bootart
