#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "lib/animation/fixtures.hpp"

namespace triptych::test {
namespace {

TEST(Loading, TakesAFoldersOwnFilesInByteOrder) {
  ZipBuilder zip;
  zip.add("p/é.png", letter_frame('e')).add("p/a.jpg", letter_frame('d'));
  zip.add("p/2.png", letter_frame('b')).add("p/Z", letter_frame('c'));
  zip.add("p/10.png", letter_frame('a')).add_text("p/", "");
  zip.add("p/deeper/0.png", letter_frame('x')).add("p2/0.png", letter_frame('y'));
  zip.add_text("p/audio.wav", "RIFF")
      .add_text("desc.txt", "2 2 30\np 1 0 p\np 1 0 p/deeper\np 1 0 p\n");
  const Animation animation = loaded(zip);
  EXPECT_EQ(spelled(animation), "abcdexabcde");
  EXPECT_THAT(animation.quirks, IsEmpty());
}

TEST(Loading, PlaysHomeMadeZipsAndSaysWhatIsOdd) {
  using enum Quirk::Kind;
  const std::string text = "2 2 30\np 1 0 p\n";
  const auto zip_in = [&](const std::string& root, const std::string& folder,
                          ZipBuilder::Method method = ZipBuilder::kStored) {
    ZipBuilder zip;
    zip.add_text(root + "desc.txt", text, method).add(root + folder + "0.png", letter_frame('a'));
    return zip.add(root + folder + "1.png", letter_frame('b'), method);
  };
  const std::pair<ZipBuilder, Quirk::Kind> zips[] = {
      {zip_in("", "p/", ZipBuilder::kDeflated), kDeflatedEntry},
      {zip_in("my animation/", "p/"), kExtraFolder},
      {zip_in("", "p\\"), kForeignSeparator},
      {zip_in("./", "p/"), kForeignSeparator},
      {zip_in("", "p/").add_text("p/.DS_Store", "x"), kJunkFile},
      {zip_in("", "p/").add("p/Thumbs.db", letter_frame('x')), kJunkFile},
      {zip_in("", "p/").add_text("p/._0.png", "x"), kJunkFile},
      {zip_in("boot/", "p/").add_text("__MACOSX/boot/desc.txt", "x"), kJunkFile},
  };
  for (const auto& [zip, kind] : zips) {
    const Animation animation = loaded(zip);
    EXPECT_EQ(spelled(animation, {.on_warning = [](auto warning) { FAIL() << warning; }}), "ab");
    EXPECT_THAT(kinds_of(animation.quirks), Contains(kind));
  }
}

TEST(Loading, NamesTheFileAndTheCauseOfAnUnusableZip) {
  const Bytes good = lettered_zip("2 2 30\np 1 0 ab\n", {"ab"}).bytes();
  Bytes flipped = good;
  flipped[text_of(good).find("2 2 30")] = '3';
  const auto with_entry = [](ZipBuilder::Method method, std::uint16_t flags) {
    return ZipBuilder().add("desc.txt", bytes_of("x"), method, flags).bytes();
  };
  const std::pair<Bytes, std::string> zips[] = {
      {{}, "the file is empty"},
      {letter_frame('a'), "not a zip"},
      {flipped, "desc.txt is damaged"},
      {ZipBuilder().bytes(), "no desc.txt"},
      {ZipBuilder().add("p/0.png", letter_frame('a')).bytes(), "no desc.txt"},
      {ZipBuilder().add_text("desc.txt.txt", "").bytes(), "rename desc.txt.txt"},
      {ZipBuilder().add("media/bootanimation.zip", good).bytes(),
       "take media/bootanimation.zip out"},
      {ZipBuilder().add_text("a/desc.txt", "").add_text("b/desc.txt", "").bytes(),
       "both a/ and b/"},
      {with_entry(ZipBuilder::kStored, ZipBuilder::kEncrypted), "encrypted"},
      {with_entry(ZipBuilder::kBzip2, 0), "method 12"},
      {lettered_zip("2 2 0\np 1 0 ab\n", {"ab"}).bytes(), "0 fps"},
      {lettered_zip("2 2 30\np 0 0 other\n", {"ab"}).bytes(), "no frames"},
      {lettered_zip("2 2 30\np 0 0 !!\n", {"!!"}).bytes(), "no frames can be decoded (!!/000.png"},
  };
  for (const auto& [zip, cause] : zips)
    EXPECT_THAT(refusal_of(zip), AllOf(StartsWith("boot.zip: "), HasSubstr(cause)));
  for (auto end = good.begin() + 2; end != good.end(); ++end)
    ASSERT_THAT(refusal_of({good.begin(), end}), StartsWith("boot.zip: the zip is cut short"));
}

TEST(Loading, NamesAPathThatIsNoFile) {
  const TempDir folder;
  for (const std::string& path : {folder / "missing.zip", folder.path()})
    EXPECT_THAT(error_of([&] { load_animation(path); }), StartsWith(path + ": "));
}

class SystemZip : public testing::Test {
 protected:
  TempDir folder_;
  LoadOptions options_{folder_ / "system.zip"};
  ZipBuilder outer_ = lettered_zip("2 2 30\np 1 0 a\n$SYSTEM\nc 1 0 b\n", {"a", "b"});
};

TEST_F(SystemZip, PlaysInPlaceAtItsOwnSizeAndRate) {
  write_file(options_.system_zip, lettered_zip("6 4 10\np 2 0 xy\n", {"xy"}).bytes());
  Player player(loaded(outer_, options_));
  std::string ticks;
  while (player.next())
    ticks += fmt::format("{}{}@{} ", letter_of(player), player.scene().box.width, player.fps());
  EXPECT_EQ(ticks, "a2@30 x6@10 y6@10 x6@10 y6@10 b2@30 ");
}

TEST_F(SystemZip, IsSkippedWhenItIsMissing) {
  const Animation animation = loaded(outer_, options_);
  EXPECT_EQ(spelled(animation), "ab");
  EXPECT_THAT(kinds_of(animation.quirks), ElementsAre(Quirk::Kind::kMissingSystem));
  EXPECT_THAT(error_of([&] { loaded(lettered_zip("2 2 30\n$SYSTEM\n", {}), options_); }),
              AllOf(HasSubstr("no frames"), HasSubstr(options_.system_zip)));
}

TEST_F(SystemZip, RefusesACycle) {
  write_file(options_.system_zip, outer_.bytes());
  EXPECT_THAT(error_of([&] { loaded(outer_, options_); }), HasSubstr("cycle"));
  EXPECT_THAT(error_of([&] { load_animation(options_.system_zip, options_); }), HasSubstr("cycle"));
}

}  // namespace
}  // namespace triptych::test
