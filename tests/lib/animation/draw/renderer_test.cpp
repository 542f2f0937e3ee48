#include "animation/draw/renderer.hpp"

#include <random>

#include "lib/animation/fixtures.hpp"

namespace triptych::test {
namespace {

Scene scene_of(const Image& picture, Size box, Rgb background = 0x203040) {
  return {.picture = &picture, .box = box, .place = whole(box), .background = background};
}

TEST(Renderer, CentresAndCropsTheBoxInEveryRotation) {
  const Image picture = noise({37, 21}, 1);
  for (const Size screen : {Size{64, 40}, Size{20, 50}, Size{12, 6}}) {
    for (const int degrees : {0, 90, 180, 270}) {
      const Image expected = turned_clockwise(on_screen(picture, screen, 0x203040), degrees);
      EXPECT_TRUE(same_picture(
          drawn(scene_of(picture, picture.size()), expected.size(), {}, Fit::kCenter, degrees),
          expected));
    }
  }
}

TEST(Renderer, StretchesAFrameBilinearlyOverTheBox) {
  const Image picture = noise({23, 17}, 2);
  for (const Size box : {Size{46, 34}, Size{61, 17}, Size{23, 40}, Size{9, 5}, Size{1, 1}})
    EXPECT_TRUE(same_picture(drawn(scene_of(picture, box), {64, 48}),
                             on_screen(stretched_to(picture, box), {64, 48}, 0x203040), 2));
}

TEST(Renderer, FitsTheBoxToTheScreen) {
  const Image picture = noise({20, 10}, 3);
  const std::pair<Fit, Size> fits[] = {{Fit::kCenter, {20, 10}},
                                       {Fit::kShrink, {20, 10}},
                                       {Fit::kContain, {60, 30}},
                                       {Fit::kCover, {100, 50}},
                                       {Fit::kStretch, {60, 50}}};
  for (const auto& [fit, size] : fits)
    EXPECT_TRUE(same_picture(drawn(scene_of(picture, {20, 10}), {60, 50}, {}, fit),
                             on_screen(stretched_to(picture, size), {60, 50}, 0x203040), 2));
}

TEST(Renderer, ScalesATrimWithItsBox) {
  const Image picture = noise({5, 4}, 4);
  Scene scene = scene_of(picture, {20, 10}, 0);
  scene.place = {11, 3, 5, 4};
  EXPECT_TRUE(same_picture(drawn(scene, {60, 50}, {}, Fit::kContain),
                           pasted(Image({60, 50}), stretched_to(picture, {15, 12}), 33, 19), 2));
}

TEST(Renderer, AveragesWhenFittingShrinksALot) {
  const Image picture = noise({96, 48}, 8);
  for (const int factor : {2, 3, 16}) {
    Image means({96 / factor, 48 / factor});
    for (int i = 0; i < std::ssize(means.pixels()); ++i) {
      const int left = i % means.width() * factor;
      const int top = i / means.width() * factor;
      for (const int shift : {0, 8, 16}) {
        Pixel sum = factor * factor / 2;
        for (int at = 0; at < factor * factor; ++at)
          sum += picture.at(left + at % factor, top + at / factor) >> shift & 0xff;
        means.pixels()[i] |= sum / (factor * factor) << shift;
      }
    }
    EXPECT_TRUE(same_picture(
        drawn(scene_of(picture, picture.size()), means.size(), {}, Fit::kContain), means));
  }
  const Image white({101, 50}, 0xffffffff);  // whose last blocks are not whole
  EXPECT_TRUE(same_picture(drawn(scene_of(white, white.size()), {6, 3}, {}, Fit::kStretch),
                           Image({6, 3}, 0xffffffff)));
}

// In every format and rotation, on a screen of 75 rows.
void expect_what_the_core_draws(const Image& picture, std::uint32_t width, std::uint32_t stride,
                                std::uint32_t flags) {
  const bootlogo_surface pixels = picture.surface();
  bootlogo_image image{};
  ASSERT_EQ(bootlogo_open_pixels(&image, &pixels), 0);
  for (const std::uint32_t format :
       {BOOTLOGO_RGB565, BOOTLOGO_BGR565, BOOTLOGO_XRGB1555, BOOTLOGO_RGB888, BOOTLOGO_BGR888,
        BOOTLOGO_XRGB8888, BOOTLOGO_XBGR8888, BOOTLOGO_XRGB2101010}) {
    for (const int degrees : {0, 90, 180, 270}) {
      Bytes actual(std::size_t{stride} * 75, 0x5a);
      Bytes expected = actual;
      Renderer(Fit::kCenter, degrees)
          .draw({actual.data(), width, 75, stride, format}, scene_of(picture, picture.size()));
      const bootlogo_surface surface{expected.data(), width, 75, stride, format};
      const bootlogo_placement placement{
          .rotation = static_cast<std::uint32_t>(degrees), .background = 0x203040, .flags = flags};
      ASSERT_EQ(bootlogo_draw(&surface, &image, &placement), 0);
      EXPECT_TRUE(actual == expected) << format << " turned by " << degrees;
    }
  }
}

TEST(Renderer, WritesEveryFormatAsTheCoreDoesAndNeverThePadding) {
  expect_what_the_core_draws(noise({293, 67}, 5), 299, 1240, BOOTLOGO_FILL_SCREEN);
}

TEST(Renderer, CropsAPictureThatCoversTheScreenAsTheCoreDoes) {
  expect_what_the_core_draws(noise({293, 167}, 8), 99, 420, 0);
}

TEST(Renderer, WritesOnlyWhatChanged) {
  Image picture = noise({20, 10}, 6);
  Scene scene = scene_of(picture, picture.size());
  Image screen({40, 30});
  Renderer renderer;
  EXPECT_TRUE(renderer.draw(screen.surface(), scene) == (Rect{0, 0, 40, 30}));
  EXPECT_FALSE(renderer.needs_draw(scene));
  EXPECT_TRUE(renderer.draw(screen.surface(), scene).empty());

  std::ranges::fill(screen.pixels(), kOpaque);
  scene.changed = {3, 4, 2, 1};
  ++scene.serial;
  picture.at(3, 4) = picture.at(4, 4) = 0xffffffff;
  EXPECT_TRUE(renderer.needs_draw(scene));
  EXPECT_TRUE(renderer.draw(screen.surface(), scene) == (Rect{13, 14, 2, 1}));
  EXPECT_TRUE(same_picture(screen, pasted(Image({40, 30}), Image({2, 1}, 0xffffffff), 13, 14)));

  renderer.invalidate();
  EXPECT_TRUE(renderer.draw(screen.surface(), scene) == (Rect{0, 0, 40, 30}));
}

TEST(Renderer, LeavesOutABlackBackgroundOnAZeroedBuffer) {
  const Image picture = noise({20, 10}, 9);
  for (const auto& [background, around] : {std::pair{0U, 0U}, std::pair{1U, kOpaque | 1}}) {
    const Image screen({40, 30}, 0);
    Renderer().draw(screen.surface(), scene_of(picture, picture.size(), background), {},
                    kZeroedBuffer);
    EXPECT_TRUE(same_picture(screen, pasted(Image({40, 30}, around), picture, 10, 10)));
  }
}

// Changes one thing, or nothing.
void change_at_random(std::mt19937& random, Image& picture, Scene& scene, Status& status) {
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  const int choice = below(12);
  if (choice == 0) {
    scene.place = {below(40) - 10, below(40) - 10, below(90), below(90)};
  } else if (choice == 1) {
    scene.fade = below(256);
  } else if (choice == 2) {
    scene.background = below(2) * 0xffffff;
  } else if (choice == 3) {
    status.progress = below(3) == 0 ? std::nullopt : std::optional(below(200) - 100);
  } else if (choice == 4) {
    status.message.assign(below(4), 'm');
  } else if (choice == 5) {
    scene.percent = below(101);
  } else {
    for (int changes = below(3); changes > 0; --changes, ++scene.serial) {
      scene.changed = {below(picture.width()), below(picture.height()), 1, 1};
      picture.at(scene.changed.x, scene.changed.y) ^= 0x808080;
    }
  }
}

TEST(Renderer, PartialRedrawsGiveWhatAFullOneDoes) {
  std::mt19937 random(7);
  for (int round = 0; round < 120; ++round) {
    const auto fit = static_cast<Fit>(round % 5);
    const int degrees = round % 4 * 90;
    const int age = 1 + round % 3;
    const auto side = [&] { return 8 + static_cast<int>(random() % 120); };
    Image picture = noise({side(), side()}, round);
    Scene scene = scene_of(picture, random() % 2 == 0 ? picture.size() : Size{side(), side()});
    Status status;
    std::vector<Image> buffers(age, Image({47, 33}));
    Renderer renderer(fit, degrees);
    for (int tick = 0; tick < 25; ++tick) {
      Image& buffer = buffers[tick % age];
      renderer.draw(buffer.surface(), scene, status, age);
      ASSERT_TRUE(same_picture(buffer, drawn(scene, buffer.size(), status, fit, degrees)))
          << "round " << round << ", tick " << tick;
      change_at_random(random, picture, scene, status);
    }
  }
}

}  // namespace
}  // namespace triptych::test
