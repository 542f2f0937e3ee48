// The player beside Plymouth, in one guest, with Plymouth's own spinner on a virtio GPU.

#include <algorithm>
#include <sstream>

#include "base/command.hpp"
#include "base/error.hpp"
#include "base/input.hpp"
#include "bench/support/report.hpp"
#include "qemu/rig/guest.hpp"
#include "support/paths.hpp"

namespace triptych::bench {
namespace {

constexpr int kRounds = 5;

struct Splash {
  std::string tree;
  std::string start;
  std::string stop;
  std::string earlier;
};

struct Costs {
  double first_frame_ms = 1e9;
  double cpu_percent = 1e9;
  double megabytes = 1e9;
};

Splash our_player(int fps, std::string earlier = {}) {
  return {"triptych", fmt::format("/usr/bin/bootanimation /spinner-{}.zip --daemon", fps),
          "/usr/bin/splashctl console", std::move(earlier)};
}

// With no udev to wait for, it takes the first card at once.
Splash plymouth() {
  return {"plymouth",
          "/usr/sbin/plymouthd --mode=boot --tty=tty1 --kernel-command-line='splash "
          "plymouth.ignore-udev plymouth.ignore-serial-consoles' && /usr/bin/plymouth show-splash",
          "/usr/bin/plymouth quit --wait"};
}

Splash bare_spinner() { return {"bare", "/usr/bin/bare_spinner", "/sh -c 'killall bare_spinner'"}; }

/// From the launch to the first flush (0x104) after the splash has set its scanout (0x103).
double first_frame_ms(const std::string& trace) {
  const auto seconds_at = [&trace](std::size_t position) {
    const std::size_t colon = trace.find(": ", trace.rfind('\n', position) + 1);
    return std::stod(trace.substr(trace.rfind(' ', colon)));
  };
  const std::size_t launch = trace.find("launch");
  const std::size_t flush = trace.find("type=0x104", trace.find("type=0x103", launch));
  if (flush == std::string::npos)
    throw Error("the splash drew nothing: {}", trace);
  return (seconds_at(flush) - seconds_at(launch)) * 1000;
}

double cpu_percent(qemu::Guest& guest) {
  std::istringstream figures(guest.must("cpu_time; sleep 4; cpu_time"));
  double start = 0, start_ns = 0, end = 0, end_ns = 0;
  if (!(figures >> start >> start_ns >> end >> end_ns) || end_ns <= start_ns)
    throw Error("the splash is not running");
  return (end_ns - start_ns) / 1e7 / (end - start);
}

void check_that_it_moves(qemu::Guest& guest, const Splash& splash) {
  const Image before = guest.screenshot();
  if (guest.await_screen([&before](const Image& now) { return now != before; }) == before)
    throw Error("{}: the spinner stands still", splash.tree);
}

void measure(qemu::Guest& guest, const Splash& splash, Costs& best) {
  const std::string trace =
      guest.must(fmt::format(R"(launch {} "{}" "{}")", splash.tree, splash.start, splash.earlier));
  best.first_frame_ms = std::min(best.first_frame_ms, first_frame_ms(trace));
  check_that_it_moves(guest, splash);
  guest.must("sleep 1");
  best.cpu_percent = std::min(best.cpu_percent, cpu_percent(guest));
  if (splash.tree == "triptych")
    guest.must("splashctl --socket $tree/run/bootanimation.sock message Grüße && sleep 1");
  best.megabytes = std::min(best.megabytes, std::stod(guest.must("resident_kb")) / 1024);
  guest.must("finish " + splash.stop);
}

void report_quit(qemu::Guest& guest) {
  constexpr double kTwoFramesMs = 2000.0 / 30;
  std::vector<double> times(3 * kRounds);
  for (double& time : times)
    time = std::stod(guest.must("quit_ms"));
  std::ranges::sort(times);
  report_limit("guest: from quit --wait until the display is free, default kit, median",
               times[times.size() / 2], "ms", kTwoFramesMs);
}

int compare_with_plymouth() {
  qemu::Guest guest;
  run_quietly({"env", "TRIPTYCH_BUILD=" + test::build_path(""),
               test::source_path("bench/userspace/stage"), guest.host_path("")});
  guest.put("contest.sh", read_file(test::source_path("bench/userspace/contest.sh")));
  guest.must(". /host/contest.sh && prepare");

  // Plymouth shows its 30 pictures in two seconds, and draws each of them twice.
  Costs ours, ours_after_initlogo, ours_twice_as_fast, peer, bare;
  for (int round = 0; round < kRounds; ++round) {
    measure(guest, plymouth(), peer);
    measure(guest, our_player(15), ours);
    measure(guest, our_player(15, "/usr/bin/initlogo /initlogo.rle"), ours_after_initlogo);
    measure(guest, our_player(30), ours_twice_as_fast);
    measure(guest, bare_spinner(), bare);
  }
  report("guest: launch to first frame", "Plymouth", {ours.first_frame_ms, peer.first_frame_ms},
         faster_by(5));
  report("the same, beside a program that only fills a square", ours.first_frame_ms, "bare DRM",
         bare.first_frame_ms, "ms");
  report("the same, once initlogo has run from that file, as in a boot", "Plymouth",
         {ours_after_initlogo.first_frame_ms, peer.first_frame_ms});
  report("guest: CPU for the same spinner, 15 pictures a second", ours.cpu_percent, "Plymouth",
         peer.cpu_percent, "%");
  report("the same, ours at 30, the rate at which Plymouth redraws", ours_twice_as_fast.cpu_percent,
         "Plymouth", peer.cpu_percent, "%");
  report("the same, at 15, beside a program that only fills a square", ours.cpu_percent, "bare DRM",
         bare.cpu_percent, "%", at_most(1.2));
  report("guest: memory for that spinner and a message; Plymouth has no font loaded",
         ours.megabytes, "Plymouth", peer.megabytes, "MB", at_most(1.0 / 3));
  report_quit(guest);
  return 0;
}

}  // namespace
}  // namespace triptych::bench

int main() { return triptych::exit_status_of(triptych::bench::compare_with_plymouth); }
