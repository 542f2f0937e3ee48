#include "bootanimation/playback.hpp"

#include <gtest/gtest.h>

#include "userspace/zips.hpp"

namespace triptych::test {
namespace {

using namespace std::chrono_literals;

constexpr Time kStart = Time() + 1000s;

Animation sample_animation(int fps, std::string_view parts) {
  return load_animation(std::make_shared<Archive>(sample_zip(fps, parts).bytes(), "sample.zip"));
}

struct Started : Playback {
  Started(int fps, std::string_view parts) : Playback(sample_animation(fps, parts), {}) {
    start(kStart);
  }
  bool shows(unsigned frame) const { return *player().scene().picture == sample_frame(frame); }
};

TEST(Pacer, AnHourAtThirtyFramesASecondTakesAnHour) {
  Pacer pacer;
  pacer.restart(kStart, 30);
  for (int tick = 0; tick < 30 * 3600; ++tick)
    pacer.advance(1, 30);
  EXPECT_EQ(pacer.due(0), kStart + 1h);
}

TEST(Pacer, ATickHasBegunFromItsDeadlineOn) {
  Pacer pacer;
  pacer.restart(kStart, 7);
  pacer.advance(3, 7);
  for (std::uint64_t ahead = 1; ahead < 30; ++ahead) {
    EXPECT_EQ(pacer.ticks_begun(pacer.due(ahead)), ahead);
    EXPECT_EQ(pacer.ticks_begun(pacer.due(ahead) - 1ns), ahead - 1);
  }
  EXPECT_EQ(pacer.due(kForever), Time::max());
}

TEST(Pacer, ANewRateCountsFromTheTickThatHasIt) {
  Pacer pacer;
  pacer.restart(kStart, 10);
  pacer.advance(3, 50);
  EXPECT_EQ(pacer.due(1), kStart + 320ms);
}

TEST(Playback, WakingLateDoesNotMoveTheFramesThatFollow) {
  Started playback(20, "p 0 0 a");
  for (int tick = 1; tick <= 100; ++tick) {
    ASSERT_EQ(playback.next_change(), kStart + tick * 50ms);
    ASSERT_FALSE(playback.advance(kStart + tick * 50ms - 1ns));
    ASSERT_TRUE(playback.advance(kStart + tick * 50ms + 30ms));
    ASSERT_TRUE(playback.shows(tick % 3 + 1));
  }
}

TEST(Playback, CatchesUpAfterAShortStallAndGoesOnAfterALongOne) {
  Started playback(10, "p 0 0 a");
  int frames = 0;
  while (playback.advance(kStart + 550ms))
    ++frames;
  EXPECT_EQ(frames, 5);
  EXPECT_TRUE(playback.advance(kStart + 1h));
  EXPECT_EQ(playback.next_change(), kStart + 1h + 100ms);
}

TEST(Playback, SleepsThroughAPauseAndEndsOnTime) {
  Started playback(10, "p 1 20 b\np 1 0 a");
  ASSERT_TRUE(playback.advance(kStart + 100ms));
  EXPECT_EQ(playback.next_change(), kStart + 2200ms);
  EXPECT_FALSE(playback.advance(kStart + 1234ms));
  EXPECT_EQ(playback.next_change(), kStart + 2200ms);
  for (const auto time : {2200ms, 2300ms, 2400ms})
    EXPECT_TRUE(playback.advance(kStart + time));
  EXPECT_FALSE(playback.has_ended());
  EXPECT_FALSE(playback.advance(kStart + 2500ms));
  EXPECT_TRUE(playback.has_ended());
  EXPECT_EQ(playback.ticks(), 25U);
}

TEST(Playback, QuitEndsAPPartAtOnceAtAnyMoment) {
  for (auto time = 0ms; time < 12s; time += 250ms) {
    Started playback(1, "p 0 2 a\nc 1 0 b");
    for (Time step = kStart; step <= kStart + time; step += 250ms)
      playback.advance(step);
    playback.quit(kStart + time);
    ASSERT_LE(playback.next_change(), kStart + time);
    ASSERT_TRUE(playback.advance(kStart + time));
    EXPECT_TRUE(playback.shows(4));
    EXPECT_EQ(playback.next_change(), kStart + time + 1s);
  }
}

TEST(Playback, QuitLeavesACPartItsPace) {
  Started playback(10, "c 0 0 a");
  playback.quit(kStart + 10ms);
  EXPECT_EQ(playback.next_change(), kStart + 100ms);
  for (const auto time : {100ms, 200ms, 300ms})
    playback.advance(kStart + time);
  EXPECT_TRUE(playback.has_ended());
  EXPECT_TRUE(playback.shows(3));
}

TEST(Playback, QuitEndsAQuickAnimationAsItsLastFrameComes) {
  Started playback(50, "c 0 0 a");
  playback.quit(kStart + 1ms);
  ASSERT_TRUE(playback.advance(kStart + 20ms));
  EXPECT_FALSE(playback.has_ended());
  ASSERT_TRUE(playback.advance(kStart + 40ms));
  EXPECT_TRUE(playback.shows(3));
  EXPECT_TRUE(playback.has_ended());
}

TEST(Playback, AStillPictureNeedsNoWakingUntilQuit) {
  const Bytes zip = zip_of("40 30 60\nc 0 0 a\n", {{"a", {sample_frame(1)}}}).bytes();
  Playback playback(load_animation(std::make_shared<Archive>(zip, "still.zip")), {});
  playback.start(kStart);
  EXPECT_EQ(playback.next_change(), Time::max());
  playback.quit(kStart + 1h);
  EXPECT_LE(playback.next_change(), kStart + 1h + 17ms);
  playback.advance(playback.next_change());
  EXPECT_TRUE(playback.has_ended());
}

}  // namespace
}  // namespace triptych::test
