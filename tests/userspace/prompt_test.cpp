#include <fcntl.h>
#include <gmock/gmock.h>
#include <pty.h>

#include "base/input.hpp"
#include "bootanimation/bar_motion.hpp"
#include "bootanimation/estimate.hpp"
#include "prompt/agent.hpp"
#include "prompt/terminal.hpp"

namespace triptych::test {
namespace {

using namespace std::chrono_literals;
using State = LineEditor::State;

std::string edited(std::string_view keys) {
  LineEditor editor;
  for (const char key : keys)
    editor.take(key, {});
  return std::string(editor.text());
}

TEST(LineEditor, BackspaceTakesAWholeCharacterAndCtrlUTheLine) {
  EXPECT_EQ(edited("aß€\x7f\x7fz"), "az");
  EXPECT_EQ(edited("\x7f\b😀\bx"), "x");
  EXPECT_EQ(edited("wrong\x15right ü"), "right ü");
}

TEST(LineEditor, KeysThatSendNoTextAddNone) {
  EXPECT_EQ(edited("a\033[Db\033[3~c\033[[Ad\033OPe\033[1;5Cf\001"), "abcdef");
}

TEST(LineEditor, ALoneEscCostsNoLaterKey) {
  LineEditor editor;
  editor.take('\033', Time());
  editor.take('[', Time() + 1s);
  editor.take('\033', Time() + 2s);
  editor.take('x', Time() + 2s);
  EXPECT_EQ(editor.text(), "[x");
}

TEST(LineEditor, EndsAtEnterOrCtrlC) {
  LineEditor editor;
  EXPECT_EQ(editor.take('a', {}), State::kOpen);
  EXPECT_EQ(editor.take('\004', {}), State::kOpen);
  EXPECT_EQ(editor.take('\r', {}), State::kEntered);
  EXPECT_EQ(editor.take('\003', {}), State::kCancelled);
  EXPECT_EQ(editor.text(), "");
}

TEST(Secret, IsWipedBoundedAndKeptFromSwapDumpsAndChildren) {
  Secret secret;
  secret.append("sesame");
  const char* const bytes = secret.text().data();
  secret.shorten(2);
  EXPECT_EQ(std::string_view(bytes, 6), std::string_view("se\0\0\0\0", 6));
  secret.append(std::string(2 * Secret::kCapacity, 'x'));
  EXPECT_EQ(secret.text().size(), Secret::kCapacity);

  const std::string maps(text_of(read_file("/proc/self/smaps")));
  const auto start = maps.find(fmt::format("{:x}-", reinterpret_cast<std::uintptr_t>(bytes)));
  const std::size_t flags = maps.find("VmFlags:", start);
  EXPECT_THAT(maps.substr(flags, maps.find('\n', flags) - flags),
              testing::AllOf(testing::HasSubstr(" dd"), testing::HasSubstr(" wf")));
}

TEST(Terminal, EchoesNoSecretLeavesLaterKeysAndRestoresItsModes) {
  int keys = -1;
  int line = -1;
  ASSERT_EQ(::openpty(&keys, &line, nullptr, nullptr, nullptr), 0);
  const UniqueFd keyboard(keys);
  const UniqueFd next_reader(line);
  {
    Terminal terminal(UniqueFd(::dup(line)), "pty", false);
    terminal.begin("Key\033[2J");
    ASSERT_EQ(::write(keys, "sesame\rnext", 11), 11);
    EXPECT_EQ(terminal.read_keys(), State::kEntered);
    EXPECT_EQ(terminal.line().text(), "sesame");
  }
  termios modes{};
  ::tcgetattr(line, &modes);
  EXPECT_EQ(modes.c_lflag & (ECHO | ICANON), unsigned{ECHO | ICANON});
  std::array<std::uint8_t, 4> rest{};
  read_up_to(line, rest, "pty");
  EXPECT_EQ(text_of(rest), "next");
  const std::string expected = "\r\r\nKey\\x1b[2J: \r\r\n";
  Bytes shown(expected.size());
  read_up_to(keys, shown, "pty");
  EXPECT_EQ(text_of(shown), expected);
}

TEST(PasswordRequest, IsReadFromItsOwnSectionWithUnknownKeysPassedOver) {
  const auto request = parse_password_request(
      "[Ask]\nPID=42\nSocket=/run/s\r\nAcceptCached=1\nEcho=1\nNotAfter=7000000\n"
      "Message = Prüfe a=b: \n[Other]\nPID=9");
  ASSERT_TRUE(request);
  const PasswordRequest& read = request.value();  // NOLINT(bugprone-unchecked-optional-access)
  EXPECT_EQ(std::tie(read.pid, read.socket, read.message), std::tuple(42, "/run/s", "Prüfe a=b:"));
  EXPECT_EQ(read.echo, Question::Echo::kText);
  EXPECT_EQ(read.deadline, Time(7s));
  const auto silent = parse_password_request("[Ask]\nSilent=1\nEcho=1\nNotAfter=0\nSocket=/s")
                          .value_or(PasswordRequest());
  EXPECT_EQ(silent.echo, Question::Echo::kNothing);
  EXPECT_EQ(silent.deadline, Time::max());
  EXPECT_FALSE(parse_password_request("[Ask]\nMessage=no socket\n"));
}

TEST(BarMotion, EasesFromWhereTheBarIsAndArrives) {
  BarMotion bar;
  const Time start = Time() + 1h;
  bar.move_to(20, start);
  EXPECT_EQ(bar.lag(start), 0);
  bar.move_to(60, start);
  EXPECT_EQ(bar.lag(start), 40);
  const double halfway = 60 - bar.lag(start + 200ms);
  EXPECT_THAT(halfway, testing::AllOf(testing::Gt(40), testing::Lt(60)));
  bar.move_to(10, start + 200ms);
  EXPECT_DOUBLE_EQ(10 - bar.lag(start + 200ms), halfway);
  EXPECT_EQ(bar.lag(start + 600ms), 0);
}

TEST(Estimate, FollowsTheClockWaitsForAPersonAndNeverEnds) {
  Estimate estimate(8s, Time());
  EXPECT_EQ(estimate.percent(Time(2s), true), 25);
  EXPECT_EQ(estimate.percent(Time(60s), false), 25);
  EXPECT_EQ(estimate.percent(Time(64s), true), 75);
  EXPECT_THAT(estimate.percent(Time(66s), true), testing::AllOf(testing::Gt(90), testing::Lt(97)));
  EXPECT_EQ(estimate.percent(Time(10h), true), 98);
}

}  // namespace
}  // namespace triptych::test
