#include "animation/play/player.hpp"

#include <atomic>
#include <random>
#include <thread>

#include "lib/animation/fixtures.hpp"

namespace triptych::test {
namespace {

std::string next_letters(Player& player, int ticks) {
  std::string letters;
  while (ticks-- > 0 && player.next())
    letters += letter_of(player);
  return letters;
}

struct Warnings {
  std::vector<std::string> lines;
  PlayerOptions options{.on_warning = [this](std::string_view line) { lines.emplace_back(line); }};
};

TEST(Player, HoldsThePictureThroughPausesAndAtTheEnd) {
  Player player(loaded(lettered_zip("2 2 30\np 2 2 ab\nc 1 0 c\n", {"ab", "c"})));
  EXPECT_EQ(next_letters(player, 99), "abbbabbbc");
  EXPECT_EQ(letter_of(player), 'c');
}

TEST(Player, SkipsABadFrameAndWarnsOnce) {
  Warnings warnings;
  Player player(loaded(lettered_zip("2 2 30\np 0 0 !a!b\n", {"!a!b"})), warnings.options);
  EXPECT_EQ(next_letters(player, 6), "ababab");
  EXPECT_THAT(warnings.lines, ElementsAre(StartsWith("boot.zip: !a!b/000.png: "),
                                          StartsWith("boot.zip: !a!b/002.png: ")));
}

TEST(Player, DoesNotSpinOnPartsThatShowNothing) {
  Warnings warnings;
  Player player(loaded(lettered_zip("2 2 30\np 0 0 none\nc 0 9 !\np 1 0 a\nc 2000000000 0 !\n"
                                    "p 1 0 b\np 0 0 none\n",
                                    {"!", "a", "b"})),
                warnings.options);
  EXPECT_EQ(next_letters(player, 3), "abb");
  EXPECT_EQ(player.idle_ticks(), kForever);
  player.request_exit();
  EXPECT_FALSE(player.next());
}

TEST(Player, FadesEachFrameFurtherTowardsThePartsColour) {
  const Image frames[] = {noise({9, 5}, 1), noise({9, 5}, 2)};
  ZipBuilder zip = lettered_zip("9 5 30\nf 0 0 p 4 #20c060\n", {});
  Player player(loaded(zip.add("p/0", png_of(frames[0])).add("p/1", png_of(frames[1]))));
  ASSERT_TRUE(player.next());
  player.request_exit();
  for (int step = 1; step <= 4; ++step) {
    ASSERT_TRUE(player.next());
    const Image faded = faded_to(frames[step % 2], 0x20c060, step / 4.0);
    EXPECT_TRUE(same_picture(drawn(player.scene(), {13, 9}), on_screen(faded, {13, 9}, 0x20c060),
                             step == 4 ? 0 : 1));
  }
  EXPECT_FALSE(player.next());
}

Image noise_with_alpha(Size size, unsigned seed) {
  Image picture = noise(size, seed);
  std::mt19937 random(seed);
  for (Pixel& pixel : picture.pixels())
    pixel &= random() << 24 | (random() % 2 == 0 ? 0xffffff : 0x1f1f1f);
  return picture;
}

TEST(Player, TrimsFramesAndBlendsThemOverThePartsColour) {
  const Image frame = noise_with_alpha({6, 4}, 3);
  ZipBuilder zip = lettered_zip("12 8 30\np 1 0 p #804020\n", {});
  zip.add("p/0", png_of(frame)).add("p/1", png_of(frame)).add("p/2", png_of(frame));
  Player player(loaded(zip.add_text("p/trim.txt", "6x4+5+1\n3x8+0+0\nbad\n")));
  for (const Rect& place : {Rect{5, 1, 6, 4}, Rect{0, 0, 3, 8}, Rect{0, 0, 12, 8}}) {
    ASSERT_TRUE(player.next());
    const Image expected =
        pasted(Image({17, 11}, 0xff804020), stretched_to(over_color(frame, 0x804020), place.size()),
               2 + place.x, 1 + place.y);
    EXPECT_TRUE(same_picture(drawn(player.scene(), {17, 11}), expected, place.x == 5 ? 0 : 1));
  }
}

TEST(Player, MovesDynamicColoursFromStartToEndOfTheNamedPart) {
  const Image frame = noise_with_alpha({40, 30}, 4);
  ZipBuilder zip = lettered_zip(
      "40 30 30\ndynamic_colors b #c80000 #00c800 #0000c8 #646464 1 3\n"
      "p 1 0 a\np 1 0 b\np 1 0 a\n",
      {});
  for (const char* name : {"a/0", "b/0", "b/1", "b/2", "b/3", "b/4"})
    zip.add(name, png_of(frame));
  const Palette own{0xc80000, 0x00c800, 0x0000c8, 0x646464};
  const Palette halfway{0x646400, 0x006464, 0x640064, 0x323232};
  const Palette users{0x00c800, 0x0000c8, 0xc80000, 0x000000};
  Player plain(loaded(zip));
  Player themed(loaded(zip), {.user_colors = users});
  for (const Palette& colors : {own, own, own, halfway, users, users, users}) {
    ASSERT_TRUE(plain.next() && themed.next());
    EXPECT_TRUE(same_picture(*plain.scene().picture, weighted_colors(frame, own), 1));
    EXPECT_TRUE(same_picture(*themed.scene().picture, weighted_colors(frame, colors), 1));
  }
}

TEST(Player, RaisesProgressByOneAFrameInTheLastPart) {
  Player player(loaded(lettered_zip("2 2 30 1\np 2 0 a\np 0 0 b\n", {"a", "b"})));
  EXPECT_TRUE(player.shows_progress());
  player.set_progress(3);
  for (const int percent : {-1, -1, 1, 2, 3, 3}) {
    ASSERT_TRUE(player.next());
    EXPECT_EQ(player.scene().percent.value_or(-1), percent);
  }
  EXPECT_EQ(player.idle_ticks(), kForever);
  player.set_progress(5);
  EXPECT_EQ(player.idle_ticks(), 0U);
}

TEST(Player, CuesAudioOnEachPartsFirstPassOnly) {
  ZipBuilder zip = lettered_zip("2 2 30\np 2 0 ab\np 1 0 c\np 1 0 ab\n", {"ab", "c"});
  Player player(loaded(zip.add_text("ab/audio.wav", "RIFF")));
  std::string cues;
  while (player.next()) {
    cues += letter_of(player);
    if (player.starts_audio())
      cues += text_of(player.audio()());
  }
  EXPECT_EQ(cues, "aRIFFbabcaRIFFb");
}

TEST(Player, KnowsHowLongThePictureStays) {
  Player player(
      loaded(lettered_zip("2 2 30\np 1 5 aaabcc\np 100 1 dd\nc 0 0 e\n", {"aaabcc", "dd", "e"})));
  const std::pair<char, std::uint64_t> stays[] = {
      {'a', 2}, {'b', 0}, {'c', 6}, {'d', 299}, {'e', kForever}};
  for (const auto& [letter, idle] : stays) {
    ASSERT_TRUE(player.next());
    EXPECT_EQ(letter_of(player), letter);
    EXPECT_EQ(player.idle_ticks(), idle);
    player.skip(idle);
  }
  player.request_exit();
  EXPECT_FALSE(player.next());
}

// An endless part of frames that differ in one pixel, or not at all, and a count of the decodes.
Animation counting_loop(int frames, bool differ, std::atomic<int>& decodes) {
  Animation animation = loaded(lettered_zip("64 64 30\np 0 0 a\n", {"a"}));
  const auto generate = [&decodes, differ](std::size_t frame, Image& picture) {
    ++decodes;
    picture = Image({64, 64});
    picture.at(0, 0) |= 'a' + (differ ? frame : 0);
  };
  animation.parts[0].clip =
      std::make_shared<Clip>(Clip{.frames = std::vector<Frame>(frames), .generate = generate});
  return animation;
}

TEST(Player, StopsDecodingALoopWhoseChangesFitTheCache) {
  for (const auto& [budget, expected] : {std::pair{4096U, 4}, std::pair{0U, 12}}) {
    std::atomic<int> decodes = 0;
    Player player(counting_loop(3, true, decodes), {.cache_bytes = budget, .workers = 0});
    EXPECT_EQ(next_letters(player, 12), "abcabcabcabc");
    EXPECT_EQ(decodes, expected);
    EXPECT_TRUE(player.scene().changed == (Rect{0, 0, 1, 1}));
  }
}

TEST(Player, KeepsNothingOfALoopFarTooLongForTheCache) {
  std::atomic<int> decodes = 0;
  Player player(counting_loop(100, true, decodes), {.cache_bytes = 2000, .workers = 0});
  next_letters(player, 200);
  EXPECT_EQ(decodes, 200);
}

TEST(Player, SleepsThroughALoopOnceItsFramesProveAlike) {
  std::atomic<int> decodes = 0;
  Player player(counting_loop(3, false, decodes));
  next_letters(player, 4);
  EXPECT_EQ(player.idle_ticks(), kForever);
}

TEST(Player, DecodesAheadOnWorkersUnlessTheyAreHeldBack) {
  for (const bool is_held : {false, true}) {
    std::atomic<int> decodes = 0;
    Player player(counting_loop(3, true, decodes), {.workers = 2, .holds_workers_back = is_held});
    ASSERT_TRUE(player.next());
    if (is_held) {
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
      EXPECT_EQ(decodes, 1);
      player.decode_ahead();
    }
    for (int waited = 0; decodes < 3 && waited < 60'000; ++waited)
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    EXPECT_GE(decodes, 3);
    EXPECT_EQ(next_letters(player, 5), "bcabc");
  }
}

// The timeline alone says which letter belongs to each tick.
TEST(Player, ShowsTheSameWithAnyWorkersCacheAndSleep) {
  const std::string folders[] = {"aabccd", "eee", "fgfghh"};
  std::mt19937 random(5);
  for (int round = 0; round < 150; ++round) {
    std::string text = "2 2 30\n";
    for (int part = 0; part < 3; ++part) {
      const auto dice = random();
      text += fmt::format("{} {} {} {} 3\n", "pcf"[dice % 3], dice / 3 % 4, dice / 12 % 3,
                          folders[dice / 36 % 3]);
    }
    ZipBuilder zip = lettered_zip(text, {});
    for (const std::string& folder : folders) {
      for (std::size_t i = 0; i < folder.size(); ++i) {
        Bytes file = letter_frame(folder[i]);
        file.resize(file.size() + random() % 2);  // the same pixels, but not always the same file
        zip.add(fmt::format("{}/{}", folder, i), file);
      }
    }
    const Animation animation = loaded(zip);
    Timeline timeline(timing_of(animation));
    Player player(animation, {.cache_bytes = random() % 1000, .workers = round % 4});
    const std::uint64_t exit_at = random() % 60;
    std::uint64_t asleep = 0;
    char expected = '-';
    for (std::uint64_t shown = 0;; ++shown) {
      if (shown == exit_at) {
        timeline.request_exit();
        player.request_exit();
      }
      const std::optional<Tick> tick = timeline.next();
      if (asleep > 0) {
        ASSERT_TRUE(tick) << text;
        --asleep;
      } else {
        ASSERT_EQ(player.next(), tick.has_value()) << text;
        if (!tick)
          break;
        ASSERT_TRUE(player.tick() == *tick) << text;
        asleep = std::min({player.idle_ticks(), random() % 9, exit_at - shown - 1});
        player.skip(asleep);
      }
      expected = tick->is_pause ? expected : animation.parts[tick->part].path[tick->frame];
      ASSERT_EQ(letter_of(player), expected) << text << "at tick " << shown;
    }
  }
}

TEST(Player, LetsAnotherThreadReadAudioWhileItPlays) {
  ZipBuilder zip = lettered_zip("2 2 30\np 0 0 abcdef\n", {"abcdef"});
  Player player(loaded(zip.add_text("abcdef/audio.wav", "RIFF")), {.cache_bytes = 0, .workers = 2});
  ASSERT_TRUE(player.next());
  const std::jthread listener([audio = player.audio()] {
    for (int i = 0; i < 200; ++i)
      EXPECT_EQ(text_of(audio()), "RIFF");
  });
  for (int pass = 0; pass < 40; ++pass)
    EXPECT_EQ(next_letters(player, 6), "bcdefa");
}

}  // namespace
}  // namespace triptych::test
