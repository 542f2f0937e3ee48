// libraries: triptych_animation
// A font of any kind, and the same bytes as a message in it.

#include <cstdlib>
#include <string>

#include "animation/overlay/message_font.hpp"
#include "base/error.hpp"
#include "base/input.hpp"
#include "fuzz/fuzz.hpp"

namespace triptych::fuzz {

std::vector<Bytes> seeds() {
  const std::string font =
      "#起e\u0301\n8D77:" + std::string(64, 'A') + "\r\n0301:" + std::string(32, '7');
  return {{font.begin(), font.end()}, read_file(TRIPTYCH_FONT)};
}

}  // namespace triptych::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace triptych;
  try {
    const int widest = static_cast<int>(size % 200);
    const MessageFont font({data, size}, "font");
    const std::string_view text = text_of({data, size}).substr(0, 100);
    for (const std::string& line : font.wrap("Aéж\u0301 " + std::string(text), widest, 21, 3)) {
      if (font.line(line, widest, 0, 21).width() > widest)
        std::abort();
    }
  } catch (const Error&) {
    // A refusal is a right answer.
  }
  return 0;
}
