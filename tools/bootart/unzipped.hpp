#pragma once

// A bootanimation.zip as people edit it: desc.txt and the parts' folders on disk.

#include <string>

#include "bootart/files.hpp"

namespace triptych::bootart {

/// Whether a folder holds a desc.txt and folders.
bool is_unzipped_animation(const std::string& path);

/// A zip of desc.txt, the fonts and the folders as they are, without hidden files.
ArtFile zipped(const std::string& folder);

}  // namespace triptych::bootart
