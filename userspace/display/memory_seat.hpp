#pragma once

#include "display/memory_screen.hpp"
#include "display/seat.hpp"

namespace triptych {

/// One screen in memory, and no console.
class MemorySeat final : public Seat {
 public:
  explicit MemorySeat(Size size) : screen_(size) {}

  const std::vector<Screen*>& screens() const override { return screens_; }
  const Image& picture() const { return screen_.picture(); }

 private:
  MemoryScreen screen_;
  std::vector<Screen*> screens_{&screen_};
};

}  // namespace triptych
