#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "image/image.hpp"

namespace triptych::bootart {

/// One frame of a source: a picture file not yet decoded, or a GIF's canvas.
struct SourceFrame {
  std::string name;
  Bytes file;
  Image picture;
  /// 0 for a picture file, which has no time of its own.
  int delay_ms = 0;
};

/// The frames of one part: a folder of pictures, a GIF, or a single picture.
class FrameSource {
 public:
  explicit FrameSource(const std::string& path);

  /// The size of the first frame.
  Size size() const { return size_; }
  std::size_t frame_count() const;
  /// How long each frame of a GIF stays. Empty for the other kinds.
  const std::vector<int>& delays_ms() const { return delays_ms_; }

  void for_each(const std::function<void(SourceFrame)>& take) const;

 private:
  std::string name_;
  std::vector<std::string> paths_;
  Bytes file_;
  std::vector<int> delays_ms_;
  Size size_;
};

/// The path itself, or its subfolders in order if it is a folder that holds only folders of frames.
std::vector<std::string> part_paths(const std::string& path);

}  // namespace triptych::bootart
