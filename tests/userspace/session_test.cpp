#include "bootanimation/session.hpp"

#include <gmock/gmock.h>

#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "control/client.hpp"
#include "display/memory_screen.hpp"
#include "userspace/zips.hpp"

namespace triptych::test {
namespace {

/// Two screens of different sizes, and a script that is run before each of the loop's steps.
struct ScriptedSeat : Seat {
  const std::vector<Screen*>& screens() const override { return connected; }
  std::string obstacle() const override { return "nothing is plugged in"; }
  void watch(Waiter& waiter) const override {
    waiter.wake_by(Clock::now() + std::chrono::milliseconds(2));
  }
  News update(const Waiter&) override { return script(++steps); }

  MemoryScreen large{{320, 240}};
  MemoryScreen small{{101, 51}};
  std::vector<Screen*> connected{&large, &small};
  std::function<News(int step)> script = [](int) { return News::kNone; };
  int steps = 0;
};

class SessionTest : public testing::Test {
 protected:
  // `Controls` blocks signals for good, and other tests start programs from this thread.
  SessionTest() { ::sigprocmask(SIG_SETMASK, nullptr, &mask_); }
  ~SessionTest() override { ::sigprocmask(SIG_SETMASK, &mask_, nullptr); }

  Ending play(const ZipBuilder& zip, const std::string& commands = "") {
    Controls controls("", fifo_);
    write_to_fifo(fifo_, commands);
    const Animation animation = load_animation(std::make_shared<Archive>(zip.bytes(), "boot.zip"));
    return Session(animation, options_, {}, seat_, controls).run([this] { ++announcements_; });
  }

  /// How many pixels of the large screen the status has changed, left and right of the middle.
  std::pair<int, int> lit_pixels() const {
    const Image plain = on_screen(sample_frame(5), {320, 240});
    std::pair<int, int> lit;
    for (int y = 0; y < 240; ++y) {
      for (int x = 0; x < 320; ++x) {
        if (seat_.large.picture().at(x, y) == 0xffffffff && plain.at(x, y) != 0xffffffff)
          ++(x < 160 ? lit.first : lit.second);
      }
    }
    return lit;
  }

  sigset_t mask_{};
  TempDir folder_;
  std::string fifo_ = folder_ / "fifo";
  PlayOptions options_;
  ScriptedSeat seat_;
  int announcements_ = 0;
};

TEST_F(SessionTest, EndsWithTheLastFrameCentredOnEachScreenEvenWhenFramesAreLeftOut) {
  const Time start = Clock::now();
  EXPECT_EQ(play(sample_zip(1000, "p 20 0 a\np 1 0 b")), Ending::kPicture);
  EXPECT_GE(Clock::now() - start, std::chrono::milliseconds(62));
  for (const MemoryScreen* screen : {&seat_.large, &seat_.small})
    EXPECT_TRUE(same_picture(screen->picture(), on_screen(sample_frame(5), screen->size())));
  EXPECT_EQ(announcements_, 1);
}

TEST_F(SessionTest, TheBarFillsFromTheLeftOrWhenNegativeFromTheRight) {
  play(sample_zip(100, "c 1 0 b"), "PROGRESS 40");
  EXPECT_GT(lit_pixels().first, lit_pixels().second);
  play(sample_zip(100, "c 1 0 b"), "PROGRESS -40");
  EXPECT_LT(lit_pixels().first, lit_pixels().second);
}

TEST_F(SessionTest, AMessageIsDrawnAndAnEmptyOneTakesItAway) {
  play(sample_zip(100, "c 1 0 b"), "MSG HHHH");
  EXPECT_GT(lit_pixels().first, 0);
  seat_.script = [this](int step) {
    if (step == 2)
      write_to_fifo(fifo_, "MSG\nQUIT");
    return Seat::News::kNone;
  };
  seat_.steps = 0;
  play(sample_zip(100, "c 0 0 b"), "MSG HHHH");
  EXPECT_EQ(lit_pixels(), std::pair(0, 0));
}

TEST_F(SessionTest, AMessageIsInTheGivenFontUnlessThatCannotBeRead) {
  options_.font = folder_ / "font.hex";
  play(sample_zip(100, "c 1 0 b"), "MSG HH");
  EXPECT_GT(lit_pixels().first, 0);
  write_file(options_.font, bytes_of("0048:" + std::string(32, '0') + '\n'));
  play(sample_zip(100, "c 1 0 b"), "MSG HH");
  EXPECT_EQ(lit_pixels(), std::pair(0, 0)) << "this font's H is blank";
}

TEST_F(SessionTest, WaitsForAFirstScreenAndStartsWithTheFirstFrame) {
  options_.wait_seconds = 600;
  seat_.connected.clear();
  seat_.script = [this](int step) {
    if (step == 20)
      seat_.connected = {&seat_.small};
    return step > 20 ? Seat::News::kConsoleTaken : Seat::News::kOtherScreens;
  };
  EXPECT_EQ(play(sample_zip(1000, "p 1 0 a")), Ending::kConsole);
  EXPECT_TRUE(same_picture(seat_.small.picture(), on_screen(sample_frame(1), {101, 51})));
}

TEST_F(SessionTest, WithNoScreenItGivesUpOrQuits) {
  seat_.connected.clear();
  options_.wait_seconds = 0;
  EXPECT_THAT([&] { play(sample_zip(30, "p 0 0 a")); },
              testing::ThrowsMessage<Error>(testing::StrEq("nothing is plugged in")));
  options_.wait_seconds = 600;
  EXPECT_EQ(play(sample_zip(1, "c 1000 0 a"), "QUIT"), Ending::kPicture);
  EXPECT_EQ(announcements_, 0);
}

TEST_F(SessionTest, ATimeoutOutlastsTheAnimationAndGivesTheConsoleBack) {
  options_.timeout_seconds = 1;
  EXPECT_EQ(play(sample_zip(1000, "p 1 0 a")), Ending::kConsole);
  EXPECT_EQ(play(sample_zip(30, "c 1000000 0 a"), "QUIT"), Ending::kPicture);
}

}  // namespace
}  // namespace triptych::test
