// Video, APNG and animated WebP in `animate` and `build`.

#include "workbench.hpp"

namespace triptych::test {
namespace {

class Movies : public Workbench {
 protected:
  static void record(const std::string& source, Words output) {
    output.insert(output.begin(), {"ffmpeg", "-v", "error", "-f", "lavfi", "-i", source});
    output_of(output);
  }

  static nlohmann::json facts(const std::string& zip) { return checked({zip})["files"][0]; }
};

TEST_F(Movies, KeepTheirFramesAndTheirRate) {
  record("testsrc=32x24:24:0.5,format=bgra", {"-c", "png", "a.mov", "-plays", "0", "a.apng", "-c",
                                              "libwebp_anim", "-lossless", "1", "a.webp"});
  const std::vector<Image> frames = frames_of("a.mov");
  for (const char* movie : {"a.mov", "a.apng", "a.webp"}) {
    EXPECT_THAT(quietly({"animate", movie, "-o", "a.zip"}),
                HasSubstr("32x24 at 24 fps; loop of 12 frames"))
        << movie;
    EXPECT_TRUE(same_picture(previewed("a.zip", {"--frame", "7"}), frames.at(7))) << movie;
  }
  EXPECT_THAT(quietly({"animate", "-", "-o", "a.zip", "--fps", "12"}, contents_of("a.mov")),
              HasSubstr("12 fps; loop of 6 frames"));
}

TEST_F(Movies, AsThePictureOfAKitGiveItsStillsAndItsLoop) {
  record("testsrc2=640x360:30:0.2,noise=alls=12:allf=t", {"-c", "mpeg4", "-q", "2", "clip.mp4"});
  quietly({"build", "clip.mp4", "-o", "kit", "--size", "320x180", "--no-preview"});
  EXPECT_THAT(bootart({"check", "kit", "--strict"}).out,
              HasSubstr("every stage shows the same pixels"));
  EXPECT_EQ(facts("kit/bootanimation.zip")["frames"], 6);
  EXPECT_EQ(inked_area(previewed("kit")), (Rect{0, 0, 320, 180}));
  EXPECT_THAT(names_in_zip("kit/bootanimation.zip"), testing::Contains("part0/00003.jpg"));
  EXPECT_TRUE(refused(bootart({"build", "clip.mp4", "-o", "kit", "--size", "8x8", "--animation",
                               "clip.mp4", "--motion", "pulse"}),
                      "leave --motion out", 2));
}

TEST_F(Movies, AVideoIsShownAsAPlayerShowsIt) {
  record("color=red@0.5:16x16:10:0.2,format=yuva420p",
         {"-vf", "setsar=2", "-c", "libvpx-vp9", "a.webm"});
  quietly({"animate", "a.webm", "-o", "a.zip", "--background", "blue"});
  EXPECT_TRUE(same_picture(previewed("a.zip"), Image({32, 16}, 0xff7f0080), 4));
}

TEST_F(Movies, WithoutFfmpegAVideoSaysSo) {
  put("a.mp4", "....ftypisom");
  EXPECT_TRUE(
      refused(run({"env", "PATH=/nowhere", program("bootart"), "animate", "a.mp4", "-o", "a.zip"}),
              "install ffmpeg"));
  EXPECT_TRUE(refused(bootart({"animate", "a.mp4", "-o", "a.zip"}), "a.mp4: ffmpeg cannot read"));
}

}  // namespace
}  // namespace triptych::test
