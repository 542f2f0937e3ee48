// Unisoc, Rockchip, Amlogic and Motorola.

#include "codec/bmp_writer.hpp"
#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "lib/container/sample_partitions.hpp"
#include "lib/container/unpacked.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

using Files = std::vector<Bytes>;

Bytes digest_from(const char* program, ByteView data) {
  const std::string line = output_of({program}, text_of(data));
  Bytes digest;
  for (std::size_t at = 0; line[at] != ' '; at += 2)
    digest.push_back(std::stoi(line.substr(at, 2), nullptr, 16));
  return digest;
}

Bytes with_sha1(const Files& files) {
  return rockchip_resources(files, [](ByteView data) { return digest_from("sha1sum", data); });
}

/// The files of a partition, from each row's offset and length, which are `step` bytes apart.
Files listed(ByteView image, std::size_t count, std::size_t offsets, std::size_t lengths,
             std::size_t step, std::size_t unit = 1) {
  Files files;
  for (std::size_t row = 0; row < count * step; row += step)
    files.push_back(joined(
        {image.subspan(read_u32(image, offsets + row) * unit, read_u32(image, lengths + row))}));
  return files;
}

Files unisoc_files(ByteView image) {
  Files files;
  for (std::size_t i = 0, at = 24 + 4 * std::size_t{image[2]}; i < image[2];
       at += files[i++].size())
    files.push_back(joined({image.subspan(at, read_u32(image, 24 + 4 * i))}));
  return files;
}
Files rockchip_files(ByteView image) { return listed(image, image[12], 772, 776, 512, 512); }
Files amlogic_files(ByteView image) { return listed(image, image[20], 76, 72, 64); }
Files motorola_files(ByteView image) { return listed(image, read_u32(image, 9) / 32, 37, 41, 32); }

struct ListVendor {
  const char* name;
  const char* sample;
  Bytes (*build)(const Files&);
  Files (*files_of)(ByteView);
  Bytes (*stored)(const Image&);
};

class Listed : public testing::TestWithParam<ListVendor> {
 protected:
  const ListVendor& vendor_ = GetParam();
  const std::vector<Image> pictures_{noise({21, 9}, 1), noise({30, 20}, 2), noise({5, 4}, 3)};
  const Files files_{vendor_.stored(pictures_[0]), vendor_.stored(pictures_[1]),
                     vendor_.stored(pictures_[2])};
  const Bytes image_ = vendor_.build(files_);
};

TEST_P(Listed, UnpacksToItsPicturesAndPacksToTheSameBytes) {
  EXPECT_THAT(std::string(container_kind(image_).value_or("")), testing::StartsWith(vendor_.name));
  Unpacked logo(image_);
  EXPECT_EQ(logo.warnings, "");
  ASSERT_EQ(logo.count, 3);
  for (int i = 0; i < 3; ++i) {
    EXPECT_TRUE(same_picture(logo.picture(i), pictures_[i]));
    logo.replace(i, pictures_[i]);
  }
  EXPECT_EQ(logo.pack(), image_);
}

TEST_P(Listed, ALargerPictureMovesTheOthersAsTheVendorsPackerWould) {
  Unpacked logo(image_);
  const Image larger = noise({50, 33}, 4);
  logo.replace(1, larger);
  const Bytes packed = logo.pack();
  EXPECT_THAT(logo.warnings, testing::HasSubstr("fits the partition"));
  const Files files = vendor_.files_of(packed);
  EXPECT_EQ(files.at(0), files_[0]);
  EXPECT_EQ(files.at(2), files_[2]);
  EXPECT_EQ(packed, vendor_.build(files)) << "the offsets and the checksums";
  EXPECT_TRUE(same_picture(Unpacked(packed).picture(1), larger));
}

TEST_P(Listed, ADumpOfTheWholePartitionKeepsItsLengthAndItsEnd) {
  const Bytes dump = with_part_at(image_, 40000, bytes_of("AVBf"));
  for (const Image& picture : {sample_logo({12, 10}), noise({50, 33}, 4)}) {
    Unpacked logo(dump);
    logo.replace(1, picture);
    const Bytes packed = logo.pack();
    EXPECT_THAT(logo.warnings, testing::HasSubstr("signature"));
    ASSERT_EQ(packed.size(), dump.size());
    EXPECT_TRUE(text_of(packed).ends_with("AVBf"));
    EXPECT_EQ(vendor_.files_of(packed).at(2), files_[2]);
    const Unpacked again(packed);
    EXPECT_EQ(again.warnings, "");
    EXPECT_TRUE(same_picture(again.picture(1), picture));
  }
}

TEST_P(Listed, ACutFileIsRefused) {
  for (std::size_t length = 48; length < image_.size() - 512; length += 97)
    EXPECT_THAT([&] { Unpacked(ByteView(image_).first(length)); }, fails_with("cut short"))
        << length;
}

