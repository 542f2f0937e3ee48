// usage: bench_animation [kernels|ffmpeg|lateness|scaling]

#include "base/error.hpp"
#include "base/log.hpp"
#include "bench/lib/animation/rows.hpp"

int main(int argc, char** argv) try {
  using namespace triptych::bench;
  const auto wants = [&](std::string_view rows) { return argc < 2 || argv[1] == rows; };
  const triptych::TempDir folder;
  const std::vector<Sample> samples = sample_animations(folder);
  if (wants("kernels"))
    report_kernels();
  if (wants("ffmpeg")) {
    for (const Sample& sample : samples)
      report_ffmpeg_race(sample);
  }
  if (wants("lateness"))
    report_lateness(samples);
  if (wants("scaling"))
    report_scaling();
  return 0;
} catch (const std::exception& error) {
  triptych::log_line(error.what());
  return 1;
}
