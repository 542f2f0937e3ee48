// Real animations, against a second player made of scanf, stb_image and reference arithmetic.

#include <cstdio>
#include <map>
#include <sstream>

#include "base/input.hpp"
#include "lib/animation/fixtures.hpp"
#include "support/paths.hpp"

namespace triptych::test {
namespace {

struct ScannedPart {
  int count = 0;
  int pause = 0;
  std::string folder;
  Rgb background = 0;
};

struct ScannedDescription {
  Size box;
  int fps = 0;
  std::optional<Palette> colors;
  std::vector<ScannedPart> parts;
};

ScannedDescription scanned(ByteView file) {
  ScannedDescription result;
  std::istringstream lines{std::string(text_of(file))};
  for (std::string line; std::getline(lines, line);) {
    ScannedPart part;
    char folder[100];
    Palette c;
    if (std::sscanf(line.c_str(), "%*1[pc] %d %d %99s #%6x", &part.count, &part.pause, folder,
                    &part.background) >= 3) {
      part.folder = folder;
      result.parts.push_back(part);
    } else if (std::sscanf(line.c_str(), "dynamic_colors %*s #%x #%x #%x #%x", &c[0], &c[1], &c[2],
                           &c[3]) == 4) {
      result.colors = c;
    } else {
      std::sscanf(line.c_str(), "%d %d %d", &result.box.width, &result.box.height, &result.fps);
    }
  }
  return result;
}

struct ExpectedTick {
  std::size_t entry;
  Rect place;
  Rgb background;
};

std::vector<ExpectedTick> ticks_of_a_pass(const Archive& zip, const std::string& folder, Size box,
                                          Rgb background) {
  std::map<std::string, std::size_t> frames;
  std::istringstream trim;
  for (std::size_t i = 0; i < zip.entries().size(); ++i) {
    const std::string& name = zip.entries()[i].name;
    if (name == folder + "trim.txt")
      trim.str(std::string(text_of(zip.read(i))));
    else if (name.starts_with(folder) && (name.ends_with(".png") || name.ends_with(".jpg")))
      frames[name] = i;
  }
  std::vector<ExpectedTick> ticks;
  for (const auto& [name, entry] : frames) {
    Rect place = whole(box);
    if (std::string line; std::getline(trim, line))
      std::sscanf(line.c_str(), "%dx%d+%d+%d", &place.width, &place.height, &place.x, &place.y);
    ticks.push_back({entry, place, background});
  }
  return ticks;
}

void expect_as_the_second_player_shows(const std::string& path) {
  constexpr std::size_t kTicksCompared = 6;
  const Archive zip(path);
  const auto file = std::ranges::find_if(zip.entries(), [](const Archive::Entry& entry) {
    return ('/' + entry.name).ends_with("/desc.txt");
  });
  const std::string root = file->name.substr(0, file->name.rfind('/') + 1);
  const ScannedDescription description = scanned(zip.read(file - zip.entries().begin()));
  std::vector<ExpectedTick> ticks;
  for (const ScannedPart& part : description.parts) {
    auto pass = ticks_of_a_pass(zip, root + part.folder + '/', description.box, part.background);
    pass.insert(pass.end(), part.pause, ExpectedTick(pass.back()));
    for (int i = 0; i < std::max(part.count, 1); ++i)
      ticks.insert(ticks.end(), pass.begin(), pass.end());
  }

  // Every tick is drawn, so a pixel that a partial redraw missed shows in the next comparison.
  Player player(load_animation(path), {.endless = Endless::kOnce});
  Renderer renderer;
  Image screen({description.box.width + 20, description.box.height + 10});
  for (std::size_t i = 0; i < ticks.size(); ++i) {
    ASSERT_TRUE(player.next());
    renderer.draw(screen.surface(), player.scene());
    if ((ticks.size() - 1 - i) % (ticks.size() / kTicksCompared + 1) != 0)
      continue;
    const auto& [entry, place, background] = ticks[i];
    const Bytes stored = zip.read(entry);
    const Image frame = description.colors
                            ? weighted_colors(decoded_by_stb(stored), *description.colors)
                            : over_color(decoded_by_stb(stored), background);
    const bool is_jpeg = stored[0] == 0xff;  // whose decoders may round differently
    const bool is_exact = !description.colors && frame.size() == place.size();
    ASSERT_TRUE(same_picture(screen,
                             pasted(Image(screen.size(), kOpaque | background),
                                    stretched_to(frame, place.size()), place.x + 10, place.y + 5),
                             is_jpeg    ? 4
                             : is_exact ? 0
                                        : 2))
        << zip.entries()[entry].name;
  }
  EXPECT_FALSE(player.next());
}

TEST(Corpus, EveryZipLooksAsAnotherDecoderShowsIt) {
  SKIP_WITHOUT_CORPUS();
  for (const std::string& path : corpus_files("bootanimation", ".zip")) {
    SCOPED_TRACE(path);
    expect_as_the_second_player_shows(path);
  }
}

TEST(Corpus, EveryDescriptionPlays) {
  SKIP_WITHOUT_CORPUS();
  for (const std::string& path : corpus_files("desc", ".txt")) {
    const Bytes file = read_file(path);
    const ScannedDescription description = scanned(file);
    ZipBuilder zip = lettered_zip(text_of(file), {});
    std::string expected;
    for (const ScannedPart& part : description.parts) {
      zip.add(part.folder + "/0.png", letter_frame(part.folder.back()));
      expected.append(std::max(part.count, 1) * (1 + part.pause), part.folder.back());
    }
    const Animation animation = loaded(zip);
    EXPECT_EQ(spelled(animation), expected) << path;
    EXPECT_TRUE(animation.size == description.box && animation.fps == description.fps) << path;
  }
}

}  // namespace
}  // namespace triptych::test
