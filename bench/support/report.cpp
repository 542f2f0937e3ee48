#include "bench/support/report.hpp"

#include <fmt/core.h>

#include <cstdio>

namespace triptych::bench {
namespace {

std::string figure(double value, std::string_view unit) {
  const int decimals = value == 0 || value >= 100 ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : 3;
  return fmt::format("{:.{}f} {}", value, decimals, unit);
}

std::string verdict(const std::string& target, bool holds) {
  return fmt::format("{}: {}", target, holds ? "holds" : "**missed**");
}

void print_row(std::string_view work, std::string_view ours, std::string_view peer,
               std::string_view ratio, std::string_view target) {
  fmt::print("| {} | {} | {} | {} | {} |\n", work, ours, peer, ratio, target);
  std::fflush(stdout);
}

}  // namespace

void report(std::string_view work, double ours, std::string_view peer_name, double peer,
            std::string_view unit, Target target) {
  std::string ratio = fmt::format("{:.2f}x", ours / peer);
  std::string result;
  if (target.kind == Target::Kind::kAtMost) {
    result = verdict(fmt::format("at most {:.3g}x", target.ratio), ours <= peer * target.ratio);
  } else if (target.kind == Target::Kind::kFaster) {
    ratio = fmt::format("{:.1f}x faster", peer / ours);
    result = verdict(fmt::format("at least {:.3g}x", target.ratio), ours * target.ratio <= peer);
  }
  print_row(work, figure(ours, unit), fmt::format("{} {}", peer_name, figure(peer, unit)), ratio,
            result);
}

void report(std::string_view work, std::string_view peer_name, Times times, Target target) {
  report(work, times.ours_ms, peer_name, times.peer_ms, "ms", target);
}

void report_limit(std::string_view work, double ours, std::string_view unit, double limit) {
  print_row(work, figure(ours, unit), "", "",
            verdict(fmt::format("at most {:g} {}", limit, unit), ours <= limit));
}

void report_skipped(std::string_view work, std::string_view reason) {
  print_row(work, "", "", "", fmt::format("skipped: {}", reason));
}

}  // namespace triptych::bench
