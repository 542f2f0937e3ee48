#include <fmt/core.h>

#include <chrono>
#include <thread>

#include "animation/draw/renderer.hpp"
#include "animation/play/player.hpp"
#include "bench/lib/animation/rows.hpp"
#include "bench/support/report.hpp"

namespace triptych::bench {
namespace {

using Clock = std::chrono::steady_clock;
constexpr auto kPeriod = std::chrono::nanoseconds(std::chrono::seconds(1)) / 60;

double in_ms(Clock::duration time) {
  return std::chrono::duration<double, std::milli>(time).count();
}

struct Lateness {
  int frames = 0;
  int late = 0;
  Clock::duration slowest{};
};

// Plays it once on two buffers, enlarged to the screen, at 60 fps whatever its own rate, and with
// no pause in which to catch up. A frame is late if it is not drawn within its own period.
void play_in_time(const Sample& sample, Lateness& lateness) {
  const Image buffers[] = {Image({1080, 1920}), Image({1080, 1920})};
  Player player(load_animation(sample.path), {.endless = Endless::kOnce});
  Renderer renderer(Fit::kContain);
  std::optional<Clock::time_point> start;  // of the period; the first frame starts the clock
  for (int draws = 0; player.next();) {
    player.skip(player.idle_ticks());
    if (renderer.needs_draw(player.scene()))
      renderer.draw(buffers[draws++ % 2].surface(), player.scene(), {}, 2);
    const Clock::time_point now = Clock::now();
    const Clock::duration taken = now - start.value_or(now);
    ++lateness.frames;
    if (taken > kPeriod) {
      ++lateness.late;
      log_line(fmt::format("{}: part {}, frame {} took {:.1f} ms", sample.name,
                           player.tick().part + 1, player.tick().frame + 1, in_ms(taken)));
    }
    lateness.slowest = std::max(lateness.slowest, taken);
    start = start.value_or(now) + kPeriod;
    std::this_thread::sleep_until(*start);
  }
}

}  // namespace

void report_lateness(const std::vector<Sample>& samples) {
  Lateness lateness;
  for (const Sample& sample : samples)
    play_in_time(sample, lateness);
  const std::string work = fmt::format("1080x1920 at 60 fps, {} frames of {} animations",
                                       lateness.frames, samples.size());
  report_limit(work, lateness.late, "late", 0);
  report(work + ": the slowest", in_ms(lateness.slowest), "a period", in_ms(kPeriod), "ms");
}

}  // namespace triptych::bench
