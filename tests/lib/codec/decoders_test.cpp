#include <random>
#include <sstream>

#include "base/input.hpp"
#include "base/output.hpp"
#include "base/temp_dir.hpp"
#include "codec/frame_decoder.hpp"
#include "codec/gif/reader.hpp"
#include "codec/picture.hpp"
#include "codec/png/libpng_reader.hpp"
#include "codec/png/plain_reader.hpp"
#include "codec/png/streamed_reader.hpp"
#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "pixels/transform.hpp"
#include "support/paths.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

Image decoded_by_libpng(ByteView file) {
  Image picture;
  png_reader(file, "x.png")->read_all(picture);
  return picture;
}

Image read_by_rows(const std::string& path) {
  const std::unique_ptr<RowReader> rows = open_picture(path);
  Image picture(rows->size());
  for (int y = 0; y < picture.height(); ++y)
    rows->read_row(picture.row(y));
  return picture;
}

/// Decodes each file whole and by rows, and compares both with ffmpeg's picture.
void expect_as_ffmpeg_shows(const std::vector<std::string>& paths, int tolerance) {
  std::vector<Image> ours;
  std::vector<int> widths;
  for (const std::string& path : paths) {
    widths.push_back(ours.emplace_back(load_picture(path)).width());
    EXPECT_TRUE(same_picture(read_by_rows(path), ours.back())) << path;
  }
  const std::vector<Image> theirs = decoded_by_ffmpeg(paths, widths);
  for (std::size_t i = 0; i < paths.size(); ++i)
    EXPECT_TRUE(same_picture(ours[i], theirs[i], tolerance)) << paths[i];
}

TEST(PlainPng, GivesLibpngsPixelsForEveryFormFilterAndShape) {
  std::mt19937 random(1);
  Image reused;
  for (const auto& [type, depth] : std::initializer_list<std::pair<int, int>>{
           {0, 1}, {0, 2}, {0, 4}, {0, 8}, {2, 8}, {3, 1}, {3, 2}, {3, 4}, {3, 8}, {6, 8}}) {
    for (unsigned seed = 0; seed < 60; ++seed) {
      const Size size{static_cast<int>(1 + random() % (seed < 20 ? 9 : 200)),
                      static_cast<int>(1 + random() % 24)};
      const Bytes file = random_png(size, {type, depth, seed % 3 == 0}, seed);
      ASSERT_TRUE(decode_plain_png(file, reused)) << type << ' ' << depth << ' ' << seed;
      ASSERT_TRUE(same_picture(reused, decoded_by_libpng(file)))
          << type << ' ' << depth << ' ' << seed;
    }
  }
}

/// Only the first `known` bytes are in memory; the rest come from a file.
Image streamed(ByteView file, std::size_t known) {
  const TempDir folder;
  write_file(folder / "rest", file.subspan(known));
  UniqueFd rest = open_input(folder / "rest");
  const std::unique_ptr<RowReader> reader = streamed_png_reader(file.first(known), "x.png", rest);
  Image picture;
  if (reader)
    reader->read_all(picture);
  return picture;
}

TEST(StreamedPng, GivesLibpngsPixelsOverManyBands) {
  for (unsigned seed = 0; seed < 8; ++seed) {
    const Size size = seed < 4 ? Size{700, 601} : Size{static_cast<int>(seed) - 3, 5};
    const Bytes file = random_png(size, {seed / 2 % 2 == 0 ? 2 : 6}, seed);
    EXPECT_TRUE(same_picture(streamed(file, 70 + seed), decoded_by_libpng(file))) << seed;
  }
}

TEST(StreamedPng, NamesDamageInAnyBand) {
  const Bytes file = random_png({700, 601}, {}, 1);
  const auto reading = [](const Bytes& damaged) { return [=] { streamed(damaged, 70); }; };
  for (const std::size_t at : {std::size_t{999}, file.size() - 999}) {
    EXPECT_THAT(reading(Bytes(file.data(), &file[at])), fails_with("cut short"));
    Bytes changed = file;
    changed[at] ^= 1;
    EXPECT_THAT(reading(changed), fails_with("x.png: damaged PNG"));
  }
  EXPECT_THAT(reading(png_around(zlib_stream(Bytes(400), 0), {10, 20}, {})),
              fails_with("too little data"));
  EXPECT_THAT(reading(png_around(zlib_stream(Bytes(31, 5), 0), {10, 1}, {})),
              fails_with("unknown filter"));
}

TEST(Png, ALongFileOfAnyFormIsReadByRows) {
  const TempDir folder;
  for (const PngForm form : {PngForm{2, 8}, {2, 16}, {6, 8, true}}) {
    const Bytes file = random_png({200, 200}, form, 1);
    write_file(folder / "x", file);
    EXPECT_TRUE(same_picture(read_by_rows(folder / "x"), decoded_by_libpng(file)));
  }
}

