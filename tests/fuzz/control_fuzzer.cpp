// The socket's packets and the FIFO's commands, and the drawing of whatever they ask for.
// libraries: triptych_animation triptych_control

#include <cstdlib>

#include "animation/draw/renderer.hpp"
#include "control/request.hpp"
#include "fuzz/fuzz.hpp"

namespace triptych::fuzz {
namespace {

void require(bool holds) {
  if (!holds)
    std::abort();
}

void check(const Request& request) {
  require(std::abs(request.percent) <= 100 && request.text.size() <= kMaxMessageBytes);
  require(decode_request(encode_request(request)) == request);
}

void draw(const Request& request) {
  const Image frame({4, 4});
  const Image screen({96, 64});
  Renderer().draw(
      screen.surface(), {.picture = &frame, .box = {4, 4}, .place = {0, 0, 4, 4}},
      {.progress = request.percent,
       .message = request.text,
       .prompt = request.verb == Request::Verb::kPrompt
                     ? std::optional(Prompt{request.text, request.percent, request.echo})
                     : std::nullopt});
}

void read_as_both(std::string_view text) {
  if (const std::optional<Request> request = decode_request(text)) {
    check(*request);
    draw(*request);
  }

  const std::vector<Request> at_once = FifoParser().feed(text);
  FifoParser parser;
  std::vector<Request> in_pieces;
  const std::size_t piece = 1 + text.size() % 7;
  for (std::size_t at = 0; at < text.size(); at += piece) {
    for (Request& request : parser.feed(text.substr(at, piece))) {
      check(request);
      require(request.verb != Request::Verb::kConsole && request.verb != Request::Verb::kStatus);
      in_pieces.push_back(std::move(request));
    }
  }
  require(in_pieces == at_once);
}

}  // namespace

std::vector<Bytes> seeds() {
  using namespace std::string_literals;
  std::vector<Bytes> all;
  for (const std::string& text :
       {"progress -42"s, "message Prüfe € 日本\n"s, "message  \v"s, "quit"s, "console"s, "status"s,
        "prompt 3 Key\0abc"s, "expect 900"s, "MSG a\nb\0"s, "MSG text\0PROGRESS 50\0QUIT\0"s,
        "12\r\n100\nexit\n"s, "message " + std::string(1022, 'x') + "€",
        "MSG " + std::string(2050, 'x') + "\n"})
    all.emplace_back(text.begin(), text.end());
  return all;
}

}  // namespace triptych::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  triptych::fuzz::read_as_both(triptych::text_of({data, size}));
  return 0;
}
