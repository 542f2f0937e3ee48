// Real files, against their reference pictures or another decoder.
#include <sstream>

#include "base/input.hpp"
#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "bootlogo/drawing.hpp"
#include "bootlogo/other_decoder.hpp"
#include "support/paths.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

void expect_drawn_as_by_ffmpeg(const std::vector<std::string>& paths) {
  std::vector<Image> pictures = decoded_by_ffmpeg(paths);
  for (std::size_t i = 0; i < paths.size(); ++i)
    expect_drawn_everywhere({paths[i], read_file(paths[i]), std::move(pictures[i])});
}

Pixel bgr_at(ByteView file, std::size_t at) {
  return kOpaque | read_u16(file, at) | file[at + 2] << 16;
}

/// The first picture of a splash.img, by the plainest reading of the format.
Image plainly_decoded_splash(ByteView file) {
  file = file.subspan(text_of(file).find("SPLASH!!"));
  Image picture({static_cast<int>(read_u32(file, 8)), static_cast<int>(read_u32(file, 12))});
  const bool is_raw = read_u32(file, 16) == 0;
  const std::span<Pixel> pixels = picture.pixels();
  for (std::size_t at = 512, done = 0; done < pixels.size();) {
    const int control = is_raw ? 0 : file[at++];
    for (int left = control & 127; left >= 0; --left) {
      pixels[done++] = bgr_at(file, at);
      at += control < 128 || left == 0 ? 3 : 0;
    }
  }
  return picture;
}

Image bmp_in_splash(ByteView file) {
  const TempDir folder;
  write_file(folder / "logo.bmp", file.subspan(16384));
  return decoded_by_ffmpeg({folder / "logo.bmp"}).front();
}

Image plainly_decoded_rle565(ByteView file, Size size) {
  Image picture(size);
  std::span<Pixel> rest = picture.pixels();
  for (std::size_t at = 0; !rest.empty(); at += 4) {
    const unsigned color = read_u16(file, at + 2);
    const std::size_t count = std::min<std::size_t>(read_u16(file, at), rest.size());
    std::fill_n(rest.begin(), count,
                kOpaque | (color >> 11) * 33 / 4 << 16 | (color >> 5 & 63) * 65 / 16 << 8 |
                    (color & 31) * 33 / 4);
    rest = rest.subspan(count);
  }
  return picture;
}

/// These files are large, so they meet only the two usual formats.
void expect_drawn_in_each_rotation(const Sample& sample) {
  for (const std::uint32_t rotation : kRotations) {
    const Opened file(sample, rotation / 90);
    const Image scanned = turned_clockwise(sample.picture, rotation);
    const bootlogo_placement placement{.rotation = rotation};
    for (const std::uint32_t format : {BOOTLOGO_RGB565, BOOTLOGO_XRGB8888}) {
      const Screen screen(scanned.size(), layout_of(format));
      ASSERT_EQ(bootlogo_draw(screen.surface(), file.image(), &placement), 0) << sample.name;
      ASSERT_EQ(screen.difference(scanned), "") << sample.name << ", turned " << rotation;
    }
  }
}

TEST(CoreCorpus, BmpSuiteMatchesItsReferencePictures) {
  SKIP_WITHOUT_CORPUS();
  std::istringstream table{std::string(text_of(read_file(corpus_path("bmpsuite/EXPECTED.tsv"))))};
  std::vector<Sample> samples;
  std::vector<std::string> references;
  std::string name;
  std::getline(table, name);
  for (std::string reference, need; table >> name >> reference >> need;) {
    const Bytes file = read_file(corpus_path("bmpsuite/" + name));
    if (need != "draw" && is_refused(file, BOOTLOGO_ERR_COMPRESSION))
      continue;
    samples.push_back({name, file, {}});
    references.push_back(corpus_path("bmpsuite/" + reference));
  }
  ASSERT_GE(samples.size(), 48U);
  const std::vector<Image> pictures = decoded_by_ffmpeg(references);
  for (std::size_t i = 0; i < samples.size(); ++i) {
    samples[i].picture = pictures[i];
    const bool has_alpha = blended(pictures[i], 0) != pictures[i];
    expect_drawn_everywhere(samples[i], has_alpha ? 2 : 1);
  }
}

TEST(CoreCorpus, UBootLogosMatchAnotherDecoder) {
  SKIP_WITHOUT_CORPUS();
  const TempDir folder;
  std::vector<std::string> paths = corpus_files("uboot-logos", ".bmp");
  for (const std::string& packed : corpus_files("uboot-logos", ".gz")) {
    EXPECT_TRUE(is_refused(read_file(packed), BOOTLOGO_ERR_GZIP, {800, 480})) << packed;
    paths.push_back(folder / (packed.substr(packed.rfind('/') + 1) + ".bmp"));
    write_file(paths.back(), bytes_of(output_of({"gzip", "-dc", packed})));
  }
  expect_drawn_as_by_ffmpeg(paths);
}

TEST(CoreCorpus, DeviceLogosMatchAnotherDecoder) {
  SKIP_WITHOUT_CORPUS();
  expect_drawn_as_by_ffmpeg(corpus_files("device-bmp", ".bmp"));
}

TEST(CoreCorpus, SplashImagesAreDrawn) {
  SKIP_WITHOUT_CORPUS();
  for (const std::string& path : corpus_files("qcom-splash")) {
    const Bytes file = read_file(path);
    if (path.ends_with("bq-paella.img"))
      EXPECT_NE(Opened(file, {720, 1280}).error(), 0);
    else if (text_of(file).find("SPLASH!!") == std::string_view::npos)
      expect_drawn_in_each_rotation({path, file, bmp_in_splash(file)});
    else
      expect_drawn_in_each_rotation({path, file, plainly_decoded_splash(file)});
  }
}

TEST(CoreCorpus, InitLogosAreDrawnAndRawPixelsAreNot) {
  SKIP_WITHOUT_CORPUS();
  for (const std::string& path : corpus_files("rle")) {
    const Bytes file = read_file(path);
    if (path.find("/notrle-") != std::string::npos) {
      EXPECT_NE(Opened(file, {800, 480}).error(), 0) << path;
      EXPECT_NE(Opened(file, {1024, 768}).error(), 0) << path;
      continue;
    }
    const Size size{std::stoi(path.substr(path.rfind('-') + 1)),
                    std::stoi(path.substr(path.rfind('x') + 1))};
    expect_drawn_in_each_rotation({path, file, plainly_decoded_rle565(file, size)});
  }
}

}  // namespace
}  // namespace triptych::test
