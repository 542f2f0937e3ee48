#pragma once

// The language of Plymouth's socket.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/unique_fd.hpp"
#include "control/request.hpp"

namespace triptych::plymouth {

/// The first byte of a reply. `kAnswer` has a 32-bit length and a text after it.
inline constexpr char kAnswer = 0x02;
inline constexpr char kNoAnswer = 0x05;
inline constexpr char kAck = 0x06;
inline constexpr char kNak = 0x15;

struct Call {
  char letter = 0;
  std::string argument;

  bool operator==(const Call&) const = default;
};

/// An argument is cut between two characters to the 254 bytes that fit.
std::string encode(const Call& call);

/// Takes a whole call from the front of `bytes`, if one is there. What can be no call has letter 0.
std::optional<Call> take_call(std::string& bytes);

/// What the player must do for a call that is answered at once; nothing for an unknown letter.
std::optional<std::vector<Request>> requests_for(const Call& call);

/// Each gives a closed descriptor on failure, with `errno` set.
UniqueFd listen_as_daemon();
UniqueFd connect_to_daemon();

}  // namespace triptych::plymouth
