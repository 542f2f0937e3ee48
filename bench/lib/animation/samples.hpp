#pragma once

#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "base/geometry.hpp"
#include "base/temp_dir.hpp"

namespace triptych::bench {

struct Sample {
  std::string name;
  std::string path;
};

/// A zip of one endless part: rings that spread over a gradient, so that no frame is like the last.
Bytes ripple_zip(Size box, Size frame, int frames);

/// The corpus's zips, or without a corpus some that are written into `folder`.
std::vector<Sample> sample_animations(const TempDir& folder);

}  // namespace triptych::bench
