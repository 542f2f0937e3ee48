// libraries: triptych_animation
// A whole bootanimation.zip, loaded, played and drawn. Checksums stop most mutations of a real zip,
// so an input that does not start as one is a list of names and contents, which is zipped first.

#include "animation/draw/renderer.hpp"
#include "animation/play/player.hpp"
#include "base/error.hpp"
#include "base/input.hpp"
#include "codec/png/writer.hpp"
#include "fuzz/fuzz.hpp"
#include "lib/animation/zip_builder.hpp"
#include "support/paths.hpp"

namespace triptych::fuzz {
namespace {

std::string_view take_field(std::string_view& list) {
  const std::string_view field = list.substr(0, list.find('|'));
  list.remove_prefix(std::min(field.size() + 1, list.size()));
  return field;
}

// "name|contents|name|contents". Contents of one letter stand for a picture.
Bytes zipped(std::string_view list, test::ZipBuilder::Method method) {
  test::ZipBuilder zip;
  while (!list.empty()) {
    const std::string_view name = take_field(list);
    const std::string_view contents = take_field(list);
    if (const std::uint8_t letter = contents.empty() ? 0 : contents[0]; contents.size() == 1)
      zip.add(name, encode_png(Image({1 + letter % 32, 13}, letter * 0x1010101U), PngEffort::kFast),
              method);
    else
      zip.add_text(name, contents, method);
  }
  return zip.bytes();
}

void play(Bytes zip, std::size_t choices) {
  const auto archive = std::make_shared<Archive>(std::move(zip), "fuzz.zip");
  Player player(load_animation(archive, {.system_zip = ""}),
                {.cache_bytes = choices % 8 * 1000, .workers = 0, .user_colors = Palette{}});
  const Image screen({40, 24});
  Renderer renderer(static_cast<Fit>(choices % 5), static_cast<int>(choices % 4) * 90);
  player.set_progress(100);
  for (std::size_t tick = 0; tick < 24 && player.next(); ++tick) {
    renderer.draw(screen.surface(), player.scene(), {.clock = "09:41"});
    if (player.starts_audio())
      player.audio()();
    player.skip(player.idle_ticks());
    if (tick == choices % 23)
      player.request_exit();
  }
}

}  // namespace

std::vector<Bytes> seeds() {
  std::vector<Bytes> files;
  for (
      const std::string_view list :
      {"desc.txt|20 13 30 1\nc 2 1 a #102030 c c\nf 0 0 b 3\n|a/0|s|a/1|s|a/2|bad|a/audio.wav|RIFF|"
       "b/0|x|b/1|y|b/trim.txt|4x4+1+2\n9x9+-3+0\n|clock_font.png|_|progress_font.png|~",
       "x/desc.txt|9 9 1\ndynamic_colors a #ff0000 #00ff00 #0000ff #ffffff 0 2\np 3 0 a\n$SYSTEM\n|"
       "x\\a\\0|s|x/a/1|t|x/a/.DS_Store|no|__MACOSX/x/._desc.txt|no"}) {
    files.emplace_back(list.begin(), list.end());
    files.push_back(zipped(list, test::ZipBuilder::kStored));
    files.push_back(zipped(list, test::ZipBuilder::kDeflated));
  }
  files.push_back(read_file(test::source_path("tests/cases/zip64.zip")));
  files.push_back(read_file(test::source_path("tests/cases/webp-loop.zip")));
  return files;
}

}  // namespace triptych::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace triptych;
  const std::string_view text = text_of({data, size});
  try {
    fuzz::play(text.starts_with("PK") ? Bytes(data, data + size)
                                      : fuzz::zipped(text, test::ZipBuilder::kStored),
               size);
  } catch (const Error&) {
    // A refusal is a right answer.
  }
  return 0;
}
