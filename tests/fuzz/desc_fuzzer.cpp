// libraries: triptych_animation
// desc.txt, and the timeline that it makes.

#include <cstdlib>

#include "animation/play/timeline.hpp"
#include "animation/zip/description.hpp"
#include "base/error.hpp"
#include "fuzz/fuzz.hpp"

namespace triptych::fuzz {

std::vector<Bytes> seeds() {
  using namespace std::string_view_literals;
  std::vector<Bytes> files;
  for (const std::string_view text :
       {"g 120 80 0 40 30\ns 1 0 a\nP 0 0 b\n"sv,
        "800 480 30\np 1 5 part0\nc 0 0 part1 #102030 c -1\n"sv,
        "\xef\xbb\xbf 8 6 60 1\r\n# note\r\nf 2 0 a 7 #ffffff 4\r\n$SYSTEM"sv,
        "8 6 1\rdynamic_colors a #010203 #040506 #070809 #0a0b0c 1 9\rc 2147483647 9 a\r"sv,
        "\xff\xfe"
        "8\0 \0"
        "6\0 \0"
        "1\0\n\0p\0 \0"
        "0\0 \0"
        "0\0 \0\x3d\xd8\x00\xde"sv})
    files.emplace_back(text.begin(), text.end());
  return files;
}

namespace {

// After exit, no more is shown than `longest_exit_delay` promises.
void check_timeline(const Description& description, std::size_t exit_at) {
  std::vector<PartTiming> parts;
  parts.reserve(description.parts.size());
  for (const PartLine& line : description.parts)
    parts.push_back({line.type, line.count, line.pause, static_cast<int>(line.path.size() % 4),
                     line.fade, description.fps});
  Timeline timeline(parts);
  for (std::size_t step = 0; step < exit_at && timeline.next(); ++step)
    timeline.skip(step % 3 == 2 ? timeline.part_ahead() : 0);
  timeline.request_exit();
  const std::uint64_t longest = longest_exit_delay(parts).ticks;
  for (std::uint64_t shown = 1; shown < 200; ++shown) {
    const std::optional<Tick> tick = timeline.next();
    if (tick && (shown > longest || tick->is_pause || tick->frame >= parts[tick->part].frames))
      std::abort();
  }
}

}  // namespace
}  // namespace triptych::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace triptych;
  Quirks quirks;
  mended_text({data, size});
  try {
    fuzz::check_timeline(parse_description({data, size}, "desc.txt", quirks), size % 16);
  } catch (const Error&) {
    // A refusal is a right answer.
  }
  return 0;
}
