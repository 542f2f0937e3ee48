#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

#include "base/command.hpp"
#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "lib/container/sample_partitions.hpp"
#include "lib/container/unpacked.hpp"
#include "support/pictures.hpp"

namespace triptych::test {
namespace {

Bytes logo_bin_of(std::size_t pictures) {
  return mediatek_logo(std::vector(pictures, raw_32(sample_logo({90, 160}))));
}

/// Ends the process with the status of `work`, in which no file can pass 4 KiB.
[[noreturn]] void exit_after_running_out_of_room(bool is_killed,
                                                 const std::function<void()>& work) {
  const rlimit small{4096, 4096};
  const rlimit none{0, 0};
  ::setrlimit(RLIMIT_FSIZE, &small);
  ::setrlimit(RLIMIT_CORE, &none);
  std::signal(SIGXFSZ, is_killed ? SIG_DFL : SIG_IGN);
  ::_exit(exit_status_of([&] {
    work();
    return 0;
  }));
}

TEST(ContainerFolder, HoldsOnePngAnEntryAVersionedManifestAndTheOriginal) {
  const Unpacked logo(logo_bin_of(2));
  EXPECT_THAT(names_in(logo.dir),
              testing::ElementsAre("000.png", "001.png", "manifest.json", "original.bin"));
  EXPECT_THAT(logo.manifest(), testing::StartsWith("{\n  \"version\": 1,"));
}

TEST(ContainerFolder, UnpackingAgainRemovesOnlyItsOwnStalePictures) {
  const Unpacked logo(logo_bin_of(2));
  write_file(logo.dir + "/mine.png", bytes_of("mine"));
  write_file(logo.root / "short.img", logo_bin_of(1));
  unpack_container(logo.root / "short.img", logo.dir);
  EXPECT_THAT(names_in(logo.dir),
              testing::ElementsAre("000.png", "manifest.json", "mine.png", "original.bin"));
}

TEST(ContainerFolder, NoInputIsEverOverwritten) {
  const Bytes file = logo_bin_of(1);
  const Unpacked logo(file);
  logo.replace(0, Image({90, 160}));
  ASSERT_EQ(::symlink("in.img", (logo.root / "link").c_str()), 0);
  for (const char* name :
       {"in.img", "link", "dir/../in.img", "dir/original.bin", "dir/000.png", "dir/manifest.json"})
    EXPECT_THAT([&] { pack_container(logo.dir, logo.root / name); }, fails_with("another name"));
  EXPECT_EQ(read_file(logo.root / "in.img"), file);

  write_file(logo.picture_path(0), file);
  EXPECT_THAT([&] { unpack_container(logo.picture_path(0), logo.dir); }, fails_with("overwrite"));
}

TEST(ContainerFolder, TheManifestMayNameAPictureOfAnyFormat) {
  Unpacked logo(logo_bin_of(2));
  const Image newer = sample_logo({160, 90});
  write_file(logo.dir + "/my logo.bmp", bmp_file(newer));
  logo.edit_manifest("000.png", "my logo.bmp");
  logo.edit_manifest("\"width\": 90", "\"width\": 160");
  logo.edit_manifest("\"height\": 160", "\"height\": 90");
  EXPECT_TRUE(same_picture(Unpacked(logo.pack()).picture(0), newer));
}

TEST(ContainerFolder, TheManifestIsReadAsEditorsSaveIt) {
  const Bytes file = logo_bin_of(1);
  Unpacked logo(file);
  const std::string text = logo.manifest();
  Bytes little{0xff, 0xfe};
  Bytes big{0xfe, 0xff};
  for (const char letter : text) {
    append_u16(little, letter);
    append_u16(big, letter << 8);
  }
  for (const Bytes& saved : {little, big, joined({bytes_of("\xef\xbb\xbf"), bytes_of(text)}),
                             joined({bytes_of("// my phone\r\n"), bytes_of(text)})}) {
    write_file(logo.dir + "/manifest.json", saved);
    EXPECT_EQ(logo.pack(), file);
  }
}

TEST(ContainerFolder, EachMistakeInTheManifestIsNamed) {
  for (const auto& [from, to, cause] : std::initializer_list<std::array<const char*, 3>>{
           {"\"version\": 1", "\"version\": 2", "version 2"},
           {"\"version\": 1,", "\"version\": 1", "line 3"},
           {"\"version\": 1,", "\"version\": 1, \"version\": 1,", "given twice"},
           {"mediatek-logo", "qualcomm-splash", "\"container\""},
           {"000.png", "../in.img", "plain name"},
           {"original.bin", "/etc/passwd", "plain name"},
           {"original.bin", "000.png", "not the file that was unpacked"},
           {"000.png", "gone.png", "gone.png: cannot open"},
           {"\"index\": 1", "\"index\": 0", "two pictures"},
           {"\"index\": 1", "\"index\": 2", "only 2 entries"},
           {"\"width\": 90", "\"width\": 91", "91x160"},
           {"\"width\": 90", "\"width\": \"90\"", "pictures[0]: \"width\""},
           {"\"width\": 90,", "", "is missing"},
           {"a8r8g8b8", "yuv", "'yuv'"}}) {
    Unpacked logo(logo_bin_of(2));
    logo.edit_manifest(from, to);
    EXPECT_THAT([&] { logo.pack(); }, fails_with(cause));
  }
}

TEST(ContainerFolder, AnotherFileIsRefusedByName) {
  const auto unpacking = [](const Bytes& file) { return [=] { const Unpacked other(file); }; };
  EXPECT_THAT(unpacking(with_part_at(Bytes(999), 0, bytes_of("CM-SPLASH!!"))),
              fails_with("is a CM-SPLASH container"));
  EXPECT_THAT(unpacking(with_part_at({}, 0x4000, bytes_of("LOGO!!!!"))), fails_with("Xiaomi"));
  EXPECT_THAT(unpacking(bmp_file(Image({2, 2}))), fails_with("a single picture"));
  EXPECT_THAT(unpacking({}), fails_with("is empty"));
}

TEST(ContainerFolderDeathTest, AFailedWriteOrAKillLeavesTheOlderOutput) {
  Unpacked logo(logo_bin_of(1));
  const Bytes older = logo.pack();
  const std::string older_manifest = logo.manifest();
  const Image edited = noise({90, 160}, 1);
  logo.replace(0, edited);
  write_file(logo.root / "big.img", splash_entry(sample_logo({90, 160}), false));
  const auto pack = [&] { pack_container(logo.dir, logo.root / "out.img"); };
  const auto unpack = [&] { unpack_container(logo.root / "big.img", logo.dir); };

  EXPECT_EXIT(exit_after_running_out_of_room(false, pack), testing::ExitedWithCode(1),
              "cannot write");
  EXPECT_EXIT(exit_after_running_out_of_room(true, pack), testing::KilledBySignal(SIGXFSZ), "");
  EXPECT_EQ(read_file(logo.root / "out.img"), older);
  EXPECT_EXIT(exit_after_running_out_of_room(false, unpack), testing::ExitedWithCode(1),
              "cannot write");
  EXPECT_EXIT(exit_after_running_out_of_room(true, unpack), testing::KilledBySignal(SIGXFSZ), "");
  EXPECT_EQ(logo.manifest(), older_manifest);
  EXPECT_TRUE(same_picture(logo.picture(0), edited));
}

}  // namespace
}  // namespace triptych::test
