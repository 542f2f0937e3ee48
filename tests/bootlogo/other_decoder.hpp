#pragma once

#include <string>
#include <vector>

#include "pixels/image.hpp"

namespace triptych::test {

/// What ffmpeg makes of each of these picture files, with alpha.
std::vector<Image> decoded_by_ffmpeg(const std::vector<std::string>& paths);

}  // namespace triptych::test
