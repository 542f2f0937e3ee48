#pragma once

#include <optional>
#include <string>
#include <vector>

#include "control/paths.hpp"
#include "control/request.hpp"
#include "system/waiter.hpp"

namespace triptych {

/// The player's end of the psplash FIFO.
class ControlFifo {
 public:
  /// Makes the FIFO, private, for as long as this object exists. One that exists is used and left.
  explicit ControlFifo(const std::string& path);

  void watch(Waiter& waiter) const;
  std::vector<Request> take(const Waiter& waiter);
  /// Takes the FIFO's name away, as a shell would wait for ever to write to one with no reader.
  void withdraw() { path_.reset(); }

 private:
  UniqueFd fd_;
  std::optional<OwnedPath> path_;
  FifoParser parser_;
  Time rests_until_;
};

}  // namespace triptych
