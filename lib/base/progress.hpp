#pragma once

#include <chrono>
#include <cstddef>
#include <string>

namespace triptych {

/// A bar on standard error for long work. It shows only at a terminal, and wipes itself at the end.
class Progress {
 public:
  Progress(std::string label, std::size_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void advance();

 private:
  std::string label_;
  std::size_t total_;
  std::size_t done_ = 0;
  bool is_terminal_;
  std::size_t drawn_width_ = 0;
  std::chrono::steady_clock::time_point next_drawing_;
};

}  // namespace triptych
