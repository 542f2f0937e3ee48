#pragma once

// What the player can be asked, and the three languages in which it is asked.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace triptych {

/// A longer message is cut between two characters.
inline constexpr std::size_t kMaxMessageBytes = 1024;
/// Room for the longest request, and for the longest answer.
inline constexpr std::size_t kMaxPacketBytes = 16384;

/// The message that goes with a question when it is asked again.
inline constexpr const char* kWrongAnswer = "That did not work. Please try again.";

/// As a prompt's count of bullets: keep the field for this client, but do not show it yet.
inline constexpr int kNoFieldYet = -1;

struct Request {
  enum class Verb {
    kProgress,
    kMessage,
    kQuit,
    kConsole,
    kStatus,
    kPrompt,
    kExpect,   ///< move the bar by the clock
    kExtend,   ///< begin the timeout anew
    kHide,     ///< show the console's text until `kShow`
    kRelease,  ///< free the display until `kShow`, and leave the picture up
    kShow,
    kPromptEnd,  ///< made by the server, when the client that asked has gone
  };

  Verb verb = Verb::kStatus;
  int percent = 0;  ///< from -100 to 100; for a prompt, the count of its bullets
  std::string text;
  std::string echo;      ///< what is in a prompt's field, if that is no secret
  int milliseconds = 0;  ///< for `kExpect`

  bool operator==(const Request&) const = default;
};

/// One packet on the socket.
std::string encode_request(const Request& request);
std::optional<Request> decode_request(std::string_view packet);

/// Reads the commands of psplash and of busybox's fbsplash, in pieces of any size. It passes over
/// whatever it does not know, and its memory is bounded.
///
/// A newline or a NUL ends a command. But lines after a MSG that are no commands belong to it, if a
/// NUL ends the last of them, as psplash-write's does.
class FifoParser {
 public:
  std::vector<Request> feed(std::string_view bytes);

 private:
  void end_line(bool is_last, std::vector<Request>& requests);

  std::string line_;
  std::optional<std::string> message_;  // while more lines may join it
  bool has_more_lines_ = false;
};

}  // namespace triptych
