// A real player, with a screen in memory and a socket and a FIFO in a folder of its own.

#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/socket.h>
#include <sys/stat.h>

#include <csignal>
#include <thread>

#include "base/input.hpp"
#include "base/output.hpp"
#include "base/process.hpp"
#include "base/temp_dir.hpp"
#include "control/client.hpp"
#include "support/paths.hpp"
#include "support/run.hpp"
#include "system/waiter.hpp"
#include "userspace/zips.hpp"

namespace triptych::test {
namespace {

using testing::HasSubstr;

bool eventually(const std::function<bool()>& condition) {
  const Time limit = Clock::now() + std::chrono::seconds(60);
  while (!condition()) {
    if (Clock::now() > limit)
      return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
  return true;
}

class Control : public testing::Test {
 protected:
  using Words = std::vector<std::string>;

  Control() { write_file(zip_, sample_zip(50, "p 0 0 a").bytes()); }
  void TearDown() override { splashctl({"quit", "--wait"}); }

  Words command(const std::string& name, const Words& words) const {
    Words all{"/usr/bin/env", "TRIPTYCH_SOCKET=" + socket_, "PSPLASH_FIFO_DIR=" + folder_.path(),
              "PATH=" + folder_.path(), program(name)};
    all.insert(all.end(), words.begin(), words.end());
    return all;
  }
  Words player_command(Words words = {}) const {
    words.insert(words.end(), {zip_, "--screen", "320x240", "--realtime"});
    return command("bootanimation", words);
  }
  Outcome splashctl(const Words& words) const { return run(command("splashctl", words)); }

  void start(const Words& words = {}) {
    player_.emplace(player_command(words));
    ASSERT_TRUE(comes_to_say("state: playing"));
  }
  std::string status() const { return splashctl({"status"}).out; }
  bool comes_to_say(const std::string& line) const {
    return eventually(
        [&] { return ('\n' + status()).find('\n' + line + '\n') != std::string::npos; });
  }
  int number(const std::string& key) const {
    const std::string text = status();
    return std::stoi(text.substr(text.find(key + ": ") + key.size() + 2));
  }
  bool keeps_playing() const {
    const int before = number("ticks");
    return eventually([&] { return number("ticks") > before + 5; });
  }
  std::optional<int> exit_status() {
    eventually([this] { return player_->poll().has_value(); });
    return player_->poll();
  }
  static mode_t mode_of(const std::string& path) {
    struct stat file {};
    return ::lstat(path.c_str(), &file) == 0 ? file.st_mode : 0;
  }
  bool has_cleaned_up() const { return mode_of(socket_) == 0 && mode_of(fifo_) == 0; }

  TempDir folder_;
  std::string zip_ = folder_ / "boot.zip";
  std::string socket_ = folder_ / "socket";
  std::string fifo_ = folder_ / "psplash_fifo";
  std::optional<Process> player_;
};

TEST_F(Control, ADaemonIsPlayingOnceItReturnsAndGoneOnceQuitHasWaited) {
  for (int round = 0; round < 3; ++round) {
    ASSERT_EQ(run(player_command({"--daemon"})).status, 0);
    EXPECT_THAT(status(), testing::StartsWith("state: playing\n"));
    EXPECT_EQ(mode_of(socket_), S_IFSOCK | 0600);
    EXPECT_EQ(mode_of(fifo_), S_IFIFO | 0600);
    EXPECT_EQ(splashctl({"quit", "--wait"}).status, 0);
    EXPECT_TRUE(has_cleaned_up());
  }
}

TEST_F(Control, ADaemonLetsGoOfThePipeThatItWasStartedWith) {
  Words words = player_command({"--daemon"});
  words.insert(words.begin(), {"sh", "-c", "log=$(\"$@\" 2>&1 <&-)", "sh"});
  EXPECT_EQ(run(words).status, 0);
  EXPECT_TRUE(keeps_playing());
}

TEST_F(Control, ADaemonWhoseFramesAreAllBadFailsInOneLine) {
  write_file(zip_, sample_zip(30, "p 0 0 c").add_text("c/0.png", "x").bytes());
  EXPECT_TRUE(refused(run(player_command({"--daemon"})), "boot.zip: no frames"));
  EXPECT_TRUE(has_cleaned_up());
}

TEST_F(Control, ProgressAndMessagesArriveAsTheyWereTyped) {
  start();
  EXPECT_EQ(splashctl({"progress", "-40"}).status, 0);
  EXPECT_THAT(status(), HasSubstr("\nprogress: -40\n"));
  for (const std::string text : {"--wait", "-5 °C", "%s {} $(x) \"'", "quit"}) {
    EXPECT_EQ(splashctl({"message", text}).status, 0);
    EXPECT_THAT(status(), HasSubstr("\nmessage: " + text + "\n"));
  }
  splashctl({"message", "a\nstate: \x1b\xff"});
  EXPECT_THAT(status(), HasSubstr("\nmessage: a\\x0astate: \\x1b\\xff\n"));
  splashctl({"message", ""});
  EXPECT_THAT(status(), testing::Not(HasSubstr("message:")));
}

TEST_F(Control, PsplashWriteWorksAndIsSilentWithNoPlayer) {
  const Outcome unheard = run(command("psplash-write", {"QUIT"}));
  EXPECT_EQ(unheard.status, 1);
  EXPECT_EQ(unheard.err, "");
  start();
  output_of(command("psplash-write", {"MSG Checking the disk"}));
  output_of(command("psplash-write", {"PROGRESS 12"}));
  EXPECT_TRUE(comes_to_say("progress: 12\nmessage: Checking the disk"));
  output_of(command("psplash-write", {"QUIT"}));
  EXPECT_EQ(exit_status(), 0);
}

TEST_F(Control, AnFbsplashScriptKeepsItsOwnFifo) {
  const std::string own = folder_ / "own";
  ASSERT_EQ(::mkfifo(own.c_str(), 0600), 0);
  start({"--fifo", own});
  output_of({"sh", "-c", "echo 55 >\"$0\"", own});
  EXPECT_TRUE(comes_to_say("progress: 55"));
  output_of({"sh", "-c", "echo exit >\"$0\"", own});
  EXPECT_EQ(exit_status(), 0);
  EXPECT_TRUE(S_ISFIFO(mode_of(own)));
}

TEST_F(Control, SigtermActsAsQuitAndAHangUpChangesNothing) {
  write_file(zip_, sample_zip(50, "p 0 0 a\nc 1000000 0 b").bytes());
  start();
  player_->signal(SIGHUP);
  EXPECT_TRUE(keeps_playing());
  player_->signal(SIGTERM);
  EXPECT_TRUE(comes_to_say("state: quitting"));
  EXPECT_TRUE(comes_to_say("part: 2"));
  player_->signal(SIGINT);
  EXPECT_EQ(exit_status(), 0);
  EXPECT_TRUE(has_cleaned_up());
}

TEST_F(Control, WithNoPlayerSplashctlSaysSo) {
  for (const char* verb : {"status", "quit"})
    EXPECT_TRUE(refused(splashctl({verb}), socket_ + ": no player is running"));
}

TEST_F(Control, ASecondPlayerIsRefusedAndTheFirstPlaysOn) {
  start();
  EXPECT_TRUE(refused(run(player_command()), "running already"));
  EXPECT_EQ(number("pid"), player_->pid());
  EXPECT_TRUE(S_ISFIFO(mode_of(fifo_)));
}

TEST_F(Control, ADeadPlayersSocketIsReplacedButAFileIsNot) {
  ASSERT_TRUE(ControlSocket(socket_).bind());
  start();
  splashctl({"quit", "--wait"});
  write_file(zip_, sample_zip(50, "p 1 0 b").bytes());
  write_file(socket_, bytes_of("mine"));
  EXPECT_TRUE(refused(run(player_command()), "not a socket", 0));
  EXPECT_EQ(text_of(read_file(socket_)), "mine");
}

TEST_F(Control, AKilledPlayerLeavesNoFifoForAScriptToHangOn) {
  start();
  player_->signal(SIGKILL);
  EXPECT_TRUE(eventually([this] { return has_cleaned_up(); }));
}

TEST_F(Control, ClientsWhoSayNothingHoldNobodyUp) {
  start();
  std::vector<ControlSocket> silent;
  for (int count = 0; count < 200; ++count)
    ASSERT_TRUE(silent.emplace_back(socket_).connect());
  EXPECT_TRUE(keeps_playing());
  char byte = 0;
  EXPECT_EQ(::recv(silent.front().fd.get(), &byte, 1, MSG_DONTWAIT), 0) << "it was kept for ever";
  splashctl({"quit"});
  EXPECT_EQ(exit_status(), 0);
}

TEST_F(Control, AnUnknownRequestGetsAnError) {
  start();
  const ControlSocket client(socket_);
  ASSERT_TRUE(client.connect());
  write_all(client.fd.get(), Bytes(100'000, 'x'), socket_);
  Bytes reply(6);
  read_up_to(client.fd.get(), reply, socket_);
  EXPECT_EQ(text_of(reply), "error\n");
  EXPECT_TRUE(keeps_playing());
}

TEST_F(Control, AFloodOnTheFifoStopsNeitherTheFramesNorTheSocket) {
  start();
  const UniqueFd fifo(::open(fifo_.c_str(), O_WRONLY | O_CLOEXEC));
  Process flood({"yes", "MSG flood\nPROGRESS 77"}, {.output = fifo.get()});
  EXPECT_TRUE(comes_to_say("progress: 77\nmessage: flood"));
  EXPECT_TRUE(keeps_playing());
  splashctl({"quit"});
  EXPECT_EQ(exit_status(), 0);
}

TEST_F(Control, PersistMarksItsNameForSystemd) {
  start({"--persist"});
  EXPECT_EQ(read_file(fmt::format("/proc/{}/cmdline", player_->pid())).at(0), '@');
  EXPECT_TRUE(refused(run(player_command({"--persist"})), "bootanimation: " + socket_));
}

TEST_F(Control, SoundGoesToAplayOnceAndNoFrameWaitsForIt) {
  const std::string aplay = folder_ / "aplay";
  const std::string heard = aplay + ".heard";
  write_file(aplay,
             bytes_of("#!/bin/sh\nPATH=/bin:/usr/bin\ncat >>\"$0.heard\"\nexec sleep 600\n"));
  ASSERT_EQ(::chmod(aplay.c_str(), 0700), 0);
  write_file(zip_, sample_zip(50, "p 0 0 a").add_text("a/audio.wav", "RIFF").bytes());
  start({"--mute"});
  EXPECT_TRUE(keeps_playing());
  splashctl({"quit", "--wait"});
  EXPECT_EQ(mode_of(heard), 0U);

  start();
  EXPECT_TRUE(eventually([&] { return mode_of(heard) != 0 && !read_file(heard).empty(); }));
  EXPECT_TRUE(keeps_playing());
  splashctl({"quit"});
  EXPECT_EQ(exit_status(), 0);
  EXPECT_EQ(text_of(read_file(heard)), "RIFF");
}

TEST_F(Control, WithNoAplayItPlaysInSilence) {
  write_file(zip_, sample_zip(50, "p 2 0 a").add_text("a/audio.wav", "RIFF").bytes());
  const Outcome outcome = run(player_command());
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "");
}

}  // namespace
}  // namespace triptych::test
