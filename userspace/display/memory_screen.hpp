#pragma once

#include <fmt/core.h>

#include "display/screen.hpp"

namespace triptych {

/// A screen that is only a picture in memory.
class MemoryScreen final : public Screen {
 public:
  explicit MemoryScreen(Size size) : picture_(size) {}

  std::string description() const override {
    return fmt::format("memory {}x{}", picture_.width(), picture_.height());
  }
  Size size() const override { return picture_.size(); }
  void show(const Painter& paint) override { ages_.paint(paint, picture_.surface(), 0); }

  const Image& picture() const { return picture_; }

 private:
  Image picture_;
  BufferAges ages_;
};

}  // namespace triptych
