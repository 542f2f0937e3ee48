#include "animation/play/timeline.hpp"

#include <random>

#include "lib/animation/fixtures.hpp"

namespace triptych::test {
namespace {

using Timings = std::vector<PartTiming>;

PartTiming timed(char type, int count, int pause, int frames, int fade = 0) {
  return {static_cast<PartType>(type), count, pause, frames, fade};
}

// The parts' frames are abc, def, ghi and so on. A digit is a fade's step, and a dot is a pause.
std::string notation(const Tick& tick) {
  if (tick.is_pause)
    return ".";
  const std::string frame(1, static_cast<char>('a' + 3 * tick.part + tick.frame));
  return tick.fade_step == 0 ? frame : frame + std::to_string(tick.fade_step);
}

// A bar marks where exit was asked for.
std::string ticks_with_exit_at(const Timings& parts, int exit_at) {
  Timeline timeline(parts);
  std::string ticks;
  for (int shown = 0; shown < 500; ++shown) {
    if (shown == exit_at)
      ticks += '|';
    if (shown >= exit_at)
      timeline.request_exit();
    const std::optional<Tick> tick = timeline.next();
    if (!tick)
      break;
    ticks += notation(*tick);
  }
  return ticks;
}

struct ExitTable {
  std::string rule;
  Timings parts;
  std::vector<std::string> by_exit_tick;
};

TEST(Timeline, FollowsTheTablesWithExitAtEveryTick) {
  const ExitTable tables[] = {
      {"p stops at once, and later p parts are skipped",
       {timed('p', 1, 1, 2), timed('p', 0, 0, 2)},
       {"|", "a|", "ab|", "ab.|", "ab.d|", "ab.de|", "ab.ded|"}},
      {"a finite animation ends by itself",
       {timed('p', 2, 1, 1)},
       {"|", "a|", "a.|", "a.a|", "a.a.|", "a.a."}},
      {"c plays all its passes, begun or not, and exit cuts its pauses",
       {timed('p', 1, 0, 1), timed('c', 2, 2, 2)},
       {"|dede", "a|dede", "ad|ede", "ade|de", "ade.|de", "ade..|de", "ade..d|e", "ade..de|",
        "ade..de.|", "ade..de..|"}},
      {"an endless c finishes its pass",
       {timed('c', 0, 1, 3), timed('p', 1, 0, 1), timed('c', 1, 0, 2)},
       {"|abcgh", "a|bcgh", "ab|cgh", "abc|gh", "abc.|gh", "abc.a|bcgh", "abc.ab|cgh",
        "abc.abc|gh"}},
      {"an endless c plays at least one pass",
       {timed('c', 0, 0, 2), timed('c', 0, 0, 2)},
       {"|abde", "a|bde", "ab|de", "aba|bde", "abab|de"}},
      {"f fades on from where it is, looping if need be",
       {timed('f', 0, 1, 2, 3), timed('c', 1, 0, 1)},
       {"|a1b2a3d", "a|b1a2b3d", "ab|a1b2a3d", "ab.|a1b2a3d", "ab.a|b1a2b3d"}},
      {"only the first f that is playing or ahead fades",
       {timed('p', 1, 0, 1), timed('f', 1, 0, 2, 3), timed('f', 0, 0, 2, 2)},
       {"|d1e2d3", "a|d1e2d3", "ad|e1d2e3", "ade|g1h2", "adeg|h1g2"}},
      {"f with FADE 0 acts as p",
       {timed('f', 0, 0, 2, 0), timed('f', 1, 0, 1, 1)},
       {"|d1", "a|d1", "ab|d1", "aba|d1"}},
      {"a part with no frames is only its pauses",
       {timed('c', 1, 0, 1), timed('c', 2, 1, 0), timed('p', 1, 0, 1)},
       {"|a", "a|", "a.|", "a..|", "a..g|"}},
      {"an endless part with no frames holds the picture",
       {timed('p', 1, 0, 1), timed('f', 0, 0, 0, 2), timed('c', 1, 0, 1)},
       {"|g", "a|g", "a.|g", "a..|g"}},
  };
  for (const auto& [rule, parts, by_exit_tick] : tables) {
    for (std::size_t at = 0; at < by_exit_tick.size(); ++at)
      EXPECT_EQ(ticks_with_exit_at(parts, static_cast<int>(at)), by_exit_tick[at]) << rule;
  }
}

// The format's rules as nested loops.
std::vector<Tick> ticks_by_the_rules(const Timings& parts, std::size_t exit_at) {
  std::vector<Tick> ticks;
  const auto is_exiting = [&] { return ticks.size() >= exit_at; };
  bool has_faded = false;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const PartTiming& part = parts[index];
    const bool is_complete = part.type == PartType::kComplete;
    const int fade = part.type == PartType::kFading && !has_faded ? part.fade : 0;
    int step = 0;
    const auto stops = [&] { return is_exiting() && !is_complete && step == fade; };
    for (int pass = 0; (part.count == 0 || pass < part.count || step > 0) && !stops(); ++pass) {
      for (int frame = 0; frame < part.frames && !stops(); ++frame)
        ticks.push_back(
            {index, frame, false, is_exiting() && !is_complete ? ++step : 0, pass == 0});
      for (int i = 0; i < part.pause && !is_exiting(); ++i)
        ticks.push_back({index, 0, true, 0, pass == 0});
      if (is_exiting() && is_complete && part.count == 0)
        break;
    }
    has_faded = has_faded || step > 0;
  }
  return ticks;
}

Timings random_timings(std::mt19937& random) {
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  Timings parts(1 + below(4));
  for (PartTiming& part : parts)
    part = timed("pcf"[below(3)], below(3), below(3), 1 + below(3), below(5));
  return parts;
}

TEST(Timeline, FollowsTheRulesForRandomPartsWithExitAtEveryTick) {
  std::mt19937 random(1);
  for (int round = 0; round < 400; ++round) {
    const Timings parts = random_timings(random);
    std::size_t longest_delay = 0;
    for (std::size_t exit_at = 0; exit_at < 45; ++exit_at) {
      Timeline timeline(parts);
      const std::vector<Tick> expected = ticks_by_the_rules(parts, exit_at);
      for (std::size_t shown = 0; shown <= expected.size(); ++shown) {
        if (shown == exit_at)
          timeline.request_exit();
        const auto tick = shown < expected.size() ? std::optional(expected[shown]) : std::nullopt;
        ASSERT_TRUE(timeline.next() == tick) << round << ": exit " << exit_at << ", tick " << shown;
      }
      longest_delay = std::max(longest_delay, expected.size() - std::min(exit_at, expected.size()));
    }
    ASSERT_EQ(longest_exit_delay(parts).ticks, longest_delay) << round;
  }
}

TEST(Timeline, SkippingLandsWhereSteppingDoes) {
  std::mt19937 random(2);
  for (int round = 0; round < 2000; ++round) {
    Timeline stepped(random_timings(random));
    for (auto ticks = random() % 12; ticks > 0; --ticks)
      stepped.next();
    if (round % 3 == 0)
      stepped.request_exit();
    Timeline skipped = stepped;
    const std::uint64_t ticks = std::min<std::uint64_t>(random() % 20, stepped.part_ahead());
    skipped.skip(ticks);
    for (std::uint64_t i = 0; i < ticks; ++i)
      stepped.next();
    for (int i = 0; i < 10; ++i)
      ASSERT_TRUE(skipped.next() == stepped.next()) << round;
  }
}

TEST(Timeline, PlaysEndlessPartsOnceWhenAskedTo) {
  const Timings parts{timed('p', 0, 1, 2), timed('c', 2, 0, 1), timed('f', 0, 0, 2, 4)};
  Timeline timeline(parts, Endless::kOnce);
  std::string ticks;
  while (const auto tick = timeline.next())
    ticks += notation(*tick);
  EXPECT_EQ(ticks, "ab.ddgh");
  EXPECT_EQ(single_run_length(parts).ticks, 7U);
}

TEST(Timeline, TakesNoTimeOverHugeCounts) {
  constexpr int kHuge = std::numeric_limits<int>::max();
  Timeline timeline({timed('c', kHuge, 0, 0), timed('p', kHuge, kHuge, 3), timed('p', 1, 0, 1)});
  EXPECT_EQ(notation(timeline.next().value()), "d");
  timeline.skip(kForever);
  EXPECT_EQ(notation(timeline.next().value()), "g");
}

}  // namespace
}  // namespace triptych::test
