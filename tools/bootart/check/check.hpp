#pragma once

#include <string>

#include "bootart/check/report.hpp"

namespace triptych::bootart {

struct CheckRequest {
  std::string path;
  Device device;
  bool json = false;
  bool strict = false;
  bool fix = false;
  std::string output;
};

/// Prints the report, and returns whether the file passes; with `fix`, whether its copy does.
bool run_check(const CheckRequest& request);

}  // namespace triptych::bootart
