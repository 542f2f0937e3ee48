// libraries: triptych_animation
// trim.txt, and the drawing of a frame wherever it says.

#include <cstdlib>

#include "animation/draw/renderer.hpp"
#include "animation/zip/description.hpp"
#include "fuzz/fuzz.hpp"

namespace triptych::fuzz {

std::vector<Bytes> seeds() {
  std::vector<Bytes> files;
  for (const std::string_view text : {"5x3+1+2\n40x30+-8+-9\n0x0+0+0\n",
                                      "\xef\xbb\xbf"
                                      "1x1+0+0\r\n\r\n# note\r\n16384x16384+-16384+16384"})
    files.emplace_back(text.begin(), text.end());
  return files;
}

}  // namespace triptych::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace triptych;
  constexpr std::size_t kFrames = 3;
  constexpr Size kBoxes[] = {{1, 1}, {20, 12}, {16384, 1}, {900, 700}};
  Quirks quirks;
  const std::vector<Rect> areas = parse_trim({data, size}, kFrames, "trim.txt", quirks);
  if (areas.size() > kFrames || (areas.size() < kFrames && quirks.empty()))
    std::abort();

  const Image frame({5, 3}, 0xffffffff);
  const Image screen({24, 16});
  Renderer renderer(static_cast<Fit>(size % 5), static_cast<int>(size % 3) * 90);
  for (const Rect& area : areas)
    renderer.draw(screen.surface(), {.picture = &frame, .box = kBoxes[size % 4], .place = area});
  return 0;
}
