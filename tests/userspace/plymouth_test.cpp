#include <gmock/gmock.h>

#include "plymouth/protocol.hpp"

namespace triptych::plymouth {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::Optional;
using Verb = Request::Verb;

Request shown(const char* text) { return {.verb = Verb::kMessage, .text = text}; }

TEST(PlymouthProtocol, CallsComeWholeInAnyPieces) {
  std::string unread;
  std::vector<Call> calls;
  for (const char byte : "P\0M\2\3hi\0Q\2\2\1\0U\2\0x\7"s) {
    unread += byte;
    if (const auto call = take_call(unread))
      calls.push_back(*call);
  }
  EXPECT_THAT(calls, ElementsAre(Call{'P'}, Call{'M', "hi"}, Call{'Q', "\1"}, Call{'U'}, Call{0}));
}

TEST(PlymouthProtocol, ALongArgumentIsCutBetweenCharacters) {
  EXPECT_EQ(encode({'M', std::string(253, 'a') + "é"}), "M\2\xfe" + std::string(253, 'a') + '\0');
  EXPECT_EQ(encode({'P'}), "P\0"s);
}

TEST(PlymouthProtocol, OnlyWhatIsForPeopleIsShown) {
  EXPECT_THAT(requests_for({'U', "cron.service"}), Optional(IsEmpty()));
  EXPECT_THAT(requests_for({'M', "fsckd-cancel-msg:Press Ctrl+C"}), Optional(IsEmpty()));
  EXPECT_THAT(requests_for({'U', "fsckd:1:42.5:Checking: 1 disk"}),
              Optional(ElementsAre(Request{Verb::kProgress, 42}, Request{Verb::kExtend},
                                   shown("Checking: 1 disk"))));
  EXPECT_THAT(requests_for({'U', "fsckd:0:100.0:done"}), Optional(ElementsAre(shown(""))));
  EXPECT_THAT(
      requests_for({'M', "cryptsetup: ERROR: root: cryptsetup failed, bad password or options?"}),
      Optional(ElementsAre(shown(kWrongAnswer))));
  EXPECT_EQ(requests_for({'Z'}), std::nullopt);
  EXPECT_EQ(requests_for({0}), std::nullopt);
}

}  // namespace
}  // namespace triptych::plymouth
