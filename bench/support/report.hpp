#pragma once

#include <string>
#include <string_view>

#include "bench/support/timing.hpp"

namespace triptych::bench {

/// What a row must reach.
struct Target {
  enum class Kind { kNone, kAtMost, kFaster };
  Kind kind = Kind::kNone;
  double ratio = 0;
};
/// Ours is at most `ratio` times the peer's.
inline Target at_most(double ratio) { return {Target::Kind::kAtMost, ratio}; }
/// The peer's is at least `ratio` times ours.
inline Target faster_by(double ratio) { return {Target::Kind::kFaster, ratio}; }

/// Prints a row of the Markdown table: our figure beside a peer's, both in `unit`.
void report(std::string_view work, double ours, std::string_view peer_name, double peer,
            std::string_view unit, Target target = {});
/// The same, for times from `race`.
void report(std::string_view work, std::string_view peer_name, Times times, Target target = {});
/// A row that has a fixed limit and no peer.
void report_limit(std::string_view work, double ours, std::string_view unit, double limit);
/// A row that cannot be measured here.
void report_skipped(std::string_view work, std::string_view reason);

}  // namespace triptych::bench