TEST(Png, EveryColourTypeIsAsFfmpegShowsIt) {
  const TempDir folder;
  std::vector<std::string> paths;
  for (const PngForm form : std::initializer_list<PngForm>{{0, 4},
                                                           {0, 16},
                                                           {2, 8},
                                                           {2, 16, true},
                                                           {3, 2, true},
                                                           {4, 8},
                                                           {4, 16},
                                                           {6, 8},
                                                           {6, 16}}) {
    paths.push_back(folder / fmt::format("{}-{}.png", form.color_type, form.depth));
    write_file(paths.back(), random_png({37, 21}, form, 5));
  }
  expect_as_ffmpeg_shows(paths, 1);
}

TEST(Png, AColourKeyIsTransparent) {
  const Bytes rows{0, 1, 2, 3, 1, 2, 4};
  const Image picture = decode_picture(
      png_around(zlib_stream(rows), {2, 1}, {}, png_chunk("tRNS", Bytes{0, 1, 0, 2, 0, 3})), "x");
  EXPECT_THAT(picture.pixels(), testing::ElementsAre(0x00010203, 0xff010204));
}

TEST(Png, AnUnderstatedZlibWindowIsForgiven) {
  Bytes row = raw_32(noise({300, 1}, 1));
  row.insert(row.begin(), 0);
  Bytes stream = zlib_stream(joined({row, row}));
  stream[0] = 0x08;  // 256 bytes, though the second row refers to the first
  stream[1] = 0x1d;
  const Image picture = decoded_by_libpng(png_around(stream, {300, 2}, {.color_type = 6}));
  EXPECT_TRUE(std::ranges::equal(picture.row(0), picture.row(1)));
}

TEST(Png, AnUnknownFilterOrAChangedByteIsDamage) {
  EXPECT_THAT(
      [] {
        decode_picture(png_around(zlib_stream(Bytes{5, 0, 0, 0}), {1, 1}, {}), "x.png");
      },
      fails_with("x.png: damaged PNG"));
  Bytes file = random_png({20, 20}, {}, 1);
  file[file.size() - 14] ^= 1;  // in the last CRC
  EXPECT_THAT([&] { decode_picture(file, "x.png"); }, fails_with("CRC"));
}

TEST(Png, PngSuiteIsAsFfmpegShowsIt) {
  SKIP_WITHOUT_CORPUS();
  std::vector<std::string> paths = corpus_files("pngsuite", ".png");
  // ffmpeg ignores the colour key of 4-bit grey, so netpbm judges that file.
  const std::string keyed = corpus_path("pngsuite/tbbn0g04.png");
  std::erase(paths, keyed);
  expect_as_ffmpeg_shows(paths, 1);
  const std::string on_grey = output_of({"pngtopam", "-mix", "-background=#777777", keyed});
  EXPECT_TRUE(same_picture(flattened(load_picture(keyed), 0x777777),
                           decode_picture(bytes_of(on_grey), "x")));
}

TEST(Jpeg, EachFormGivesThePictureThatWasSaved) {
  const Image logo = sample_logo({50, 34});
  for (const JpegForm form : {JpegForm::kBaseline, JpegForm::kProgressive, JpegForm::kCmyk})
    EXPECT_TRUE(same_picture(decode_picture(jpeg_file(logo, form), "x"), logo, 4));
  const Image grey({9, 9}, 0xff707070);
  EXPECT_TRUE(same_picture(decode_picture(jpeg_file(grey, JpegForm::kGrey), "x"), grey, 1));
}

TEST(Jpeg, ArtworkIsTurnedUprightButAFrameIsNot) {
  // From EXIF's table: the corners at which the first stored row starts and ends, clockwise from
  // the top left.
  constexpr std::array<std::pair<int, int>, 8> kFirstRow{
      {{0, 1}, {1, 0}, {2, 3}, {3, 2}, {0, 3}, {1, 2}, {2, 1}, {3, 0}}};
  const Image stored = noise({24, 16}, 1);
  const TempDir folder;
  for (int value = 1; value <= 8; ++value) {
    const Bytes file = with_orientation(jpeg_file(stored), value, value % 2 == 0);
    write_file(folder / "x", file);
    Image frame;
    decode_frame(file, "x", frame);
    ASSERT_TRUE(same_picture(frame, stored, 4));

    const Image upright = read_by_rows(folder / "x");
    const auto corner = [&](int i) {
      return upright.at(i == 1 || i == 2 ? upright.width() - 1 : 0,
                        i >= 2 ? upright.height() - 1 : 0);
    };
    EXPECT_EQ(corner(kFirstRow[value - 1].first), frame.at(0, 0)) << value;
    EXPECT_EQ(corner(kFirstRow[value - 1].second), frame.at(23, 0)) << value;
  }
}

TEST(Jpeg, TheEndMarkMayBeMissingButNoScan) {
  const Image picture = noise({16, 16}, 1);
  const Bytes baseline = jpeg_file(picture);
  EXPECT_TRUE(
      same_picture(decode_picture(ByteView(baseline).first(baseline.size() - 2), "x"), picture, 4));
  const Bytes progressive = jpeg_file(picture, JpegForm::kProgressive);
  const ByteView cut = ByteView(progressive).first(text_of(progressive).rfind("\xff\xc4"));
  EXPECT_THAT([&] { decode_picture(cut, "x"); }, fails_with("damaged JPEG"));
}

