#include <random>

#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "lib/container/sample_partitions.hpp"
#include "lib/container/unpacked.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"

namespace triptych::test {
namespace {

using testing::HasSubstr;

/// Two RLE pictures, at 1024 and 8192, after a vendor's own data.
Bytes two_picture_splash() {
  const Bytes first = with_part_at({1, 2, 3}, 1024, splash_entry(sample_logo({60, 40}), true));
  return with_part_at(first, 8192, splash_entry(sample_logo({50, 70}), true));
}

TEST(Qualcomm, EachLayoutUnpacksAndPacksBackToTheSameBytes) {
  const Image picture = pasted(sample_logo({151, 20}), noise({140, 3}, 1), 2, 2);
  for (const Bytes& file : {splash_entry(picture, false), splash_entry(picture, true),
                            with_part_at({}, 1024, splash_entry(picture, true)),
                            with_part_at({}, 4096, splash_entry(picture, false)),
                            with_part_at({}, 16384, bmp_file(picture))}) {
    EXPECT_EQ(container_kind(file), "Qualcomm splash.img");
    Unpacked splash(file);
    ASSERT_EQ(splash.count, 1);
    EXPECT_TRUE(same_picture(splash.picture(0), picture));
    splash.replace(0, picture);  // saved again by another program
    EXPECT_EQ(splash.pack(), file);
    EXPECT_EQ(splash.changed, 0);
    EXPECT_EQ(splash.warnings, "");
  }
}

TEST(Qualcomm, ANewPictureIsStoredAsTheFormatDescribes) {
  const Image newer = noise({31, 9}, 2);
  EXPECT_EQ(
      [&] {
        Unpacked raw(splash_entry(noise({31, 9}, 1), false));
        raw.replace(0, newer);
        return raw.pack();
      }(),
      splash_entry(newer, false));

  Image row({133, 1}, 0xff010203);
  row.at(131, 0) = 0xff040506;
  row.at(132, 0) = 0xff070809;
  Unpacked rle(splash_entry(Image({133, 1}), true));
  rle.replace(0, row);
  const Bytes packets{0xff, 3, 2, 1, 0x82, 3, 2, 1, 0x01, 6, 5, 4, 9, 8, 7};
  EXPECT_EQ(rle.pack(), with_part_at(splash_entry(Image({133, 1}), true), 512, packets));
}

TEST(Qualcomm, AnyPictureSurvivesPackingAndUnpacking) {
  std::mt19937 random(1);
  for (unsigned seed = 0; seed < 30; ++seed) {
    const Size size{static_cast<int>(1 + random() % 400), static_cast<int>(1 + random() % 12)};
    const Image newer = pasted(sample_logo(size), noise({1 + size.width / 2, 3}, seed), 1, 0);
    const Image older({20, 20});
    Unpacked splash(seed % 3 == 0 ? with_part_at({}, 16384, bmp_file(older))
                                  : splash_entry(older, seed % 3 == 1));
    splash.replace(0, newer);
    ASSERT_TRUE(same_picture(Unpacked(splash.pack()).picture(0), newer)) << seed;
  }
}

TEST(Qualcomm, AChangedPictureLeavesTheOthersInPlace) {
  const Bytes file = two_picture_splash();
  Unpacked splash(file);
  ASSERT_EQ(splash.count, 2);
  const Image newer({60, 40}, 0xffff0000);
  splash.replace(0, newer);
  const Bytes cleared = with_part_at(file, 1024, Bytes(8192 - 1024));
  EXPECT_EQ(splash.pack(), with_part_at(cleared, 1024, splash_entry(newer, true)));
  EXPECT_EQ(splash.changed, 1);
  EXPECT_EQ(splash.warnings, "");
}

TEST(Qualcomm, BmpsMayFollowEachOtherWithNoGap) {
  const Image second = noise({7, 5}, 2);
  Bytes file = with_part_at({}, 16384, joined({bmp_file(noise({5, 3}, 1)), bmp_file(second)}));
  EXPECT_TRUE(same_picture(Unpacked(file).picture(1), second));
  file[16384 + 4] = 0x7f;  // a wrong length in the first one's header
  EXPECT_TRUE(same_picture(Unpacked(file).picture(1), second));
}

TEST(Qualcomm, APictureThatWouldReachTheNextIsRefused) {
  Unpacked splash(two_picture_splash());
  splash.replace(0, noise({60, 40}, 1));
  EXPECT_THAT([&] { splash.pack(); }, fails_with("starts after 7168"));
  EXPECT_THAT(names_in(splash.root.path()), testing::ElementsAre("dir", "in.img"));
}

TEST(Qualcomm, EachRiskToTheDeviceGetsAWarning) {
  const auto warnings_for = [](const Bytes& file, int index, const Image& picture) {
    Unpacked splash(file);
    splash.replace(index, picture);
    splash.pack();
    return splash.warnings;
  };
  const Bytes file = two_picture_splash();
  EXPECT_THAT(warnings_for(file, 1, noise({50, 70}, 1)), HasSubstr("larger than the original"));
  EXPECT_THAT(warnings_for(file, 0, Image({61, 40})), HasSubstr("61x40 in place of 60x40"));
  EXPECT_THAT(warnings_for(with_part_at(file, 5000, bytes_of("serial")), 0, noise({60, 30}, 1)),
              HasSubstr("unknown data"));
  EXPECT_THAT(
      warnings_for(with_part_at(file, 65536 - 64, with_part_at(Bytes(64), 0, bytes_of("AVBf"))), 0,
                   Image({60, 40})),
      HasSubstr("signature no longer holds"));
}

TEST(Qualcomm, ACutPictureIsNamed) {
  Bytes file = two_picture_splash();
  file.resize(8192 + 600);
  EXPECT_THAT([&] { const Unpacked splash(file); }, fails_with("in.img: picture 1: "));
}

TEST(Qualcomm, ShippedImagesUnpackAndPackBack) {
  SKIP_WITHOUT_CORPUS();
  for (const auto& [name, count, size] :
       std::initializer_list<std::tuple<std::string, int, Size>>{{"caf-raw", 1, {720, 1280}},
                                                                 {"caf-small", 1, {250, 250}},
                                                                 {"msm8909", 1, {240, 320}},
                                                                 {"rubikpi", 1, {934, 365}},
                                                                 {"vince", 4, {1080, 2160}}}) {
    const Bytes file = read_file(corpus_path("qcom-splash/" + name + ".img"));
    Unpacked splash(file);
    EXPECT_EQ(splash.count, count) << name;
    EXPECT_EQ(splash.picture(0).size(), size) << name;
    EXPECT_TRUE(splash.pack() == file) << name;
  }
  EXPECT_THAT([] { const Unpacked other(read_file(corpus_path("qcom-splash/bq-paella.img"))); },
              fails_with("CM-SPLASH"));
}

}  // namespace
}  // namespace triptych::test
