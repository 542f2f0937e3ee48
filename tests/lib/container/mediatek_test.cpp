#include <zlib.h>

#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "lib/container/sample_partitions.hpp"
#include "lib/container/unpacked.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"

namespace triptych::test {
namespace {

using testing::HasSubstr;

constexpr Size kPhone{90, 160};

Bytes uncompressed(ByteView stream) {
  Bytes data(std::size_t{8} << 20);
  uLongf size = data.size();
  EXPECT_EQ(uncompress(data.data(), &size, stream.data(), stream.size()), Z_OK);
  data.resize(size);
  return data;
}

TEST(Mediatek, DepthAndSizesAreInferredAndPackBackToTheSameBytes) {
  // A blank screen tells nothing by itself.
  const std::vector<Image> pictures{Image(kPhone), sample_logo(kPhone), sample_logo({45, 64}),
                                    sample_logo({160, 90})};
  for (const auto raw : {raw_565, raw_32}) {
    std::vector<Bytes> entries(pictures.size());
    std::ranges::transform(pictures, entries.begin(), raw);
    entries.push_back(entries[1]);
    const Bytes file = mediatek_logo(entries, true);
    EXPECT_EQ(container_kind(file), "MediaTek logo.bin");
    Unpacked logo(file);
    EXPECT_EQ(logo.warnings, "");
    for (int index = 0; index < 4; ++index)
      EXPECT_TRUE(same_picture(logo.picture(index), pictures[index])) << index;
    EXPECT_EQ(logo.pack(), file);
    EXPECT_EQ(logo.warnings, "");
  }
}

TEST(Mediatek, AnUnsureSizeGetsAWarningAndTheUsersSizeStands) {
  const Image picture = noise(kPhone, 1);
  const Bytes file = mediatek_logo({raw_32(picture)});
  const Unpacked guessed(file);
  EXPECT_THAT(guessed.warnings, HasSubstr("give --size"));
  EXPECT_THAT(guessed.manifest(), HasSubstr("candidates"));
  const Unpacked told(file, kPhone);
  EXPECT_EQ(told.warnings, "");
  EXPECT_TRUE(same_picture(told.picture(0), picture));
  EXPECT_THAT(Unpacked(mediatek_logo({raw_32(sample_logo(kPhone))}), Size{480, 800}).warnings,
              HasSubstr("no picture is 480x800"));
}

TEST(Mediatek, AThinStripTakesTheWidthOfItsNeighbours) {
  const Image battery = sample_logo({180, 32});
  const Image strip = pasted(Image({180, 2}), battery, 0, -12);
  EXPECT_TRUE(
      same_picture(Unpacked(mediatek_logo({raw_32(battery), raw_32(strip)})).picture(1), strip));
}

TEST(Mediatek, AChangedPictureLeavesTheOtherStreamsAsTheyWere) {
  for (const auto raw : {raw_565, raw_32}) {
    const Bytes entry = raw(sample_logo(kPhone));
    const Bytes file = mediatek_logo({entry, entry, entry});
    Unpacked logo(file);
    const Image newer = noise(kPhone, 1);
    logo.replace(1, newer);
    const std::vector<Bytes> streams = mediatek_streams(logo.pack());
    const Bytes older = mediatek_streams(file)[0];
    EXPECT_THAT(streams, testing::ElementsAre(older, testing::_, older));
    EXPECT_EQ(uncompressed(streams[1]), raw(raw == raw_565 ? rounded_to_565(newer) : newer));
    EXPECT_THAT(logo.warnings, HasSubstr("larger than the original"));
    EXPECT_THAT(logo.warnings, testing::Not(HasSubstr("signature")));
  }
}

TEST(Mediatek, CertificatesFollowThePayloadAndADumpKeepsItsLength) {
  const Bytes image = mediatek_logo({raw_32(sample_logo(kPhone))}, true);
  const ByteView certificates = ByteView(image).subspan(text_of(image).find("cert1") - 8);
  const Bytes dump = with_part_at(image, 100'000, bytes_of("footer"));
  for (const Image& newer : {Image(kPhone), noise(kPhone, 1)}) {
    Unpacked logo(dump);
    logo.replace(0, newer);
    const Bytes packed = logo.pack();
    const std::size_t payload_end = 512 + read_u32(packed, 4);
    const Bytes signed_part = with_part_at(Bytes(packed.data(), packed.data() + payload_end),
                                           (payload_end + 15) / 16 * 16, certificates);
    EXPECT_EQ(packed, with_part_at(signed_part, 100'000, bytes_of("footer")));
    EXPECT_THAT(logo.warnings, HasSubstr("signature no longer holds"));
    EXPECT_THAT(logo.warnings, testing::Not(HasSubstr("larger")));
  }
}

TEST(Mediatek, TheFourthByteKeepsItsMeaning) {
  const auto stored_for_half_red = [](Pixel fourth_bytes, std::string_view format) {
    Image older = sample_logo(kPhone);
    for (Pixel& pixel : older.pixels())
      pixel &= pixel == 0xffffffff ? fourth_bytes << 8 | 0xffffff : fourth_bytes | 0xffffff;
    Unpacked logo(mediatek_logo({raw_32(older)}));
    EXPECT_EQ(logo.picture(0).at(0, 0), 0xff102031);
    logo.replace(0, Image(kPhone, 0x80ff0000));
    logo.edit_manifest("a8r8g8b8", format);
    return read_u32(uncompressed(mediatek_streams(logo.pack())[0]), 0);
  };
  EXPECT_EQ(stored_for_half_red(0xffff0000, "a8r8g8b8"), 0xff800000);
  EXPECT_EQ(stored_for_half_red(0x00000000, "a8r8g8b8"), 0x00800000U);
  EXPECT_EQ(stored_for_half_red(0xff000000, "a8r8g8b8"), 0x80ff0000);
  EXPECT_EQ(stored_for_half_red(0xffff0000, "a8b8g8r8"), 0xff000080);
}

TEST(Mediatek, APictureOfAnotherSizeIsRefused) {
  Unpacked logo(mediatek_logo({raw_32(sample_logo(kPhone))}));
  logo.replace(0, Image({160, 90}));
  EXPECT_THAT([&] { logo.pack(); }, fails_with("is 160x90, but the bootloader expects 90x160"));
}

TEST(Mediatek, AnEntryThatIsNoPictureIsKept) {
  const Bytes file = mediatek_logo({{}, raw_32(sample_logo(kPhone)), {1, 2, 3}});
  Unpacked logo(file);
  EXPECT_THAT(logo.warnings, HasSubstr("2 of its 3 entries make no picture"));
  logo.replace(1, Image(kPhone));
  EXPECT_EQ(mediatek_streams(logo.pack())[2], mediatek_streams(file)[2]);
}

TEST(Mediatek, DamageIsNamed) {
  const auto unpacking = [](const Bytes& file) { return [=] { const Unpacked logo(file); }; };
  const Bytes file = mediatek_logo({raw_32(sample_logo(kPhone))});
  EXPECT_THAT(unpacking(Bytes(file.begin(), file.end() - 1)), fails_with("cut short"));
  EXPECT_THAT(unpacking(with_part_at(file, 522, Bytes{1})), fails_with("impossible offset"));
  EXPECT_THAT(unpacking(with_part_at(file, 600, Bytes(9))), fails_with("picture 0: damaged"));
  EXPECT_THAT(unpacking(mediatek_section("lk", Bytes(99))), fails_with("MediaTek 'lk' partition"));
}

TEST(Mediatek, TenThousandEntriesAreTheLimit) {
  const auto reading = [](std::size_t count) {
    return [=] {
      const Bytes file = mediatek_logo(std::vector(count, Bytes(2)));
      read_container(file, "x", identify_any(file), {},
                     [](const ContainerPicture&) { return false; });
    };
  };
  EXPECT_NO_THROW(reading(10'000)());
  EXPECT_THAT(reading(10'001), fails_with("limit of 10000"));
}

TEST(Mediatek, ShippedImagesShowTheirSizesAndPackBack) {
  SKIP_WITHOUT_CORPUS();
  std::vector<Size> sizes;
  const Bytes realme = read_file(corpus_path("mtk-logo/realme3.bin"));
  read_container(realme, "x", identify_any(realme), {}, [&](const ContainerPicture& entry) {
    sizes.push_back(entry.picture.size());
    return entry.candidates.empty();
  });
  ASSERT_EQ(sizes.size(), 88U);
  EXPECT_EQ(std::ranges::count(sizes, Size{720, 1520}), 75);
  EXPECT_EQ(std::ranges::count(sizes, Size{64, 88}), 10);

  const Bytes file = read_file(corpus_path("mtk-logo/lopestom.bin"));
  Unpacked logo(file);
  EXPECT_EQ(logo.count, 60);
  EXPECT_EQ(logo.picture(0).size(), (Size{720, 1600}));
  EXPECT_EQ(logo.picture(5).size(), (Size{45, 64}));
  EXPECT_TRUE(logo.pack() == file);
}

}  // namespace
}  // namespace triptych::test
