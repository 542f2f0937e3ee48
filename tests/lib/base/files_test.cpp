#include <gmock/gmock.h>

#include <csignal>
#include <filesystem>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/output.hpp"
#include "base/output_folder.hpp"
#include "base/process.hpp"
#include "base/temp_dir.hpp"

namespace triptych {
namespace {

namespace fs = std::filesystem;
using testing::UnorderedElementsAre;

class Files : public testing::Test {
 protected:
  std::string text(const std::string& name) const {
    return std::string(text_of(read_file(folder / name)));
  }

  std::vector<std::string> names() const {
    std::vector<std::string> found;
    for (const auto& entry : fs::recursive_directory_iterator(folder.path()))
      found.push_back(entry.path().lexically_relative(folder.path()));
    return found;
  }

  TempDir folder;
};

TEST_F(Files, ReadsUpToTheLimitAndNoFurther) {
  write_file(folder / "in", Bytes(100'000, 7));
  EXPECT_EQ(read_file(folder / "in", 100'000), Bytes(100'000, 7));
  EXPECT_THROW(read_file(folder / "in", 99'999), Error);
  EXPECT_THROW(read_file("/dev/zero", 100'000), Error);
}

TEST_F(Files, AnOutputThatIsNotCommittedLeavesTheOlderFile) {
  write_file(folder / "out", bytes_of("old"));
  OutputFile(folder / "out").write(bytes_of("new"));
  EXPECT_EQ(text("out"), "old");
  EXPECT_THAT(names(), UnorderedElementsAre("out"));
}

TEST_F(Files, AKillWhileWritingLeavesTheOlderFile) {
  write_file(folder / "out", bytes_of("old"));
  const auto write_and_die = [&] {
    OutputFile output(folder / "out");
    output.write(bytes_of("new"));
    std::raise(SIGKILL);
  };
  EXPECT_EXIT(write_and_die(), testing::KilledBySignal(SIGKILL), "");
  EXPECT_EQ(text("out"), "old");
}

TEST_F(Files, AnOutputKeepsTheLinkAndTheModeThatItReplaces) {
  write_file(folder / "real", bytes_of("old"));
  fs::permissions(folder / "real", fs::perms(0640));
  fs::create_symlink("real", folder / "link");
  write_file(folder / "link", bytes_of("new"));
  EXPECT_EQ(text("real"), "new");
  EXPECT_TRUE(fs::is_symlink(folder / "link"));
  EXPECT_EQ(fs::status(folder / "real").permissions(), fs::perms(0640));
}

TEST_F(Files, AFullDeviceIsAnError) {
  EXPECT_THAT(
      [] { write_file("/dev/full", bytes_of("x")); },
      testing::ThrowsMessage<Error>(testing::HasSubstr("/dev/full: cannot write: No space")));
}

TEST_F(Files, AFolderThatIsNotCommittedNeverAppears) {
  OutputFolder(folder / "kit").write("a", bytes_of("new"));
  EXPECT_THAT(names(), testing::IsEmpty());
}

TEST_F(Files, AFolderReplacesItsOwnFilesAndKeepsTheUsers) {
  fs::create_directory(folder / "kit");
  for (const char* name : {"kit/a", "kit/stale", "kit/notes"})
    write_file(folder / name, bytes_of("old"));
  {
    OutputFolder kit(folder / "kit/");
    kit.retire("a");
    kit.retire("stale");
    kit.write("a", bytes_of("new"));
    kit.commit();
  }
  EXPECT_EQ(text("kit/a"), "new");
  EXPECT_THAT(names(), UnorderedElementsAre("kit", "kit/a", "kit/notes"));
}

TEST_F(Files, ANameNeverLeavesTheOutputFolder) {
  const OutputFolder kit(folder / "kit");
  for (const char* name : {"../a", "/a", "..", ""})
    EXPECT_THROW(kit.write(name, {}), Error) << name;
}

TEST(ChildProcess, ReportsItsStatusOrWhyItCannotStart) {
  EXPECT_EQ(Process({"sh", "-c", "exit 3"}).wait(), 3);
  EXPECT_EQ(Process({"sh", "-c", "kill -9 $$"}).wait(), 137);
  EXPECT_THROW(Process({"no-such-program"}), Error);
}

}  // namespace
}  // namespace triptych
