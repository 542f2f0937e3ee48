#include "animation/play/shine.hpp"

#include <set>

#include "animation/play/builtin.hpp"
#include "base/input.hpp"
#include "lib/animation/fixtures.hpp"
#include "support/paths.hpp"

namespace triptych::test {
namespace {

TEST(Shine, CrossesTheLogoFromLeftToRightAndSparesTheBackground) {
  for (const Pixel ink : {0xff2060a0, 0xffffffff}) {
    const Image logo = on_screen(Image({60, 8}, ink), {80, 20}, 0x101010);
    EXPECT_TRUE(same_picture(shine_frame(logo, 0x101010, 0), logo));
    EXPECT_TRUE(same_picture(shine_frame(logo, 0x101010, 1), logo));
    int last_left = -1;
    for (const double phase : {0.25, 0.5, 0.75}) {
      const Image frame = shine_frame(logo, 0x101010, phase);
      EXPECT_TRUE(same_picture(pasted(frame, Image({60, 8}, ink), 10, 6), logo));
      const int left = static_cast<int>(std::ranges::mismatch(frame.row(10), logo.row(10)).in1 -
                                        frame.row(10).begin());
      EXPECT_GT(left, last_left);
      EXPECT_LT(left, 70);
      last_left = left;
    }
  }
}

TEST(Shine, TheBuiltInAnimationLoopsOverTheLogoUntilExit) {
  Player player(builtin_animation(0x102030));
  ASSERT_TRUE(player.next());
  const Image logo = over_color(decoded_by_stb(read_file(source_path("art/logo.png"))), 0x102030);
  EXPECT_EQ(player.scene().background, 0x102030U);
  EXPECT_TRUE(same_picture(*player.scene().picture, logo));
  std::set<std::uint64_t> pictures;
  for (int tick = 0; tick < 200; ++tick) {
    ASSERT_TRUE(player.next());
    pictures.insert(player.scene().serial);
  }
  EXPECT_GT(pictures.size(), 60U);
  player.request_exit();
  EXPECT_FALSE(player.next());
}

}  // namespace
}  // namespace triptych::test
