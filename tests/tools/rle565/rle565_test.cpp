#include <csignal>
#include <random>

#include "base/input.hpp"
#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "codec/picture.hpp"
#include "codec/png/writer.hpp"
#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

using testing::HasSubstr;
using Words = std::vector<std::string>;

Outcome rle565(Words words, ByteView input = {}) {
  words.insert(words.begin(), program("rle565"));
  return run(words, text_of(input));
}

/// The output of a command from pipe to pipe, which must succeed.
Bytes piped(const std::string& command, ByteView input, Words options = {}) {
  options.insert(options.begin(), {command, "-", "-o", "-"});
  const Outcome outcome = rle565(options, input);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return {outcome.out.begin(), outcome.out.end()};
}

std::string size_text(Size size) { return fmt::format("{}x{}", size.width, size.height); }

TEST(Rle565, EncodesAPictureOfAnyNameAtItsOwnSize) {
  const TempDir folder;
  const Image picture = noise({301, 203}, 1);
  write_file(folder / "art [1].jpg", encode_png(picture));
  const Outcome outcome = rle565({"encode", folder / "art [1].jpg", "-o", folder / "out.rle"});
  EXPECT_EQ(outcome.out + outcome.err, "");
  EXPECT_TRUE(read_file(folder / "out.rle") == rle_file(picture));
}

TEST(Rle565, CentresCropsAndTurnsOnAnyScreen) {
  std::mt19937 random(1);
  const auto any_size = [&] {
    return Size{static_cast<int>(1 + random() % 40), static_cast<int>(1 + random() % 40)};
  };
  for (int round = 0; round < 40; ++round) {
    const Image picture = noise(any_size(), round);
    const Size panel = any_size();
    const int degrees = round % 4 * 90;
    const Image upright = on_screen(picture, turned(panel, degrees), 0x336699);
    ASSERT_EQ(piped("encode", encode_png(picture),
                    {"--size", size_text(panel), "--background", "#336699", "--rotate",
                     std::to_string(degrees)}),
              rle_file(turned_clockwise(upright, degrees)))
        << round;
  }
}

TEST(Rle565, ScalesBlendsAndTruncatesWhenAsked) {
  const Bytes glass = encode_png(Image({20, 10}, 0x80ffffff));
  EXPECT_EQ(
      piped("encode", glass, {"--size", "40x60", "--fit", "contain", "--background", "ff0000"}),
      rle_file(on_screen(Image({40, 20}, 0xffff8080), {40, 60}, 0xff0000)));
  EXPECT_EQ(piped("encode", bmp_file(Image({2, 1}, 0xff070307)), {"--truncate"}),
            (Bytes{2, 0, 0, 0}));
}

TEST(Rle565, DecodingAndEncodingAgainGivesTheSameBytes) {
  const Words dithers{"none", "ordered", "floyd-steinberg"};
  for (int seed = 0; seed < 9; ++seed) {
    const Size size{20 + 31 * seed, 300 - 17 * seed};
    const Image picture = pasted(sample_logo(size), noise({15, 15}, seed), seed, seed);
    const Bytes first = piped("encode", bmp_file(picture), {"--dither", dithers[seed % 3]});
    const Bytes decoded = piped("decode", first, {"--size", size_text(size)});
    EXPECT_EQ(piped("encode", decoded, {"--dither", dithers[seed / 3]}), first) << seed;
  }
}

TEST(Rle565, EachDitheringBreaksUpAShadeThat565Lacks) {
  const Bytes shade = bmp_file(Image({16, 16}, 0xff040404));
  const Bytes ordered = piped("encode", shade, {"--dither", "ordered"});
  const Bytes diffused = piped("encode", shade, {"--dither", "floyd-steinberg"});
  EXPECT_EQ(piped("encode", shade).size(), 4U);
  EXPECT_GT(std::min(ordered.size(), diffused.size()), 400U);
  EXPECT_NE(ordered, diffused);
}

TEST(Rle565, FfmpegReadsWhatIsDecodedAtTheInferredSize) {
  const TempDir folder;
  const Image picture = sample_logo({139, 175});
  const Words paths{folder / "a.png", folder / "a.bmp"};
  for (const std::string& path : paths)
    EXPECT_EQ(rle565({"decode", "-", "-o", path}, rle_file(picture)).err, "");
  EXPECT_TRUE(text_of(read_file(paths[1])).starts_with("BM"));
  for (const Image& decoded : decoded_by_ffmpeg(paths, {139, 139}))
    EXPECT_TRUE(same_picture(decoded, picture));
}

TEST(Rle565, ListsCandidatesWhenUnsure) {
  const Bytes black = black_rle565({480, 800});
  const Outcome decoding = rle565({"decode", "-", "-o", "-"}, black);
  EXPECT_TRUE(refused(decoding, "give --size"));
  EXPECT_THAT(decoding.err, testing::AllOf(HasSubstr("480x800"), HasSubstr("800x480")));
  EXPECT_THAT(rle565({"info", "-"}, black).out,
              testing::AllOf(HasSubstr("480x800"), HasSubstr("give --size")));
  EXPECT_THAT(rle565({"info", "-", "--json"}, black).out,
              testing::AllOf(HasSubstr("\"width\": null"), HasSubstr("\"width\": 480")));
}

