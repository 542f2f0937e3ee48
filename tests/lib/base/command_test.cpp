#include "base/command.hpp"

#include <gmock/gmock.h>

#include "base/error.hpp"
#include "base/parse.hpp"
#include "support/run.hpp"

namespace triptych {
namespace {

class CommandLine : public testing::Test {
 protected:
  test::Outcome parse(std::vector<std::string> words) {
    words.insert(words.begin(), "tool");
    std::vector<char*> argv;
    argv.reserve(words.size());
    for (std::string& word : words)
      argv.push_back(word.data());
    testing::internal::CaptureStdout();
    testing::internal::CaptureStderr();
    const int status = run_program("tool", "A tool.", static_cast<int>(argv.size()), argv.data(),
                                   [this](Command& tool) { define(tool); });
    return {status, testing::internal::GetCapturedStdout(), testing::internal::GetCapturedStderr()};
  }

  void define(Command& tool) {
    tool.subcommand("draw", "Draws.")
        .arguments("FILE", "Pictures", files)
        .option("--size", "WxH", "The size", size, parse_size)
        .examples({"tool draw a.png"})
        .action([] { return 0; });
    tool.subcommand("fail", "Fails.").action([]() -> int { throw Error("a\nb.png: cut"); });
  }

  std::vector<std::string> files;
  Size size;
};

TEST_F(CommandLine, FileNamesStayAsTheyWereTyped) {
  EXPECT_EQ(parse({"draw", "[a,b]", "-", "fail", "--size=3x4", "[]"}).status, 0);
  EXPECT_THAT(files, testing::ElementsAre("[a,b]", "-", "fail", "[]"));
  EXPECT_EQ(size, (Size{3, 4}));
}

TEST_F(CommandLine, DoubleDashEndsTheOptions) {
  EXPECT_EQ(parse({"draw", "--", "--size", "b"}).status, 0);
  EXPECT_THAT(files, testing::ElementsAre("--size", "b"));
}

TEST_F(CommandLine, WrongUsageIsOneLineAndStatusTwo) {
  EXPECT_TRUE(test::refused(parse({}), "name a command: draw, fail", 2));
  EXPECT_TRUE(test::refused(parse({"draw"}), "see 'tool draw --help'", 2));
  EXPECT_TRUE(test::refused(parse({"draw", "a", "--bogus"}), "--bogus", 2));
  EXPECT_TRUE(
      test::refused(parse({"draw", "a", "--size", "big"}), "--size: 'big' is not a size", 2));
}

TEST_F(CommandLine, AFailureIsOneLineAndStatusOne) {
  EXPECT_TRUE(test::refused(parse({"fail"}), "a\\x0ab.png: cut"));
}

TEST_F(CommandLine, HelpEndsWithExamples) {
  EXPECT_THAT(parse({"draw", "--help"}).out, testing::HasSubstr("Examples:\n  tool draw a.png"));
  EXPECT_THAT(parse({"--version"}).out, testing::StartsWith("tool (Triptych) "));
}

}  // namespace
}  // namespace triptych
