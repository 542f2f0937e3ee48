// Loading, unloading and rebinding while the console is busy. Then the end of that machine.
#include <fmt/core.h>

#include <map>
#include <sstream>

#include "base/input.hpp"
#include "fixture.hpp"
#include "framebuffer.hpp"
#include "support/paths.hpp"

namespace triptych::test {
namespace {

std::map<std::string, int> parse_counts(const std::string& text) {
  std::map<std::string, int> counts;
  std::istringstream lines(text);
  std::string name;
  for (int count = 0; lines >> name >> count;)
    counts[name] = count;
  return counts;
}

}  // namespace

TEST_F(OnFirmwareScreen, TwoHundredRoundsLeaveNoWarningAndNoLeak) {
  constexpr int kRounds = 200;
  // The debug kernel is too slow for all of them to fit in one command's time limit.
  constexpr int kBatch = 50;
  guest().put("stress.sh", read_file(source_path("tests/kmod/stress.sh")));
  ASSERT_EQ(sh("cat /sys/kernel/slab/kmalloc-64/poison /proc/sys/kernel/panic_on_warn"), "1\n1");

  // The first rounds fill caches that stay filled.
  sh(". /host/stress.sh; stress 0 10");
  const auto before = parse_counts(sh("count_objects"));
  for (int end = kBatch; end <= kRounds; end += kBatch)
    ASSERT_EQ(sh(fmt::format("stress {} {}", end - kBatch, end)), fmt::format("{} rounds", end));

  // A leak of one object a round is twice this. Freeing waits for RCU, so look more than once.
  std::string grown;
  for (int look = 0; look < 60 && (look == 0 || !grown.empty()); ++look) {
    grown.clear();
    for (const auto& [cache, count] : parse_counts(sh("usleep 300000; count_objects"))) {
      const int earlier = before.contains(cache) ? before.at(cache) : 0;
      if (count - earlier >= kRounds / 2)
        grown += fmt::format("{}: {} to {}\n", cache, earlier, count);
    }
  }
  EXPECT_EQ(grown, "");
  EXPECT_EQ(sh("clean_up; lost_memory"), "");

  load_fblogo();
  adopt_screen();
  EXPECT_TRUE(shows(splash(logo(), kMonitor)));
}

TEST_F(OnFirmwareScreen, AnOopsTakesTheScreenFromASplashButNotFromADesktop) {
  spend_machine();
  load_fblogo();
  sh("modprobe virtio-gpu; echo userspace >$control/state");
  load_probe();
  // Nothing tells when an oops has been passed over, so give it time to be acted on.
  const std::string oops = "(cat /sys/kernel/debug/probe-oops; true) 2>/dev/null; usleep 700000;";
  for (const char* desktop : {"own", "master"})
    EXPECT_EQ(sh(fmt::format("start_owner {}; {} state; stop_owner", desktop, oops)), "userspace");
  sh("start_owner splash;" + oops + "until_true grep -q released $control/state");
  EXPECT_TRUE(shows_text());
  sh("stop_owner");
}

TEST_F(OnFirmwareScreen, AnOopsAndAPanicAreShown) {
  spend_machine();
  load_fblogo();
  adopt_screen();
  load_probe();
  ASSERT_TRUE(shows(splash(logo(), kMonitor)));

  guest().run("cat /sys/kernel/debug/probe-oops");
  sh("until_true grep -q 'invalid opcode\\|end trace' /dev/vcs1");
  EXPECT_EQ(state(), "released");
  EXPECT_TRUE(shows_text());

  sh("echo 1 >$control/reload");
  ASSERT_TRUE(shows(splash(logo(), kMonitor)));
  EXPECT_TRUE(shows_a_panic());
}

}  // namespace triptych::test