TEST_P(Listed, ARealOneKeepsEveryOtherEntry) {
  SKIP_WITHOUT_CORPUS();
  const Bytes real = read_file(corpus_path(std::string("other-partitions/") + vendor_.sample));
  Unpacked logo(real);
  EXPECT_EQ(logo.warnings, "") << "its own checksums hold";
  EXPECT_EQ(logo.pack(), real);

  const Image picture = sample_logo(logo.picture(2).size());
  logo.replace(2, picture);
  const Bytes packed = logo.pack();
  Files files = vendor_.files_of(packed);
  const Files before = vendor_.files_of(real);
  if (!has_signature(files.at(2), "MotoRun")) {
    write_file(logo.root / "new.bmp",
               has_signature(files[2], "BM")
                   ? files[2]
                   : joined({bytes_of(output_of({"gzip", "-d"}, text_of(files[2])))}));
    EXPECT_TRUE(same_picture(decoded_by_ffmpeg(logo.root / "new.bmp", picture.width()), picture));
  }
  files[2] = before.at(2);
  EXPECT_TRUE(files == before);
  const Unpacked again(packed);
  EXPECT_EQ(again.warnings, "");
  EXPECT_TRUE(same_picture(again.picture(2), picture));
}

INSTANTIATE_TEST_SUITE_P(
    Vendors, Listed,
    testing::Values(
        ListVendor{"Unisoc", "unisoc-gz.bin", unisoc_logo, unisoc_files,
                   [](const Image& picture) { return gzip_file(bmp_file(picture)); }},
        ListVendor{"Rockchip", "rockchip-resource.img", with_sha1, rockchip_files, bmp_file},
        ListVendor{"Amlogic", "amlogic-logo.img", amlogic_logo, amlogic_files, bmp_file},
        ListVendor{"Motorola", "motorola-logo.bin", motorola_logo, motorola_files, moto_run}),
    [](const auto& vendor) { return vendor.param.name; });

TEST(Rockchip, KeepsTheDeviceTreeAndMakesEachKindOfHashAgain) {
  const Bytes tree{0xd0, 0x0d, 0xfe, 0xed, 1, 2, 3};
  for (const auto hash : {+[](ByteView) { return Bytes(); },
                          +[](ByteView data) { return digest_from("sha256sum", data); }}) {
    Unpacked logo(rockchip_resources({bmp_file(noise({4, 4}, 1)), tree}, hash));
    EXPECT_EQ(logo.count, 1);
    EXPECT_EQ(logo.warnings, "");
    EXPECT_THAT(logo.manifest(), testing::HasSubstr("\"name\": \"logo0\""));
    logo.replace(0, noise({40, 40}, 2));
    const Bytes packed = logo.pack();
    EXPECT_EQ(packed, rockchip_resources({rockchip_files(packed).at(0), tree}, hash));
  }
}

TEST(FileList, ANewBmpHasTheFormOfTheOld) {
  const Image few_colors = sample_logo({13, 10});
  for (const BmpForm form :
       {BmpForm::kPalette, BmpForm::kRle8, BmpForm::kHighColor, BmpForm::kPadded}) {
    const Bytes older = encode_bmp(Image({13, 10}), form);
    Unpacked logo(amlogic_logo({older}));
    logo.replace(0, few_colors);
    const Bytes bmp = amlogic_files(logo.pack()).at(0);
    for (const std::size_t field : {10, 14, 26, 30})
      EXPECT_EQ(read_u32(bmp, field), read_u32(older, field)) << field;
    write_file(logo.root / "new.bmp", bmp);
    EXPECT_TRUE(same_picture(decoded_by_ffmpeg(logo.root / "new.bmp", 13), few_colors));
  }
  Unpacked logo(amlogic_logo({encode_bmp(Image({30, 30}), BmpForm::kPalette)}));
  logo.replace(0, noise({30, 30}, 1));
  EXPECT_TRUE(same_picture(Unpacked(logo.pack()).picture(0), noise({30, 30}, 1)));
  EXPECT_THAT(logo.warnings, testing::HasSubstr("'bmp24' in place of 'bmp8'"));
}

TEST(FileList, TwoNamesForOnePictureComeApartWhenOneIsChanged) {
  const Image shared = noise({6, 5}, 1);
  Bytes image = motorola_logo({moto_run(shared), {}});
  image = with_part_at(image, 69, joined({ByteView(image).subspan(37, 8)}));
  Unpacked logo(image);
  logo.replace(0, Image({6, 5}, 0xff102030));
  const Files files = motorola_files(logo.pack());
  EXPECT_EQ(files.at(1), moto_run(shared));
  EXPECT_THAT(ByteView(files.at(0)).subspan(12, 5),
              testing::ElementsAre(0x80, 6, 0x30, 0x20, 0x10));
}

TEST(FileList, AWrongChecksumOrTableIsNamed) {
  const Files files{bmp_file(noise({8, 8}, 1)), bmp_file(noise({8, 8}, 2))};
  const Bytes amlogic = amlogic_logo(files);
  EXPECT_THAT(Unpacked(with_part_at(amlogic, 300, bytes_of("rot"))).warnings,
              testing::HasSubstr("CRC does not hold"));
  EXPECT_THAT(Unpacked(with_part_at(with_sha1(files), 1600, bytes_of("rot"))).warnings,
              testing::HasSubstr("hash of logo0"));
  const auto with = [&](std::size_t offset, const Bytes& bytes) {
    return [=] { Unpacked(with_part_at(amlogic, offset, bytes)); };
  };
  EXPECT_THAT(with(140, {200, 0}), fails_with("impossible offset"));
  EXPECT_THAT(with(76, {64}), fails_with("impossible offset"));
  EXPECT_THAT(with(20, {0x11, 0x27}), fails_with("limit of 10000"));
  EXPECT_THAT(with(4, {1}), fails_with("version 1"));
}

}  // namespace
}  // namespace triptych::test
