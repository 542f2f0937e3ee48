#include <fcntl.h>
#include <poll.h>

#include <array>
#include <csignal>
#include <cstdlib>

#include "base/process.hpp"
#include "base/unique_fd.hpp"
#include "workbench.hpp"

namespace triptych::test {
namespace {

/// Has inputs from which each command writes more than `kRoom` bytes.
class Output : public Workbench {
 protected:
  Output() {
    put("art.png", png_of(noise({64, 64}, 1)));
    put("a.zip", zip_of({{"desc.txt", "64 64 1\np 0 0 a"}, {"a/1.png", contents_of("art.png")}}));
  }

  /// Commands, and a file that each would replace.
  static std::vector<std::pair<Words, std::string>> writers() {
    return {{{"build", "art.png", "-o", "out/kit", "--size", "64x64", "--no-preview"},
             "out/kit/logo.bmp"},
            {{"animate", "art.png", "-o", "out/b.zip"}, "out/b.zip"},
            {{"preview", "a.zip", "-o", "out/b.png"}, "out/b.png"},
            {{"preview", "a.zip", "-o", "out/b.gif"}, "out/b.gif"},
            {{"check", "a.zip", "--fix", "-o", "out/c.zip"}, "out/c.zip"}};
  }
};

TEST_F(Output, AFullDiskLeavesTheOldOutputAndNoLitter) {
  for (const auto& [arguments, output] : writers()) {
    put(output, "old");
    EXPECT_TRUE(refused(with_little_room(PastTheRoom::kFails, arguments), output));
    EXPECT_EQ(contents_of(output), "old");
  }
  EXPECT_THAT(names_in("out"), ElementsAre("b.gif", "b.png", "b.zip", "c.zip", "kit"));
  EXPECT_THAT(names_in("out/kit"), ElementsAre("logo.bmp"));
}

TEST_F(Output, AKillWhileWritingLeavesTheOldOutput) {
  for (const auto& [arguments, output] : writers()) {
    put(output, "old");
    EXPECT_EQ(with_little_room(PastTheRoom::kKills, arguments).status, 128 + SIGXFSZ);
    EXPECT_EQ(contents_of(output), "old");
    quietly(arguments);
    EXPECT_GT(std::ssize(contents_of(output)), kRoom) << "the next run is not hindered";
  }
}

TEST_F(Output, StandardOutputCarriesOnlyTheFile) {
  quietly({"animate", "art.png", "-o", "b.zip"});
  EXPECT_EQ(quietly({"animate", "-", "-o", "-"}, contents_of("art.png")), contents_of("b.zip"));
  EXPECT_EQ(
      output_of({"sh", "-c", "\"$0\" animate art.png -o /dev/fd/1 | cat", program("bootart")}),
      contents_of("b.zip"));
}

TEST_F(Output, OddNamesAreOnlyNames) {
  const std::string odd = "-[a,b] $(x) 'ü\n";
  put("./" + odd + ".png", contents_of("art.png"));
  const std::string said =
      quietly({"build", "--size", "64x64", "--output=" + odd, "--", odd + ".png"});
  EXPECT_EQ(std::ranges::count(said, '\n'), 4) << "one line a file";
  EXPECT_EQ(bootart({"check", "--", odd}).status, 0);
}

TEST_F(Output, ATerminalGetsProgressButNoFile) {
  const UniqueFd master(::posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC));
  ASSERT_TRUE(master && ::unlockpt(master.get()) == 0);
  const UniqueFd terminal(::open(::ptsname(master.get()), O_WRONLY | O_NOCTTY | O_CLOEXEC));
  const auto animate_to = [&](const char* output) {
    return Process({program("bootart"), "animate", "art.png", "-o", output},
                   {.output = terminal.get(), .error = terminal.get()})
        .wait();
  };
  ASSERT_EQ(animate_to("b.zip"), 0);
  std::string shown;
  std::array<char, 256> chunk{};
  for (pollfd ready{master.get(), POLLIN}; !shown.ends_with('\n') && ::poll(&ready, 1, 60'000) > 0;)
    shown.append(chunk.data(), ::read(master.get(), chunk.data(), chunk.size()));
  EXPECT_THAT(shown, HasSubstr("Encoding frames [########################] 1/1\r"));
  EXPECT_THAT(shown, HasSubstr(" \rb.zip: 64x64 at 30 fps; loop of 1 frame;"));
  EXPECT_EQ(animate_to("-"), 2);
}

TEST(Help, EveryCommandHasExamplesAndAVersion) {
  for (const std::string command : {"build", "animate", "preview", "check", "unpack", "pack"}) {
    EXPECT_THAT(quietly({command, "--help"}), HasSubstr("Examples:\n  bootart " + command));
    EXPECT_THAT(quietly({command, "--version"}), HasSubstr("bootart (Triptych) "));
    EXPECT_TRUE(refused(bootart({command}), command + " --help", 2));
  }
}

}  // namespace
}  // namespace triptych::test
