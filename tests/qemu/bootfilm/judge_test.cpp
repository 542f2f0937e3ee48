#include "qemu/bootfilm/judge.hpp"

#include <gmock/gmock.h>

#include "qemu/bootfilm/timeline.hpp"
#include "support/pictures.hpp"

namespace triptych::qemu {
namespace {

using testing::HasSubstr;

class JudgeTest : public testing::Test {
 protected:
  /// Each picture lasts one second and ten frames.
  static Film film_of(const std::vector<Image>& pictures, std::vector<Mark> marks = {}) {
    Film film{.marks = std::move(marks)};
    for (const Image& picture : pictures)
      film.shots.push_back({picture, film.seconds++, 10});
    return film;
  }

  Verdict verdict_on(const std::vector<Image>& pictures, const JudgeOptions& options = {}) const {
    return judge(film_of(pictures), stages, options);
  }

  static Image half_and_half(const Image& top, const Image& bottom) {
    Image mixed = bottom;
    std::copy_n(top.pixels().begin(), top.pixels().size() / 2, mixed.pixels().begin());
    return mixed;
  }

  const Size size{16, 8};
  const Image firmware = test::noise(size, 1), loader = test::noise(size, 2);
  const Image kernel = test::noise(size, 3), first = test::noise(size, 4);
  const Image second = test::noise(size, 5), black{size};
  const std::vector<Expected> stages{showing("loader", {loader}), showing("kernel", {kernel}),
                                     showing("animation", {first, second})};
};

TEST_F(JudgeTest, PassesEachStageInOrderWhateverTheFirmwareShowed) {
  const Verdict verdict = verdict_on({black, firmware, loader, kernel, first, second, first});
  EXPECT_TRUE(verdict.is_unbroken());
  EXPECT_EQ(verdict.frames, 50);
  EXPECT_EQ(verdict.stages[0].seconds, 2);
  EXPECT_EQ(verdict.stages[1].seconds, 3);
  EXPECT_EQ(verdict.stages[2].seconds, 4);
}

TEST_F(JudgeTest, CountsBlackFrames) {
  const Verdict verdict = verdict_on({loader, black, kernel, first, black});
  EXPECT_EQ(verdict.black, 20);
  EXPECT_FALSE(verdict.is_unbroken());
}

TEST_F(JudgeTest, OneWrongPixelIsForeign) {
  Image marked = kernel;
  marked.at(3, 3) ^= 1;
  const Verdict verdict = verdict_on({loader, kernel, marked, first});
  EXPECT_EQ(verdict.foreign, 10);
  EXPECT_FALSE(verdict.is_unbroken());
}

TEST_F(JudgeTest, AnotherModeIsForeign) {
  EXPECT_EQ(verdict_on({loader, test::noise({8, 16}, 2), kernel, first}).foreign, 10);
}

TEST_F(JudgeTest, AnEarlierPictureThatReturnsIsForeign) {
  EXPECT_EQ(verdict_on({loader, kernel, loader, kernel, first}).foreign, 10);
}

TEST_F(JudgeTest, AStageThatDrawsNothingNeverAppears) {
  const Film film = film_of({loader, first}, {{"loader", 0}, {"kernel", 0.5}, {"animation", 1}});
  const Verdict verdict = judge(film, stages);
  EXPECT_EQ(verdict.stages[1].seconds, std::nullopt);
  EXPECT_FALSE(verdict.is_unbroken());
  EXPECT_THAT(timeline_text(film, verdict), HasSubstr("never  kernel"));
}

TEST_F(JudgeTest, AFrameCaughtBetweenTwoPicturesIsNoBreak) {
  const Verdict verdict = verdict_on(
      {loader, half_and_half(kernel, loader), kernel, first, half_and_half(second, first), first});
  EXPECT_EQ(verdict.changing, 20);
  EXPECT_TRUE(verdict.is_unbroken());
}

TEST_F(JudgeTest, AHalfClearedFrameIsForeign) {
  EXPECT_EQ(verdict_on({loader, half_and_half(black, loader), kernel, first}).foreign, 10);
}

TEST_F(JudgeTest, AStageThatDrawsOnlyHalfNeverAppears) {
  EXPECT_FALSE(verdict_on({loader, half_and_half(kernel, loader), first}).is_unbroken());
}

TEST_F(JudgeTest, StagesWithOnePictureAppearWhenTheyAnnounceThemselves) {
  const Film film = film_of({loader}, {{"loader", 0.1}, {"kernel", 0.6}, {"ready", 0.9}});
  const Verdict verdict = judge(film, {showing("loader", {loader}), showing("kernel", {loader})});
  EXPECT_EQ(timeline_text(film, verdict),
            "   0.00 s  loader\n"
            "   0.60 s  kernel     the same picture\n"
            "   0.90 s  ready\n"
            "10 frames from the first logo on: 0 black, 0 foreign\n");
}

TEST_F(JudgeTest, AClearedScreenIsNotTakenForTheAnimationsBlackFrame) {
  const Film film = film_of({loader, black, kernel, black, first},
                            {{"loader", 0}, {"kernel", 2.1}, {"animation", 3.1}});
  const Verdict verdict = judge(film, {stages[0], stages[1], showing("animation", {black, first})});
  EXPECT_EQ(verdict.black, 10);
  EXPECT_EQ(verdict.stages[2].seconds, 3);
}

TEST_F(JudgeTest, AnAllowedGapExcusesNoLaterBreak) {
  const Verdict verdict = verdict_on({loader, firmware, black, kernel, black, first}, {"kernel"});
  EXPECT_EQ(verdict.gap, 20);
  EXPECT_EQ(verdict.black, 10);
  EXPECT_EQ(verdict.foreign, 0);
}

}  // namespace
}  // namespace triptych::qemu
