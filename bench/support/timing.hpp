#pragma once

#include <functional>
#include <string>
#include <vector>

namespace triptych::bench {

struct Times {
  double ours_ms = 0;
  double peer_ms = 0;
};

/// Wall time of one call.
double milliseconds_of(const std::function<void()>& work);

/// Runs the two in turn, so that both meet the same machine, and keeps the best time of each.
Times race(const std::function<void()>& ours, const std::function<void()>& peer, int rounds);

/// Runs a program that must succeed, with its standard output thrown away.
void run_quietly(const std::vector<std::string>& command);

/// The same, returning its peak resident memory in MB. It needs GNU time.
double peak_megabytes(const std::vector<std::string>& command);

}  // namespace triptych::bench
