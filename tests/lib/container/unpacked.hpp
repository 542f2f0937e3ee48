#pragma once

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "base/input.hpp"
#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "codec/picture.hpp"
#include "codec/png/writer.hpp"
#include "container/container.hpp"

namespace triptych::test {

/// The warnings that `work` prints.
inline std::string warnings_of(const std::function<void()>& work) {
  testing::internal::CaptureStderr();
  try {
    work();
  } catch (...) {
    testing::internal::GetCapturedStderr();
    throw;
  }
  return testing::internal::GetCapturedStderr();
}

/// A container, unpacked from `root`/in.img into `root`/dir. It packs to `root`/out.img.
struct Unpacked {
  explicit Unpacked(ByteView file, std::optional<Size> size = {}) {
    write_file(root / "in.img", file);
    warnings = warnings_of([&] { count = unpack_container(root / "in.img", dir, size); });
  }

  std::string picture_path(int index) const { return fmt::format("{}/{:03}.png", dir, index); }
  Image picture(int index) const { return load_picture(picture_path(index)); }
  void replace(int index, const Image& picture) const {
    write_file(picture_path(index), encode_png(picture, PngEffort::kFast));
  }

  std::string manifest() const { return std::string(text_of(read_file(dir + "/manifest.json"))); }
  void edit_manifest(std::string_view from, std::string_view to) const {
    std::string text = manifest();
    write_file(dir + "/manifest.json", bytes_of(text.replace(text.find(from), from.size(), to)));
  }

  Bytes pack() {
    warnings = warnings_of([&] { changed = pack_container(dir, root / "out.img"); });
    return read_file(root / "out.img");
  }

  TempDir root;
  std::string dir = root / "dir";
  std::string warnings;  ///< Of the last step.
  int count = 0;
  int changed = 0;
};

}  // namespace triptych::test
