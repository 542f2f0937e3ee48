#pragma once

#include <cstdint>
#include <string>

#include "base/output_folder.hpp"
#include "pixels/image.hpp"

namespace triptych {

/// A folder with one PNG a tick, from 000000.png on. Nothing in it changes before `commit`, which
/// also removes the further frames of an earlier, longer dump.
class FrameDump {
 public:
  explicit FrameDump(const std::string& path) : path_(path), folder_(path) {}

  void add(const Image& picture);
  void commit();

 private:
  std::string path_;
  OutputFolder folder_;
  std::uint64_t ticks_ = 0;
  Image last_picture_;
  Bytes last_png_;
};

}  // namespace triptych
