#include <zlib.h>

#include <random>

#include "workbench.hpp"

namespace triptych::test {
namespace {

using Partition = Workbench;

std::string padded_to_a_block(std::string header, char fill) {
  header.resize(512, fill);
  return header;
}

std::string stored_pixels(const Image& picture, int bytes_each) {
  std::string pixels;
  for (const Pixel pixel : picture.pixels())
    pixels += little_endian(pixel, bytes_each);
  return pixels;
}

std::string raw_splash_of(const Image& picture) {
  return padded_to_a_block(
             "SPLASH!!" + little_endian(picture.width(), 4) + little_endian(picture.height(), 4),
             0) +
         stored_pixels(picture, 3);
}

/// At zlib's fastest level, so that a stream which was compressed again would show.
std::string mediatek_stream_of(const Image& picture) {
  const std::string pixels = stored_pixels(picture, 4);
  uLongf size = compressBound(pixels.size());
  Bytes stream(size);
  compress2(stream.data(), &size, bytes_of(pixels).data(), pixels.size(), Z_BEST_SPEED);
  return std::string(text_of(stream).substr(0, size));
}

std::string logo_bin_of(const std::vector<Image>& pictures) {
  std::string offsets;
  std::string streams;
  for (const Image& picture : pictures) {
    offsets += little_endian(8 + 4 * pictures.size() + streams.size(), 4);
    streams += mediatek_stream_of(picture);
  }
  const std::string size = little_endian(8 + offsets.size() + streams.size(), 4);
  return padded_to_a_block("\x88\x16\x88\x58" + size + "LOGO" + std::string(28, '\0'), '\xff') +
         little_endian(pictures.size(), 4) + size + offsets + streams;
}

TEST_F(Partition, AnySplashUnpacksPacksBackAndTakesANewPicture) {
  std::mt19937 random(4);
  for (int round = 0; round < 6; ++round) {
    SCOPED_TRACE(round);
    const Size size{1 + static_cast<int>(random() % 50), 1 + static_cast<int>(random() % 50)};
    const std::string splash = raw_splash_of(noise(size, round));
    EXPECT_EQ(quietly({"unpack", "-", "-o", "dir"}, splash), "dir: 1 picture\n");
    EXPECT_TRUE(same_picture(from_png(contents_of("dir/000.png")), noise(size, round)));
    EXPECT_EQ(nlohmann::json::parse(contents_of("dir/manifest.json"))["version"], 1);
    EXPECT_EQ(quietly({"pack", "dir", "-o", "-"}), splash);

    put("dir/000.png", png_of(noise(size, 99)));
    EXPECT_EQ(quietly({"pack", "dir", "-o", "new.img"}), "new.img: 1 picture changed\n");
    EXPECT_EQ(contents_of("new.img"), raw_splash_of(noise(size, 99)));
    EXPECT_TRUE(same_picture(previewed("new.img"), noise(size, 99)));
  }
}

TEST_F(Partition, AChangedPictureLeavesTheOthersAndWarnsOfWhatFlashingNeeds) {
  const Image first = emblem({96, 160});
  const Image last = turned_clockwise(first, 180);
  put("logo.bin", logo_bin_of({first, first, last}) + std::string(256, 'S'));
  quietly({"unpack", "logo.bin", "-o", "dir"});
  EXPECT_TRUE(same_picture(from_png(contents_of("dir/002.png")), last));

  put("dir/001.png", png_of(noise(first.size(), 1)));
  const Outcome packed = bootart({"pack", "dir", "-o", "new.bin"});
  EXPECT_EQ(packed.status, 0);
  EXPECT_THAT(packed.err, HasSubstr("larger than the original"));
  EXPECT_THAT(packed.err, HasSubstr("signature"));
  for (const Image& kept : {first, last})
    EXPECT_NE(contents_of("new.bin").find(mediatek_stream_of(kept)), std::string::npos);
  EXPECT_TRUE(same_picture(previewed("new.bin", {"--frame", "1", "--screen", "96x160"}),
                           noise(first.size(), 1)));
  EXPECT_EQ(checked({"new.bin"})["files"][0]["pictures"], 3);
  EXPECT_TRUE(
      refused(bootart({"preview", "new.bin", "-o", "a.png", "--frame", "3"}), "3 pictures"));
}

TEST_F(Partition, APictureOfAnotherSizeIsFittedOnlyWhenAsked) {
  put("logo.bin", logo_bin_of({emblem({96, 160})}));
  quietly({"unpack", "logo.bin", "-o", "dir"});
  put("dir/000.png", png_of(Image({300, 100}, kRed)));
  EXPECT_TRUE(refused(bootart({"pack", "dir", "-o", "new.bin"}), "--fit"));
  quietly({"pack", "dir", "-o", "new.bin", "--fit", "shrink"});
  EXPECT_TRUE(same_picture(previewed("new.bin", {"--screen", "96x160"}),
                           on_screen(Image({96, 32}, kRed), {96, 160})));
}

TEST_F(Partition, IsCheckedAgainstTheScreen) {
  put("splash.img", raw_splash_of(noise({30, 20}, 1)));
  EXPECT_THAT(faults_in(checked({"splash.img", "--screen", "30x20"})), IsEmpty());
  EXPECT_THAT(faults_in(checked({"splash.img", "--screen", "20x20"})),
              ElementsAre("error exceeds-screen"));
  put("logo.bin", logo_bin_of({emblem({96, 160}), emblem({120, 200})}));
  EXPECT_THAT(faults_in(checked({"logo.bin", "--screen", "96x160"})),
              ElementsAre("warning exceeds-screen"));
}

TEST_F(Partition, IsNeverOverwrittenAndNoNameLeadsOutOfTheFolder) {
  const std::string splash = raw_splash_of(noise({30, 20}, 1));
  put("splash.img", splash);
  quietly({"unpack", "splash.img", "-o", "dir"});
  put("dir/000.png", png_of(noise({30, 20}, 2)));
  EXPECT_TRUE(refused(bootart({"pack", "dir", "-o", "splash.img"}), "splash.img"));
  EXPECT_EQ(contents_of("splash.img"), splash);

  put("outside.png", contents_of("dir/000.png"));
  auto manifest = nlohmann::json::parse(contents_of("dir/manifest.json"));
  manifest["pictures"][0]["file"] = "../outside.png";
  put("dir/manifest.json", manifest.dump());
  EXPECT_TRUE(refused(bootart({"pack", "dir", "-o", "new.img"}), "plain name"));
  quietly({"unpack", "splash.img", "-o", "dir"});
  EXPECT_THAT(names_in("."), ElementsAre("dir", "outside.png", "splash.img"));
}

TEST_F(Partition, StaysAsItWasOnAFullDisk) {
  put("splash.img", raw_splash_of(noise({64, 64}, 1)));
  quietly({"unpack", "splash.img", "-o", "dir"});
  put("dir/000.png", png_of(noise({64, 64}, 2)));
  put("new.img", "old");
  EXPECT_TRUE(
      refused(with_little_room(PastTheRoom::kFails, {"pack", "dir", "-o", "new.img"}), "new.img"));
  EXPECT_TRUE(refused(with_little_room(PastTheRoom::kFails, {"unpack", "splash.img", "-o", "dir"}),
                      "dir/"));
  EXPECT_EQ(contents_of("new.img"), "old");
  EXPECT_EQ(contents_of("dir/000.png"), png_of(noise({64, 64}, 2)));
}

}  // namespace
}  // namespace triptych::test
