#include "base/progress.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <utility>

namespace triptych {

Progress::Progress(std::string label, std::size_t total)
    : label_(std::move(label)), total_(total), is_terminal_(::isatty(STDERR_FILENO) != 0) {}

Progress::~Progress() {
  if (drawn_width_ != 0)
    std::fprintf(stderr, "%*s\r", static_cast<int>(drawn_width_), "");
}

void Progress::advance() {
  constexpr std::size_t kBarWidth = 24;
  total_ = std::max(total_, ++done_);
  const auto now = std::chrono::steady_clock::now();
  if (!is_terminal_ || now < next_drawing_)
    return;
  next_drawing_ = now + std::chrono::milliseconds(100);

  const std::string filled(kBarWidth * done_ / total_, '#');
  // The cursor goes back to the margin, so that a warning overwrites the bar.
  const std::string line =
      fmt::format("{} [{:.<{}}] {}/{}\r", label_, filled, kBarWidth, done_, total_);
  drawn_width_ = line.size();
  std::fputs(line.c_str(), stderr);
}

}  // namespace triptych
