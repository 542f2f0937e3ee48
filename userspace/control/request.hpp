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

struct Request {
  enum class Verb { kProgress, kMessage, kQuit, kConsole, kStatus };

  Verb verb = Verb::kStatus;
  int percent = 0;  ///< from -100 to 100
  std::string text;

  bool operator==(const Request&) const = default;
};

/// One packet on the socket.
std::string encode_request(const Request& request);
std::optional<Request> decode_request(std::string_view packet);

/// Reads the commands of psplash and of busybox's fbsplash, in pieces of any size. It passes over
/// whatever it does not know, and its memory is bounded.
class FifoParser {
 public:
  std::vector<Request> feed(std::string_view bytes);

 private:
  std::string line_;
};

}  // namespace triptych
