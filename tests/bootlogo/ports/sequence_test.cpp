// The two-logo state machine, on a board that records each call and what its panel shows.

#include <bootlogo/sequence.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <cstring>
#include <map>

#include "support/pictures.hpp"

namespace triptych::test {
namespace {

using testing::Each;
using testing::ElementsAre;
using testing::IsEmpty;

constexpr Size kPanel{160, 120};
constexpr Rgb kBackdrop = 0x203040;

class Sequence : public testing::Test {
 public:
  Sequence() {
    sequence.board = &hooks;
    sequence.context = this;
    sequence.screen = first.surface();
    sequence.second_buffer = second.surface().base;
    sequence.staging = {staging.data(), staging.size()};
    sequence.placement.background = kBackdrop;
    for (const std::uint32_t logo : {BOOTLOGO_LOGO_FIRST, BOOTLOGO_LOGO_SECOND})
      add_logo(logo);
  }

  static Image picture_of(std::uint32_t logo) {
    return noise({30 - static_cast<int>(logo), 20}, logo + 1);
  }
  static Image screen_of(std::uint32_t logo) {
    return on_screen(picture_of(logo), kPanel, kBackdrop);
  }
  static Image plain(Rgb color) { return on_screen(Image(), kPanel, color); }
  void add_logo(std::uint32_t logo) { files[logo] = bmp_file(picture_of(logo)); }

  int start(std::uint32_t mode = BOOTLOGO_MODE_NORMAL) {
    const bootlogo_plan plan = bootlogo_mode_plan(mode);
    return bootlogo_sequence_start(&sequence, &plan);
  }
  int next() { return bootlogo_sequence_next(&sequence); }
  int finish() { return bootlogo_sequence_finish(&sequence); }
  std::vector<std::string> take_calls() { return std::exchange(calls, {}); }

  /// Records a call, and returns whether it is to fail.
  bool called(const std::string& call) {
    calls.push_back(call);
    return ++call_count == failing_call || call == broken_hook;
  }
  std::string name_of(const void* buffer) const {
    return buffer == sequence.screen.base ? "first" : "second";
  }
  void glance() {
    if (level != 0 && (seen.empty() || seen.back() != memory[scanned]))
      seen.push_back(memory[scanned]);
  }

  static Sequence& self(void* context) { return *static_cast<Sequence*>(context); }

  static int read(void* context, std::uint32_t logo, bootlogo_area* file) {
    Sequence& board = self(context);
    if (board.called("read " + std::to_string(logo)))
      return -5;
    if (!board.files.contains(logo))
      return BOOTLOGO_ERR_NO_LOGO;
    const Bytes& bytes = board.files[logo];
    std::memcpy(file->base, bytes.data(), std::min(bytes.size(), file->size));
    file->size = bytes.size();
    return 0;
  }
  static int clean_cache(void* context, void* base, std::size_t size) {
    Sequence& board = self(context);
    EXPECT_EQ(size, kPanel.area() * 4);
    const std::string name = board.name_of(base);
    if (board.called("clean " + name))
      return -5;
    board.memory[name] = name == "first" ? board.first : board.second;
    board.glance();
    return 0;
  }
  static int set_base(void* context, void* base) {
    Sequence& board = self(context);
    if (board.called("base " + board.name_of(base)))
      return -5;
    board.scanned = board.name_of(base);
    board.glance();
    return 0;
  }
  static int wait_vsync(void* context) { return self(context).called("vsync") ? -5 : 0; }
  static int backlight(void* context, std::uint32_t level) {
    Sequence& board = self(context);
    if (board.called("backlight " + std::to_string(level)))
      return -5;
    board.level = level;
    board.glance();
    return 0;
  }

  bootlogo_board hooks = {read, clean_cache, set_base, wait_vsync, backlight};
  bootlogo_sequence sequence = {};
  std::map<std::uint32_t, Bytes> files;
  // Memory holds junk at power-on.
  Image first = noise(kPanel, 98);
  Image second = noise(kPanel, 99);
  Bytes staging = Bytes(4096);

  std::vector<std::string> calls;
  int call_count = 0;
  int failing_call = 0;
  std::string broken_hook;

