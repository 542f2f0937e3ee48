#pragma once

#include <cstddef>
#include <string_view>

namespace triptych {

/// Text that is never swapped out, dumped, inherited by a child or left behind in memory.
class Secret {
 public:
  static constexpr std::size_t kCapacity = 4096;

  /// Also closes the whole process to core dumps. Throws if the memory cannot be locked.
  Secret();
  Secret(const Secret&) = delete;
  Secret& operator=(const Secret&) = delete;
  ~Secret();

  std::string_view text() const { return {bytes_, length_}; }
  /// What does not fit is dropped.
  void append(std::string_view bytes);
  /// Wipes all after the first `length` bytes.
  void shorten(std::size_t length);

 private:
  char* bytes_;
  std::size_t length_ = 0;
};

}  // namespace triptych
