#include "base/output.hpp"
#include "bench/lib/animation/rows.hpp"
#include "bench/support/report.hpp"
#include "support/paths.hpp"

namespace triptych::bench {

void report_scaling() {
  constexpr Size kFrame{800, 480};
  constexpr int kRounds = 3;
  constexpr double kInProportion = 10 * 1.2;
  const TempDir folder;
  const auto command = [&](int frames, const std::string& screen) {
    const std::string zip = folder / (std::to_string(frames) + ".zip");
    write_file(zip, ripple_zip(kFrame, kFrame, frames));
    return std::vector<std::string>{
        test::program("bootanimation"), zip, "--screen", screen, "--fit", "stretch"};
  };
  const auto times = [](const auto& large, const auto& small) {
    return race([&] { run_quietly(large); }, [&] { run_quietly(small); }, kRounds);
  };
  report("player, 100 frames stretched to 7680x4320", "a tenth of the pixels",
         times(command(100, "7680x4320"), command(100, "2429x1366")), at_most(kInProportion));

  // With --exit-at the part is an endless loop, as on a device, so the cache fills.
  const auto frames = [&](int count) {
    std::vector<std::string> words = command(count, "800x480");
    words.insert(words.end(), {"--exit-at", std::to_string(count)});
    return words;
  };
  const std::vector<std::string> many = frames(5000);
  const std::vector<std::string> few = frames(500);
  report("player, 5,000 frames", "500 frames", times(many, few), at_most(kInProportion));
  report("player, 5,000 frames: peak memory", peak_megabytes(many), "500 frames",
         peak_megabytes(few), "MB", at_most(1.1));
}

}  // namespace triptych::bench