/// One picture in every other format, as ffmpeg saves it.
std::vector<std::string> saved_by_ffmpeg(const TempDir& folder) {
  write_file(folder / "in.bmp", bmp_file(noise({13, 7}, 3)));
  std::vector<std::string> command{"ffmpeg", "-v", "error", "-i", folder / "in.bmp"};
  std::vector<std::string> paths;
  for (const auto& [name, format] :
       std::initializer_list<std::pair<const char*, const char*>>{{"24.tga", "bgr24"},
                                                                  {"32.tga", "bgra"},
                                                                  {"8.tga", "pal8"},
                                                                  {"grey.tga", "gray"},
                                                                  {"8.ppm", "rgb24"},
                                                                  {"16.ppm", "rgb48be"},
                                                                  {"8.pgm", "gray"},
                                                                  {"1.pbm", "monow"},
                                                                  {"8.bmp", "pal8"},
                                                                  {"24.bmp", "bgr24"},
                                                                  {"8.gif", "rgb8"}}) {
    paths.push_back(folder / name);
    command.insert(command.end(), {"-pix_fmt", format, paths.back()});
  }
  output_of(command);
  return paths;
}

TEST(Picture, OtherFormatsAreAsFfmpegShowsThem) {
  const TempDir folder;
  expect_as_ffmpeg_shows(saved_by_ffmpeg(folder), 1);
}

TEST(Picture, ACutFileIsRefusedOrStillWhole) {
  const TempDir folder;
  std::vector<Bytes> files{random_png({13, 7}, {}, 1), jpeg_file(noise({13, 7}, 1)),
                           black_psd({13, 7}), gzipped(bmp_file(noise({13, 7}, 1)))};
  for (const std::string& path : saved_by_ffmpeg(folder))
    files.push_back(read_file(path));
  for (const Bytes& file : files) {
    const Image whole = decode_picture(file, "x");
    for (std::size_t length = 0; length < file.size(); ++length) {
      try {
        ASSERT_TRUE(same_picture(decode_picture(ByteView(file).first(length), "cut"), whole))
            << "file " << &file - files.data() << " at " << length << " of " << file.size();
      } catch (const Error& error) {
        ASSERT_THAT(error.what(), testing::StartsWith("cut: "));
      }
    }
  }
}

TEST(Picture, TextPnmScalesByItsMaximum) {
  const Image picture =
      decode_picture(bytes_of("P3\r\n# made by hand\r\n2 1\r\n15\r\n15 0 5  1 2 3"), "x");
  EXPECT_THAT(picture.pixels(), testing::ElementsAre(0xffff0055, 0xff112233));
}

TEST(Picture, GzipIsUnwrapped) {
  const Image picture = noise({5, 4}, 1);
  EXPECT_TRUE(same_picture(decode_picture(gzipped(bmp_file(picture)), "x"), picture));
}

TEST(Picture, AnotherKindOfFileIsNamed) {
  EXPECT_THAT([] { decode_picture(bytes_of("RIFF1234WEBPVP8 "), "x"); }, fails_with("WebP"));
  EXPECT_THAT([] { decode_picture(bytes_of("<svg width='1'/>"), "x"); }, fails_with("SVG"));
  EXPECT_THAT([] { decode_picture({}, "x"); }, fails_with("empty"));
}

TEST(Picture, ShippedBmpsAreAsFfmpegShowsThem) {
  SKIP_WITHOUT_CORPUS();
  expect_as_ffmpeg_shows(corpus_files("device-bmp", ".bmp"), 1);
}

TEST(Picture, BmpSuiteMatchesItsReferences) {
  SKIP_WITHOUT_CORPUS();
  std::istringstream table(std::string(text_of(read_file(corpus_path("bmpsuite/EXPECTED.tsv")))));
  int compared = 0;
  for (std::string file, reference, need; table >> file >> reference >> need;) {
    if (need != "draw")
      continue;
    const auto shown = [](const std::string& path) {
      return flattened(load_picture(corpus_path("bmpsuite/" + path)), 0x336699);
    };
    EXPECT_TRUE(same_picture(shown(file), shown(reference), 2)) << file;
    ++compared;
  }
  EXPECT_GT(compared, 30);
}

TEST(Gif, FramesThatStoreOnlyChangesAreAsFfmpegShowsThem) {
  const TempDir folder;
  output_of({"ffmpeg", "-v", "error", "-f", "lavfi", "-i", "testsrc=size=64x48:rate=5:duration=1",
             folder / "a.gif"});
  const Image film = decoded_by_ffmpeg(folder / "a.gif", 64);
  const Bytes file = read_file(folder / "a.gif");
  int frames = 0;
  for (GifReader gif(file, "a.gif"); gif.next(); ++frames) {
    ASSERT_LT(frames, 5);
    EXPECT_TRUE(same_picture(gif.frame(), pasted(Image({64, 48}), film, 0, -48 * frames)));
    EXPECT_EQ(gif.delay_ms(), 200);
  }
  EXPECT_EQ(frames, 5);
}

}  // namespace
}  // namespace triptych::test
