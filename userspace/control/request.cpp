#include "control/request.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "base/utf8.hpp"

namespace triptych {
namespace {

using Verb = Request::Verb;

constexpr std::array<std::string_view, 5> kVerbNames{"progress", "message", "quit", "console",
                                                     "status"};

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

std::optional<Request> fifo_request(std::string_view line) {
  if (line.ends_with('\r'))
    line.remove_suffix(1);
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
  return rest.empty() ? std::optional(Request{verb}) : std::nullopt;
}

std::vector<Request> FifoParser::feed(std::string_view bytes) {
  std::vector<Request> requests;
  for (const char byte : bytes) {
    if (byte == '\n' || byte == '\0') {
      if (std::optional<Request> request = fifo_request(line_))
        requests.push_back(std::move(*request));
      line_.clear();
    } else if (line_.size() < 2 * kMaxMessageBytes) {
      line_ += byte;
    }
  }
  return requests;
}

}  // namespace triptych