  /// The buffers as the controller sees them, behind the cache.
  std::map<std::string, Image> memory;
  std::string scanned;
  std::uint32_t level = 0;
  /// Each picture that the lit panel has shown.
  std::vector<Image> seen;
};

TEST_F(Sequence, LightsThePanelOnlyAfterAWholeFrameOfTheFirstLogo) {
  EXPECT_EQ(start(), 0);
  EXPECT_THAT(
      calls, ElementsAre("read 0", "clean first", "base first", "vsync", "vsync", "backlight 255"));
  EXPECT_TRUE(seen == std::vector{screen_of(0)});
}

TEST_F(Sequence, DrawsTheSecondLogoOffScreenAndFlips) {
  start();
  take_calls();
  EXPECT_EQ(next(), 0);
  EXPECT_THAT(calls, ElementsAre("read 1", "clean second", "base second", "vsync"));
  EXPECT_TRUE(same_picture(first, screen_of(0)));
  EXPECT_TRUE(same_picture(second, screen_of(1)));
}

TEST_F(Sequence, CopiesBackBeforeItReturnsToTheFirstBuffer) {
  start();
  next();
  take_calls();
  EXPECT_EQ(finish(), 0);
  EXPECT_THAT(calls, ElementsAre("clean first", "base first", "vsync"));
  EXPECT_TRUE((seen == std::vector{screen_of(0), screen_of(1)}));
}

TEST_F(Sequence, HasNothingToCopyBackWithOneLogo) {
  files.erase(BOOTLOGO_LOGO_SECOND);
  start();
  take_calls();
  EXPECT_EQ(next(), BOOTLOGO_ERR_NO_LOGO);
  EXPECT_EQ(finish(), 0);
  EXPECT_THAT(calls, ElementsAre("read 1"));
  EXPECT_TRUE(same_picture(first, screen_of(0)));
}

TEST_F(Sequence, TakesTurnsBetweenTheBuffers) {
  add_logo(BOOTLOGO_LOGO_BOARD);
  start();
  next();
  take_calls();
  EXPECT_EQ(bootlogo_sequence_show(&sequence, BOOTLOGO_LOGO_BOARD), 0);
  EXPECT_EQ(finish(), 0);
  EXPECT_THAT(calls, ElementsAre("read 16", "clean first", "base first", "vsync"));
  EXPECT_TRUE((seen == std::vector{screen_of(0), screen_of(1), screen_of(16)}));
}

TEST_F(Sequence, NeedsOnlyAReadHookAndOneBuffer) {
  hooks = {.read = read};
  sequence.second_buffer = nullptr;
  EXPECT_THAT((std::vector{start(), next(), finish()}), Each(0));
  EXPECT_TRUE(same_picture(first, screen_of(1)));
}

TEST_F(Sequence, PlacesAndTurnsBothLogos) {
  sequence.placement = {3, 5, BOOTLOGO_START, BOOTLOGO_START, 90, kBackdrop};
  start();
  next();
  ASSERT_EQ(seen.size(), 2U);
  const Image upright = turned_clockwise(plain(kBackdrop), 90);
  for (const std::uint32_t logo : {0, 1})
    EXPECT_TRUE(
        same_picture(seen[logo], turned_clockwise(pasted(upright, picture_of(logo), 3, 5), 90)));
}

TEST_F(Sequence, LightsThePlainBackgroundWhenThereIsNoLogo) {
  files.clear();
  EXPECT_EQ(start(), BOOTLOGO_ERR_NO_LOGO);
  EXPECT_TRUE(seen == std::vector{plain(kBackdrop)});
}

TEST_F(Sequence, KeepsTheFirstLogoWhenTheSecondIsDamaged) {
  files[BOOTLOGO_LOGO_SECOND].resize(100);
  start();
  EXPECT_EQ(next(), BOOTLOGO_ERR_TRUNCATED);
  EXPECT_EQ(finish(), 0);
  EXPECT_TRUE(seen == std::vector{screen_of(0)});
}

TEST_F(Sequence, RefusesAFileLargerThanTheStagingArea) {
  sequence.staging.size = files[BOOTLOGO_LOGO_FIRST].size() - 1;
  EXPECT_EQ(start(), BOOTLOGO_ERR_STAGING);
}

TEST_F(Sequence, DrawsALogoThatIsInMemoryAlreadyUnlessItLiesInABuffer) {
  sequence.staging = {};
  hooks.read = [](void* context, std::uint32_t logo, bootlogo_area* file) {
    Bytes& bytes = self(context).files[logo];
    *file = {logo == 0 ? bytes.data() : self(context).sequence.second_buffer, bytes.size()};
    return 0;
  };
  EXPECT_EQ(start(), 0);
  EXPECT_EQ(next(), BOOTLOGO_ERR_OVERLAP);
  EXPECT_TRUE(seen == std::vector{screen_of(0)});
}

TEST_F(Sequence, RefusesAreasThatShareEvenOneByteAndTakesOnesThatTouch) {
  constexpr std::size_t kFrame = std::size_t{kPanel.width} * kPanel.height * 4;
  Bytes ram(3 * kFrame);
  std::array<std::size_t, 3> slots{0, 1, 2};
  hooks = {.read = read};
  do {
    // The lowest area moves up into the middle one, or the highest down into it, or neither.
    for (const std::size_t intruder : {0, 2, 3}) {
      const auto area = [&](std::size_t slot) {
        return ram.data() + slot * kFrame + (slot != intruder ? 0 : slot == 0 ? 1 : -1);
      };
      sequence.screen.base = area(slots[0]);
      sequence.second_buffer = area(slots[1]);
      sequence.staging = {area(slots[2]), kFrame};
      EXPECT_EQ(start(), intruder == 3 ? 0 : BOOTLOGO_ERR_OVERLAP);
      EXPECT_EQ(take_calls().size(), intruder == 3 ? 1U : 0U);
      finish();
    }
  } while (std::next_permutation(slots.begin(), slots.end()));
}

TEST_F(Sequence, RefusesStepsOutOfOrder) {
  const auto later_steps = [&] {
    return std::vector{next(), bootlogo_sequence_show(&sequence, 0),
                       bootlogo_sequence_text(&sequence, "x"),
                       bootlogo_sequence_progress(&sequence, 1), finish()};
  };
  EXPECT_THAT(later_steps(), Each(BOOTLOGO_ERR_ORDER));
  EXPECT_THAT(calls, IsEmpty());
  start();
  EXPECT_EQ(start(), BOOTLOGO_ERR_ORDER);
  finish();
  take_calls();
  EXPECT_THAT(later_steps(), Each(BOOTLOGO_ERR_ORDER));
  EXPECT_THAT(calls, IsEmpty());
  EXPECT_EQ(start(), 0);
}

TEST_F(Sequence, LeavesTheDisplayOffWhenItIsDescribedWrongly) {
  sequence.screen.stride = 1;
  EXPECT_EQ(start(), BOOTLOGO_ERR_SURFACE);
  EXPECT_EQ(scanned, "");
  hooks.read = nullptr;
  EXPECT_EQ(start(), BOOTLOGO_ERR_ARGUMENT);
}

TEST_F(Sequence, ShowsEachModesOwnLogoAndNoSecondOne) {
  for (const auto& [mode, logo, light] :
       {std::tuple{BOOTLOGO_MODE_RECOVERY, BOOTLOGO_LOGO_RECOVERY, 255U},
        {BOOTLOGO_MODE_FASTBOOT, BOOTLOGO_LOGO_FASTBOOT, 255U},
        {BOOTLOGO_MODE_CHARGER, BOOTLOGO_LOGO_CHARGER, 63U}}) {
    add_logo(logo);
    EXPECT_THAT((std::vector{start(mode), next(), finish()}),
                ElementsAre(0, BOOTLOGO_ERR_NO_LOGO, 0));
    EXPECT_TRUE(same_picture(seen.back(), screen_of(logo)));
    EXPECT_EQ(level, light);
  }
}

TEST_F(Sequence, FallsBackOnTheFirstLogoAndReportsOnlyDamage) {
  files[BOOTLOGO_LOGO_FASTBOOT] = {};
  EXPECT_EQ(start(BOOTLOGO_MODE_RECOVERY), 0);
  finish();
  EXPECT_EQ(start(BOOTLOGO_MODE_FASTBOOT), BOOTLOGO_ERR_EMPTY);
  EXPECT_TRUE(seen == std::vector{screen_of(0)});
}

TEST_F(Sequence, KeepsAnUnattendedBootDarkAndCleared) {
  for (const auto mode : {BOOTLOGO_MODE_ALARM, BOOTLOGO_MODE_WATCHDOG, BOOTLOGO_MODE_PANIC}) {
    first = noise(kPanel, mode);
    sequence.screen = first.surface();
    EXPECT_EQ(start(mode), 0);
    next();
    bootlogo_sequence_show(&sequence, 0);
    bootlogo_sequence_text(&sequence, "text");
    bootlogo_sequence_progress(&sequence, 50);
    finish();
    EXPECT_THAT(take_calls(),
                ElementsAre("clean first", "base first", "vsync", "vsync", "backlight 0"));
    EXPECT_TRUE(same_picture(first, plain(0)));
  }
}

TEST_F(Sequence, DrawsTextAndProgressOnTheBufferThatIsShowing) {
  start();
  next();
  take_calls();
  EXPECT_EQ(bootlogo_sequence_text(&sequence, "Updating"), 0);
  EXPECT_EQ(bootlogo_sequence_progress(&sequence, 40), 0);
  EXPECT_THAT(calls, ElementsAre("clean second", "clean second"));
  EXPECT_TRUE(same_picture(first, screen_of(0)));
  finish();
  ASSERT_EQ(seen.size(), 4U);
  EXPECT_TRUE(same_picture(first, seen.back()));
  EXPECT_THAT(first.pixels(), testing::Contains(kOpaque | 0xffffff));
}

TEST_F(Sequence, WritesInBlackOnALightBackground) {
  sequence.placement.background = 0xffffff;
  start();
  EXPECT_THAT(first.pixels(), testing::Not(testing::Contains(kOpaque)));
  bootlogo_sequence_text(&sequence, "Updating");
  EXPECT_THAT(first.pixels(), testing::Contains(kOpaque));
}

TEST_F(Sequence, StillTriesTheBacklightWhenTheSyncNeverComes) {
  broken_hook = "vsync";
  EXPECT_EQ(start(), BOOTLOGO_ERR_VSYNC);
  EXPECT_EQ(level, 0U);
  EXPECT_EQ(finish(), BOOTLOGO_ERR_VSYNC);
  EXPECT_TRUE(seen == std::vector{screen_of(0)});
}

struct HookFailure {
  int call;  ///< counted from 1, through a whole boot
  std::vector<int> results;
  std::vector<int> logos_seen;  ///< -1 is the plain background
  const char* buffer = "first";
};

class FailingHook : public Sequence, public testing::WithParamInterface<HookFailure> {};

TEST_P(FailingHook, IsNamedAndTheBootEndsWithALitPicture) {
  failing_call = GetParam().call;
  EXPECT_EQ((std::vector{start(), next(), finish()}), GetParam().results);
  std::vector<Image> wanted;
  for (const int logo : GetParam().logos_seen)
    wanted.push_back(logo < 0 ? plain(kBackdrop) : screen_of(logo));
  EXPECT_TRUE(seen == wanted) << testing::PrintToString(calls);
  EXPECT_EQ(scanned, GetParam().buffer);
  EXPECT_TRUE(same_picture(first, wanted.back()));
}

INSTANTIATE_TEST_SUITE_P(EachCall, FailingHook,
                         testing::Values(HookFailure{1, {BOOTLOGO_ERR_READ, 0, 0}, {-1, 1}},
                                         HookFailure{2, {BOOTLOGO_ERR_CACHE, 0, 0}, {1}},
                                         HookFailure{3, {BOOTLOGO_ERR_DISPLAY, 0, 0}, {1}},
                                         HookFailure{4, {BOOTLOGO_ERR_VSYNC, 0, 0}, {1}},
                                         HookFailure{5, {BOOTLOGO_ERR_VSYNC, 0, 0}, {1}},
                                         HookFailure{6, {BOOTLOGO_ERR_BACKLIGHT, 0, 0}, {1}},
                                         HookFailure{7, {0, BOOTLOGO_ERR_READ, 0}, {0}},
                                         HookFailure{8, {0, BOOTLOGO_ERR_CACHE, 0}, {0}},
                                         HookFailure{9, {0, BOOTLOGO_ERR_DISPLAY, 0}, {0}},
                                         HookFailure{10, {0, BOOTLOGO_ERR_VSYNC, 0}, {0, 1}},
                                         HookFailure{
                                             12, {0, 0, BOOTLOGO_ERR_DISPLAY}, {0, 1}, "second"},
                                         HookFailure{13, {0, 0, BOOTLOGO_ERR_VSYNC}, {0, 1}}),
                         [](const auto& test) { return "Call" + std::to_string(test.param.call); });

TEST_F(Sequence, ReturnsToTheKernelsBufferEvenIfTheLastCleanFails) {
  failing_call = 11;
  EXPECT_THAT((std::vector{start(), next(), finish()}), ElementsAre(0, 0, BOOTLOGO_ERR_CACHE));
  EXPECT_EQ(scanned, "first");
  EXPECT_TRUE(same_picture(first, screen_of(1)));
}

TEST(Modes, HaveTheNamesThatAndroidUses) {
  std::uint32_t mode = 0;
  for (const char* name :
       {"normal", "recovery", "fastboot", "charger", "alarm", "watchdog", "panic"}) {
    EXPECT_STREQ(bootlogo_mode_name(mode), name);
    EXPECT_EQ(bootlogo_mode_from_name(name), mode++);
  }
  EXPECT_EQ(bootlogo_mode_name(mode), nullptr);
  EXPECT_EQ(bootlogo_mode_plan(mode).second_logo, BOOTLOGO_LOGO_SECOND);
  for (const char* name : {"", "norm", "recovery2", static_cast<const char*>(nullptr)})
    EXPECT_EQ(bootlogo_mode_from_name(name), -1);
}

}  // namespace
}  // namespace triptych::test
