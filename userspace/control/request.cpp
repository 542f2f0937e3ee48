#include "control/request.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "base/utf8.hpp"

namespace triptych {
namespace {

using Verb = Request::Verb;

constexpr std::array<std::string_view, 11> kVerbNames{"progress", "message", "quit",   "console",
                                                      "status",   "prompt",  "expect", "extend",
                                                      "hide",     "release", "show"};

std::pair<std::string_view, std::string_view> split_first_word(std::string_view text) {
  const std::size_t space = std::min(text.find(' '), text.size());
  return {text.substr(0, space), text.substr(std::min(space + 1, text.size()))};
}

Request message_request(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size()) {
    const std::size_t longer = length + first_character(text.substr(length)).length;
    if (longer > kMaxMessageBytes)
      break;
    length = longer;
  }
  return {.verb = Verb::kMessage, .text = std::string(text.substr(0, length))};
}

/// As with atoi, which the other programs use, anything may follow the number: "42.5" or "42%".
std::optional<Request> progress_request(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t+"), text.size()));
  int percent = 0;
  if (std::from_chars(text.begin(), text.end(), percent).ec != std::errc{})
    return std::nullopt;
  return Request{.verb = Verb::kProgress, .percent = std::clamp(percent, -100, 100)};
}

/// "BULLETS LABEL", a NUL, and the echo.
std::optional<Request> prompt_request(std::string_view text) {
  const auto [count, rest] = split_first_word(text);
  std::optional<Request> request = progress_request(count);
  const std::size_t end = rest.find('\0');
  if (!request || end == std::string_view::npos)
    return std::nullopt;
  request->verb = Verb::kPrompt;
  request->text = message_request(rest.substr(0, end)).text;
  request->echo = rest.substr(end + 1);
  return request;
}

std::optional<Request> fifo_request(std::string_view line) {
  const auto [word, rest] = split_first_word(line);
  if (word == "MSG")
    return message_request(rest);
  if (word == "QUIT" || word == "exit")
    return Request{Verb::kQuit};
  return progress_request(word == "PROGRESS" ? rest : line);
}

}  // namespace

std::string encode_request(const Request& request) {
  std::string name(kVerbNames.at(static_cast<std::size_t>(request.verb)));
  if (request.verb == Verb::kProgress)
    return name + ' ' + std::to_string(request.percent);
  if (request.verb == Verb::kMessage)
    return name + ' ' + message_request(request.text).text;
  if (request.verb == Verb::kExpect)
    return name + ' ' + std::to_string(request.milliseconds);
  if (request.verb == Verb::kPrompt)
    return name + ' ' + std::to_string(request.percent) + ' ' + message_request(request.text).text +
           '\0' + request.echo;
  return name;
}

std::optional<Request> decode_request(std::string_view packet) {
  const auto [word, rest] = split_first_word(packet);
  const auto* const name = std::find(kVerbNames.begin(), kVerbNames.end(), word);
  if (name == kVerbNames.end())
    return std::nullopt;
  const auto verb = static_cast<Verb>(name - kVerbNames.begin());
  if (verb == Verb::kProgress)
    return progress_request(rest);
  if (verb == Verb::kMessage)
    return message_request(rest);
  if (verb == Verb::kExpect) {
    Request request{verb};
    std::from_chars(rest.begin(), rest.end(), request.milliseconds);
    return request.milliseconds > 0 ? std::optional(request) : std::nullopt;
  }
  if (verb == Verb::kPrompt)
    return prompt_request(rest);
  return rest.empty() ? std::optional(Request{verb}) : std::nullopt;
}

void FifoParser::end_line(bool is_last, std::vector<Request>& requests) {
  if (line_.ends_with('\r'))
    line_.pop_back();
  std::optional<Request> request = fifo_request(line_);
  // "2 of 3" would pass for fbsplash's progress, which never ends in a NUL.
  const bool is_bare_number = !is_last && line_.find_first_not_of("0123456789.%+- ") == line_.npos;
  if (message_ && request && request->verb == Verb::kProgress && !line_.starts_with("PROGRESS") &&
      !is_bare_number)
    request.reset();

  if (request) {
    message_ = request->verb == Verb::kMessage ? std::optional(request->text) : std::nullopt;
    has_more_lines_ = false;
    requests.push_back(std::move(*request));
  } else if (message_ && message_->size() < kMaxMessageBytes && !(is_last && line_.empty())) {
    *message_ += '\n' + line_;
    has_more_lines_ = true;
  }
  if (is_last && message_ && has_more_lines_)
    requests.push_back(message_request(*message_));
  if (is_last)
    message_.reset();
  line_.clear();
}

std::vector<Request> FifoParser::feed(std::string_view bytes) {
  std::vector<Request> requests;
  for (const char byte : bytes) {
    if (byte == '\n' || byte == '\0') {
      end_line(byte == '\0', requests);
    } else if (line_.size() < 2 * kMaxMessageBytes) {
      line_ += byte;
    }
  }
  return requests;
}

}  // namespace triptych
