#include <fmt/core.h>

#include <random>

#include "workbench.hpp"

namespace triptych::test {
namespace {

using Animate = Workbench;

Image numbered_frame(int number) { return noise({8, 6}, number); }

void put_frames(const std::string& folder, int first, int count) {
  for (int number = first; number < first + count; ++number)
    put(fmt::format("{}/{}.png", folder, number), png_of(numbered_frame(number)));
}

Image stored_frame(int part, int frame) {
  return from_png(from_zip("out.zip", fmt::format("part{}/{:05}.png", part, frame)));
}

std::string desc_from(Words arguments) {
  arguments.insert(arguments.begin(), {"animate", "-o", "out.zip"});
  quietly(arguments);
  return from_zip("out.zip", "desc.txt");
}

TEST_F(Animate, MakesAStoredZipWithFramesInCountingOrder) {
  put_frames("frames", 8, 4);
  for (const char* litter : {".DS_Store", "Thumbs.db", "notes.txt", "._8.png"})
    put(std::string("frames/") + litter, "litter");
  EXPECT_EQ(desc_from({"frames", "--fps", "24"}), "8 6 24\np 0 0 part0\n");
  EXPECT_TRUE(is_sound_and_stored("out.zip"));
  EXPECT_THAT(names_in_zip("out.zip"), ElementsAre("desc.txt", "part0/00000.png", "part0/00001.png",
                                                   "part0/00002.png", "part0/00003.png"));
  for (int frame = 0; frame < 4; ++frame)
    EXPECT_TRUE(same_picture(stored_frame(0, frame), numbered_frame(8 + frame)));
  EXPECT_EQ(bootart({"check", "out.zip", "--strict"}).status, 0);
}

TEST_F(Animate, KnowsIntroLoopAndOutro) {
  put_frames("all/intro", 1, 1);
  put_frames("all/loop", 2, 1);
  put_frames("all/outro", 3, 1);
  const std::string three = "8 6 30\np 1 0 part0\np 0 0 part1\nc 1 0 part2\n";
  EXPECT_EQ(desc_from({"all"}), three);
  EXPECT_EQ(desc_from({"all/outro", "all/intro", "all/outro"}), three);
  EXPECT_EQ(desc_from({"--outro", "all/intro", "--intro", "all/outro", "all/loop"}), three);
  EXPECT_TRUE(same_picture(stored_frame(0, 0), numbered_frame(3)));
  EXPECT_EQ(desc_from({"all/intro", "all/outro"}), "8 6 30\np 1 0 part0\np 0 0 part1\n");
  EXPECT_EQ(desc_from({"all/loop/", "all/outro"}), "8 6 30\np 0 0 part0\nc 1 0 part1\n");
}

TEST_F(Animate, WritesPauseFadeColourAndAudio) {
  put_frames("a", 1, 1);
  put("a/audio.wav", "RIFF");
  EXPECT_EQ(desc_from({"a", "a", "--complete", "--pause", "5"}),
            "8 6 30\nc 1 0 part0\nc 0 5 part1\n");
  EXPECT_EQ(desc_from({"a", "--fade", "9", "--background", "#0a0b0c"}),
            "8 6 30\nf 0 0 part0 9 #0A0B0C\n");
  EXPECT_EQ(from_zip("out.zip", "part0/audio.wav"), "RIFF");
}

TEST_F(Animate, TakesAShellsListOfPicturesAsOnePart) {
  put_frames("f", 9, 3);
  EXPECT_EQ(desc_from({"f/10.png", "f/11.png", "f/9.png"}), "8 6 30\np 0 0 part0\n");
  EXPECT_TRUE(same_picture(stored_frame(0, 0), numbered_frame(9)));
  desc_from({"f/11.png", "f/9.png", "f/10.png"});
  EXPECT_TRUE(same_picture(stored_frame(0, 0), numbered_frame(11))) << "the user's own order";
}

TEST_F(Animate, GivesTheSameBytesWhateverTheFilesTimesAndPlace) {
  put_frames("a", 1, 3);
  put_frames("elsewhere/b", 1, 3);
  output_of({"touch", "-d", "2001-02-03", "a/1.png"});
  EXPECT_EQ(output_of({"env", "TZ=Asia/Tokyo", program("bootart"), "animate", "a", "-o", "-"}),
            quietly({"animate", "elsewhere/b", "-o", "-"}));
  desc_from({"a"});
  EXPECT_THAT(output_of({"unzip", "-ZT", "out.zip", "desc.txt"}), HasSubstr("20090101.000000"));
}

TEST_F(Animate, TrimsWithoutChangingWhatIsShown) {
  std::mt19937 random(6);
  const auto below = [&random](int limit) { return static_cast<int>(random() % limit); };
  std::vector<Image> frames;
  std::string areas;
  for (int i = 0; i < 12; ++i) {
    const Rect area{below(20), below(15), 1 + below(20), 1 + below(15)};
    frames.push_back(pasted(Image({40, 30}, 0xff102030), noise(area.size(), i), area.x, area.y));
    put(fmt::format("f/{}.png", i), png_of(frames.back()));
    areas += fmt::format("{}x{}+{}+{}\n", area.width, area.height, area.x, area.y);
  }
  frames.emplace_back(Size{40, 30}, 0xff102030);
  put("f/99.png", png_of(frames.back()));

  desc_from({"f", "--trim", "--background", "102030"});
  EXPECT_EQ(from_zip("out.zip", "part0/trim.txt"), areas + "1x1+0+0\n");
  for (std::size_t i = 0; i < frames.size(); ++i)
    EXPECT_TRUE(same_picture(previewed("out.zip", {"--frame", std::to_string(i)}), frames[i])) << i;
  EXPECT_TRUE(refused(bootart({"animate", "f", "-o", "out.zip", "--trim"}), "--background", 0));
}

TEST_F(Animate, RepeatsAGifsSlowFrames) {
  put("uneven.gif",
      gif_of(
          {{Image({4, 4}, kRed), 50}, {Image({4, 4}, kGreen), 150}, {Image({4, 4}, kBlue), 100}}));
  EXPECT_EQ(desc_from({"uneven.gif"}), "4 4 20\np 0 0 part0\n");
  std::vector<Pixel> shown;
  for (const std::string& name : names_in_zip("out.zip"))
    if (name != "desc.txt")
      shown.push_back(from_png(from_zip("out.zip", name)).at(0, 0));
  EXPECT_THAT(shown, ElementsAre(kRed, kGreen, kGreen, kGreen, kBlue, kBlue));
}

TEST_F(Animate, KeepsTheLengthOfAnyGif) {
  std::mt19937 random(7);
  for (int round = 0; round < 10; ++round) {
    std::vector<GifFrame> frames;
    double seconds = 0;
    for (int i = 0; i < 4; ++i) {
      frames.push_back({noise({2, 2}, i), 20 + 10 * static_cast<int>(random() % (4 + 10 * round))});
      seconds += frames.back().delay_ms / 1000.0;
    }
    put("any.gif", gif_of(frames));
    desc_from({"any.gif"});
    EXPECT_NEAR(checked({"out.zip"})["files"][0]["length_seconds"], seconds, seconds * 0.04)
        << round;
  }
}

TEST_F(Animate, ReadsThirtyFpsFromDelaysInHundredths) {
  const Image frame = numbered_frame(1);
  put("30.gif", gif_of({{frame, 30}, {frame, 40}, {frame, 30}}));
  EXPECT_EQ(desc_from({"30.gif"}), "8 6 30\np 0 0 part0\n");
  EXPECT_EQ(names_in_zip("out.zip").size(), 4U);
}

TEST_F(Animate, KeepsAJpegAndConvertsWhatAndroidCannotRead) {
  put("f/1.jpg", jpeg_of(emblem({8, 6})));
  put("f/2.bmp", bmp_file(numbered_frame(2)));
  desc_from({"f"});
  EXPECT_EQ(from_zip("out.zip", "part0/00000.jpg"), contents_of("f/1.jpg"));
  EXPECT_TRUE(same_picture(stored_frame(0, 1), numbered_frame(2)));
}

TEST_F(Animate, CentresFramesOfDifferentSizesInABoxForThemAll) {
  put("f/1.png", png_of(noise({4, 10}, 1)));
  put("f/2.png", png_of(noise({12, 2}, 2)));
  EXPECT_EQ(desc_from({"f"}), "12 10 30\np 0 0 part0\n");
  EXPECT_TRUE(same_picture(stored_frame(0, 1), on_screen(noise({12, 2}, 2), {12, 10})));
}

TEST_F(Animate, ZipsAnUnzippedAnimationByItsOwnDescription) {
  put("rom/desc.txt", "8 6 12\r\nc 2 3 spin #FF0000");
  put_frames("rom/spin", 1, 2);
  put("rom/spin/trim.txt", "8x6+1+0\n8x6+2+0\n");
  put("rom/old.zip", "not this");
  EXPECT_EQ(desc_from({"rom"}), "8 6 12\nc 2 3 spin #FF0000\n");
  EXPECT_THAT(names_in_zip("out.zip"),
              ElementsAre("desc.txt", "spin/1.png", "spin/2.png", "spin/trim.txt"));
  EXPECT_EQ(from_zip("out.zip", "spin/trim.txt"), "8x6+1+0\n8x6+2+0\n");

  EXPECT_TRUE(refused(bootart({"animate", "rom", "-o", "out.zip", "--fps", "5"}), "desc.txt", 2));
  EXPECT_TRUE(
      refused(bootart({"animate", "rom/spin", "-o", "out.zip"}), "trim.txt: is not used", 0));
  put("rom/spin/3.png", "no picture");
  EXPECT_TRUE(refused(bootart({"animate", "rom", "-o", "out.zip"}), "spin/3.png"));
}

TEST_F(Animate, NamesTheBadFrameAndKeepsTheOldZip) {
  put_frames("f", 1, 3);
  put("out.zip", "old");
  put("f/2.png", contents_of("f/2.png").substr(0, 80));
  EXPECT_TRUE(refused(bootart({"animate", "f", "-o", "out.zip"}), "f/2.png"));
  put("empty/notes.txt", "");
  EXPECT_TRUE(refused(bootart({"animate", "empty", "-o", "out.zip"}), "holds no pictures"));
  EXPECT_EQ(contents_of("out.zip"), "old");
  EXPECT_TRUE(refused(bootart({"animate", "f", "-o", "f/1.png"}), "replace this input"));
}

}  // namespace
}  // namespace triptych::test
