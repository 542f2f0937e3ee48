#pragma once

// What `check` looks for in each kind of file. A function throws if its file is of no use at all.

#include "bootart/check/report.hpp"
#include "bootart/subject.hpp"
#include "still/still_logo.hpp"

namespace triptych::bootart {

void check_still(const ArtFile& file, const Device& device, FileReport& report);
void check_container(const ArtFile& file, const Device& device, FileReport& report);
void check_animation(const ArtFile& file, const Device& device, FileReport& report);
void check_lone_description(const ArtFile& file, const Device& device, FileReport& report);

/// What only the files together show. `each` holds their own reports, in the same order.
FileReport check_kit(const Subject& kit, const Report& each, const Device& device);

/// Opens a still logo as the device would.
StillLogo open_logo(const ArtFile& file, const Device& device);
/// Whether a still logo should be 565RLE, and not a BMP.
bool is_meant_for_init(const ArtFile& file, LogoKind kind);

/// One finding for each kind of quirk, and for each remedy within a kind.
void add_quirks(const Quirks& quirks, FileReport& report);
void check_entry_names(const Archive& archive, FileReport& report);
/// "holds 1 file at the top, 30 files in Part0/".
std::string folder_listing(const Archive& archive);
/// Decodes every frame.
void check_frames(const Animation& animation, FileReport& report);

inline bool exceeds(Size picture, const std::optional<Size>& screen) {
  return screen && (picture.width > screen->width || picture.height > screen->height);
}

/// The error for something that `exceeds` the screen.
Finding cropped_by_screen(std::string_view what, Size size, Size screen, std::string remedy);

}  // namespace triptych::bootart
