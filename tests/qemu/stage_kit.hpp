#pragma once

#include "base/temp_dir.hpp"
#include "qemu/bootfilm/judge.hpp"

namespace triptych::test {

/// A kit in which every stage has a picture of its own, with no black pixel in it.
class StageKit {
 public:
  explicit StageKit(Size screen, int rotation = 0);

  const TempDir& folder() const { return folder_; }
  /// The screens to expect, worked out with none of the product's code.
  const std::vector<qemu::Expected>& expected() const { return expected_; }

 private:
  TempDir folder_;
  std::vector<qemu::Expected> expected_;
};

}  // namespace triptych::test
