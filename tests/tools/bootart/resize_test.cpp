#include "workbench.hpp"

namespace triptych::test {
namespace {

class Resize : public Workbench {
 protected:
  Resize() {
    put("a.zip", zip_of({{"desc.txt", "# mine\n40 20 12 1\nc 1 3 in #0000FF\nf 0 0 loop 5\n"},
                         {"in/10.png", png_of(Image({20, 10}, kRed))},
                         {"in/2.png", png_of(Image({4, 2}, 0x00ffffff))},
                         {"in/audio.wav", "RIFF"},
                         {"loop/0.png", png_of(Image({8, 4}, kGreen))},
                         {"loop/1.png", png_of(Image({8, 4}, kGreen))},
                         {"loop/trim.txt", "8x4+2+6\n8x4+32+0\n"}}));
  }

  static Image tick(int number) { return previewed("b.zip", {"--frame", std::to_string(number)}); }
};

TEST_F(Resize, ScalesEveryFrameAndPlaceAndKeepsTheRest) {
  quietly({"animate", "a.zip", "-o", "b.zip", "--size", "20x30"});
  EXPECT_EQ(from_zip("b.zip", "desc.txt"), "# mine\n20 30 12 1\nc 1 3 in #0000FF\nf 0 0 loop 5\n");
  EXPECT_TRUE(same_picture(tick(0), on_screen(Image({20, 10}, kRed), {20, 30}, 0x0000ff)));
  EXPECT_TRUE(same_picture(tick(1), Image({20, 30}, kBlue))) << "the order and the alpha stay";
  EXPECT_EQ(from_zip("b.zip", "loop/trim.txt"), "4x2+1+13\n4x2+16+10\n");
  EXPECT_EQ(from_zip("b.zip", "in/audio.wav"), "RIFF");
  EXPECT_THAT(faults_in(checked({"b.zip", "--screen", "20x30"})), IsEmpty());
}

TEST_F(Resize, CoverCutsFramesAtTheScreensEdge) {
  quietly({"animate", "a.zip", "-o", "b.zip", "--size", "56x40", "--fit", "cover"});
  EXPECT_TRUE(same_picture(tick(0), Image({56, 40}, kRed)));
  EXPECT_EQ(from_zip("b.zip", "loop/trim.txt"), "8x8+0+12\n4x8+52+0\n");
}

TEST_F(Resize, KeepsTheWeightsOfDynamicColoursAndMakesAVendorsHeaderPlain) {
  put("a.zip", zip_of({{"desc.txt",
                        "g 8 8 0 9 5\ndynamic_colors a #00ff00 #000000 #000000 #000000\np 0 0 a\n"},
                       {"a/0.png", png_of(Image({8, 8}, 0x00ff0000))}}));
  quietly({"animate", "a.zip", "-o", "b.zip", "--size", "4x4"});
  EXPECT_THAT(from_zip("b.zip", "desc.txt"), testing::StartsWith("4 4 5\ndynamic_colors"));
  EXPECT_TRUE(same_picture(tick(0), Image({4, 4}, kGreen)));
}

TEST_F(Resize, TakesNoOptionOnHowItPlaysAndNeverReplacesItsInput) {
  EXPECT_TRUE(
      refused(bootart({"animate", "a.zip", "-o", "b.zip", "--fps", "5"}), "desc.txt says", 2));
  EXPECT_TRUE(refused(bootart({"animate", "a.zip", "-o", "a.zip", "--size", "8x8"}), "replace"));
}

}  // namespace
}  // namespace triptych::test
