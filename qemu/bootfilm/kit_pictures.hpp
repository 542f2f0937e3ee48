#pragma once

#include <string>
#include <vector>

#include "qemu/bootfilm/judge.hpp"

namespace triptych::qemu {

struct Screen {
  Size size;
  int rotation = 0;
  Rgb background = 0;
  /// 16 bits, which QEMU shows with the low bits of each channel empty.
  bool is_565 = false;
};

/// What each stage of the demo shows for a kit. A stage whose file is bad expects nothing.
std::vector<Expected> expected_of_kit(const std::string& kit, const Screen& screen);

}  // namespace triptych::qemu