TEST(Rle565, SaysWhatAMisnamedFileIs) {
  const Image picture = sample_logo({96, 160});
  for (const auto& [file, kind] :
       std::initializer_list<std::pair<Bytes, std::string>>{{raw_565(picture), "raw 16-bit"},
                                                            {raw_32(picture), "raw 32-bit"},
                                                            {encode_png(picture), "PNG"}}) {
    const Outcome decoding = rle565({"decode", "-", "-o", "-"}, file);
    EXPECT_THAT(decoding.err, HasSubstr("not 565RLE but " + kind));
    EXPECT_TRUE(same_picture(decode_picture(bytes_of(decoding.out), "x"), picture));
    EXPECT_THAT(rle565({"info", "-"}, file).out, HasSubstr(kind));
  }
}

TEST(Rle565, InfoCountsRunsAndKeepsAnOddNameAsText) {
  const TempDir folder;
  const std::string path = folder / "a\"\n.rle";
  write_file(path, Bytes{3, 0, 1, 0, 0, 0, 9, 9, 2, 0, 2, 0, 1, 0, 1, 0});
  EXPECT_EQ(rle565({"info", path, "--size", "3x2", "--json"}).out,
            "{\n  \"file\": \"" + folder.path() + R"(/a\"\n.rle",
  "format": "565rle",
  "bytes": 16,
  "pixels": 6,
  "width": 3,
  "height": 2,
  "size_inferred": false,
  "candidates": [],
  "runs": 3,
  "colors": 2
}
)");
  EXPECT_THAT(rle565({"info", path, "--size", "3x2"}).out, HasSubstr("a\"\\x0a.rle\n"));
}

TEST(Rle565, HelpHasExamplesAndWrongUsageExitsWith2) {
  for (const char* command : {"encode", "decode", "info"})
    EXPECT_THAT(rle565({command, "--help"}).out, HasSubstr("Examples:"));
  EXPECT_THAT(rle565({"--version"}).out, testing::StartsWith("rle565 "));
  EXPECT_TRUE(refused(rle565({}), "name a command", 2));
  EXPECT_TRUE(refused(rle565({"encode", "-"}), "--output", 2));
  EXPECT_TRUE(refused(rle565({"encode", "-", "-o", "-", "--dither", "x"}), "ordered", 2));
  EXPECT_TRUE(refused(rle565({"encode", "-", "-o", "-", "--dither", "ordered", "--truncate"}),
                      "exclude", 2));
}

TEST(Rle565, NoFailureTouchesTheInputOrAnOlderOutput) {
  const TempDir folder;
  const std::string art = folder / "art.png";
  const std::string out = folder / "out.rle";
  const Bytes png = encode_png(noise({400, 400}, 1), PngEffort::kFast);
  write_file(art, png);
  write_file(out, bytes_of("older"));

  EXPECT_TRUE(refused(rle565({"encode", art, "-o", art}), "is the input"));
  EXPECT_TRUE(refused(rle565({"encode", folder / "gone.png", "-o", out}), "gone.png"));
  const ByteView cut = ByteView(png).first(png.size() - 999);
  EXPECT_TRUE(refused(rle565({"encode", "-", "-o", out}, cut), "cut short"));
  EXPECT_TRUE(refused(rle565({"encode", "-", "-o", out, "--size", "9x9"}, cut), "cut short"));
  EXPECT_EQ(rle565({"encode", "-", "-o", "-"}, cut).out, "");
  EXPECT_TRUE(refused(rle565({"encode", art, "-o", "/dev/full"}), "No space left"));
  // Past this limit, a write fails as on a full disk, or else the signal kills the program in it.
  for (const char* command : {"encode", "decode"}) {
    Words words{"prlimit", "--fsize=200000", "--core=0", program("rle565"), command, art, "-o",
                out};
    EXPECT_EQ(run(words).status, 128 + SIGXFSZ);
    words.insert(words.begin(), {"env", "--ignore-signal=XFSZ"});
    EXPECT_TRUE(refused(run(words), "out.rle: cannot write"));
  }

  EXPECT_TRUE(read_file(art) == png);
  EXPECT_EQ(text_of(read_file(out)), "older");
  EXPECT_THAT(names_in(folder.path()), testing::ElementsAre("art.png", "out.rle"));
}

TEST(Rle565, ShippedLogosComeBackWithTheSamePixels) {
  SKIP_WITHOUT_CORPUS();
  const auto expanded = [](ByteView records) {
    std::u16string pixels;
    for (std::size_t at = 0; at + 4 <= records.size(); at += 4)
      pixels.append(read_u16(records, at), read_u16(records, at + 2));
    return pixels;
  };
  for (const std::string& path : corpus_files("rle", ".rle")) {
    const Bytes file = read_file(path);
    if (path.find("notrle-") == std::string::npos) {
      EXPECT_TRUE(expanded(piped("encode", piped("decode", file), {"--dither", "ordered"})) ==
                  expanded(file))
          << path;
    }
  }
}

}  // namespace
}  // namespace triptych::test
