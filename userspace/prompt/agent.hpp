#pragma once

// One of systemd's password agents: https://systemd.io/PASSWORD_AGENTS/

#include <optional>
#include <string>
#include <string_view>

#include "prompt/question.hpp"

namespace triptych {

/// What an ask.* file says.
struct PasswordRequest {
  std::string message = "Password";
  std::string id;
  std::string socket;
  int pid = 0;  ///< 0 if it is not given
  Time deadline = Time::max();
  Question::Echo echo = Question::Echo::kBullets;
};

/// Nothing if the file names no socket for the answer.
std::optional<PasswordRequest> parse_password_request(std::string_view file);

/// Asks each request in turn over the animation. It ends only by throwing, once there is one that
/// it cannot ask, which it leaves for another agent.
[[noreturn]] void serve_password_requests(const std::string& socket);

}  // namespace triptych
