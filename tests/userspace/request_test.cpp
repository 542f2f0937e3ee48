#include "control/request.hpp"

#include <gmock/gmock.h>

namespace triptych::test {
namespace {

using namespace std::string_view_literals;
using testing::ElementsAre;
using testing::IsEmpty;
using Verb = Request::Verb;

Request progress(int percent) { return {Verb::kProgress, percent}; }
Request message(std::string text) { return {.verb = Verb::kMessage, .text = std::move(text)}; }

TEST(Request, SurvivesTheSocketWhateverItsText) {
  for (const Request& request :
       {progress(0), progress(-100), progress(100), message(""), message(" two\nlines %s {} \xff"),
        message("quit"), Request{Verb::kQuit}, Request{Verb::kConsole}, Request{Verb::kStatus}})
    EXPECT_EQ(decode_request(encode_request(request)), request) << encode_request(request);
}

TEST(Request, UnknownPacketsAreNoRequests) {
  for (const char* packet : {"", "QUIT", "quit now", "progress", "progress x", "statuses"})
    EXPECT_EQ(decode_request(packet), std::nullopt) << packet;
}

TEST(Request, ALongMessageIsCutBetweenCharacters) {
  const std::string start(kMaxMessageBytes - 2, 'a');
  EXPECT_EQ(decode_request("message " + start + "é"), message(start + "é"));
  EXPECT_EQ(decode_request("message " + start + "€"), message(start));
}

TEST(FifoParser, ReadsPsplashCommandsEndedByNulOrNewline) {
  EXPECT_THAT(
      FifoParser().feed("MSG a  b\0PROGRESS 40\nPROGRESS -25\n\0MSG\0QUIT\r\n"sv),
      ElementsAre(message("a  b"), progress(40), progress(-25), message(""), Request{Verb::kQuit}));
}

TEST(FifoParser, AMessageThatANulEndsKeepsAllItsLines) {
  EXPECT_EQ(FifoParser().feed("MSG Step\n2 of 3\n\nsoon\0"sv).back(),
            message("Step\n2 of 3\n\nsoon"));
  EXPECT_THAT(FifoParser().feed("MSG a\nHELLO\n40\nMSG b\n\0"sv),
              ElementsAre(message("a"), progress(40), message("b")));
}

TEST(FifoParser, ReadsFbsplashCommands) {
  EXPECT_THAT(
      FifoParser().feed("0\n33.3\n100\n250\nexit\n"),
      ElementsAre(progress(0), progress(33), progress(100), progress(100), Request{Verb::kQuit}));
}

TEST(FifoParser, PassesOverWhatItDoesNotKnow) {
  EXPECT_THAT(FifoParser().feed("\n\nHELLO\nPROGRESS\nPROGRESS x\nQUITE\nconsole\n"), IsEmpty());
}

TEST(FifoParser, JoinsACommandThatComesInPieces) {
  FifoParser parser;
  EXPECT_THAT(parser.feed("PROG"), IsEmpty());
  EXPECT_THAT(parser.feed("RESS 1"), IsEmpty());
  EXPECT_THAT(parser.feed("2\n"), ElementsAre(progress(12)));
}

TEST(FifoParser, TheEndOfAnOverlongLineIsNoCommand) {
  for (std::size_t length = 2040; length < 2050; ++length) {
    EXPECT_THAT(FifoParser().feed("MSG " + std::string(length, 'x') + "QUIT\n7\n"),
                ElementsAre(message(std::string(kMaxMessageBytes, 'x')), progress(7)));
  }
}

}  // namespace
}  // namespace triptych::test
