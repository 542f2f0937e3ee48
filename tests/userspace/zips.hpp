#pragma once

#include <fmt/core.h>

#include <string>
#include <utility>
#include <vector>

#include "codec/png/writer.hpp"
#include "lib/animation/zip_builder.hpp"
#include "support/pictures.hpp"

namespace triptych::test {

using Folders = std::vector<std::pair<std::string, std::vector<Image>>>;

inline ZipBuilder zip_of(std::string_view description, const Folders& folders) {
  ZipBuilder zip;
  zip.add_text("desc.txt", description);
  for (const auto& [folder, frames] : folders) {
    for (std::size_t i = 0; i < frames.size(); ++i)
      zip.add(fmt::format("{}/{:03}.png", folder, i), encode_png(frames[i], PngEffort::kFast));
  }
  return zip;
}

/// Frames of 40x30 that all differ, and that a 565 screen shows exactly.
inline Image sample_frame(unsigned number) { return rounded_to_565(noise({40, 30}, number)); }

/// A zip of 40x30 whose folder "a" has sample frames 1 to 3, and "b" has 4 and 5.
inline ZipBuilder sample_zip(int fps, std::string_view parts) {
  return zip_of(fmt::format("40 30 {}\n{}\n", fps, parts),
                {{"a", {sample_frame(1), sample_frame(2), sample_frame(3)}},
                 {"b", {sample_frame(4), sample_frame(5)}}});
}

}  // namespace triptych::test
