// WebP, TIFF, PSD, SVG, APNG and video, each beside ffmpeg's reading or the file's specification.

#include <numbers>

#include "base/input.hpp"
#include "codec/frame_decoder.hpp"
#include "lib/codec/other_programs.hpp"
#include "lib/codec/sample_files.hpp"
#include "lib/container/unpacked.hpp"
#include "pixels/transform.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::test {
namespace {

/// Noise whose alpha is noise too, but never 0, where encoders may change the colour.
Image clouded(Size size, unsigned seed) {
  Image picture = noise(size, seed);
  for (Pixel& pixel : picture.pixels())
    pixel = (pixel & ~kOpaque) | (pixel * 40503 | 0x01000000) >> 24 << 24;
  return picture;
}

/// Every frame, one below the other, as `decoded_by_ffmpeg` gives them.
Image all_frames(ByteView file, std::vector<double>* delays = nullptr, Rate rate = {}) {
  const std::unique_ptr<Movie> movie = open_movie(file, "x", identify(file), rate);
  std::vector<Pixel> pixels;
  while (movie->next()) {
    std::ranges::copy(movie->frame().pixels(), std::back_inserter(pixels));
    if (delays != nullptr)
      delays->push_back(movie->delay_ms());
  }
  const int width = movie->frame().width();
  Image strip({width, static_cast<int>(pixels.size()) / width});
  std::ranges::copy(pixels, strip.pixels().begin());
  return strip;
}

class Artwork : public testing::Test {
 protected:
  /// Has ffmpeg write the frames of `strip`, each `height` rows, once for each list of options.
  std::vector<std::string> written(const Image& strip, int height,
                                   const std::vector<std::vector<std::string>>& outputs) const {
    std::vector<std::string> command{
        "ffmpeg", "-v",       "error",
        "-f",     "rawvideo", "-pix_fmt",
        "bgra",   "-s",       fmt::format("{}x{}", strip.width(), height),
        "-r",     "24",       "-i",
        "-"};
    std::vector<std::string> paths;
    for (const std::vector<std::string>& options : outputs) {
      command.insert(command.end(), options.begin(), options.end() - 1);
      command.push_back(
          paths.emplace_back(folder_ / (std::to_string(paths.size()) + options.back())));
    }
    output_of(command,
              {reinterpret_cast<const char*>(strip.pixels().data()), strip.pixels().size_bytes()});
    return paths;
  }

  static void expect_every_cut_to_be_refused(const Bytes& file, std::size_t from,
                                             const std::string& cause) {
    for (std::size_t length = from; length < file.size() * 3 / 4; length += 7)
      EXPECT_THAT([&] { decode_picture(ByteView(file).first(length), "x"); }, fails_with(cause))
          << length;
  }

  TempDir folder_;
};

TEST_F(Artwork, WebpIsReadAsFfmpegReadsItByThePlayerToo) {
  const Image art = clouded({37, 21}, 1);
  const std::vector<std::string> paths = written(art, 21, {{"-lossless", "1", ".webp"}});
  const Bytes file = read_file(paths[0]);
  Image frame;
  decode_frame(file, "x", frame);
  EXPECT_TRUE(same_picture(frame, art));
  EXPECT_TRUE(same_picture(frame, decoded_by_ffmpeg(paths[0], 37)));
  EXPECT_EQ(frame_size(file, "x"), art.size());
  expect_every_cut_to_be_refused(file, 12, "cut short");
}

TEST_F(Artwork, LossyWebpIsCloseToFfmpegs) {
  Image ramp({48, 32});
  for (int y = 0; y < 32; ++y)
    for (int x = 0; x < 48; ++x)
      ramp.at(x, y) = (0xff - y) << 24 | (60 + 2 * x) << 16 | (90 + 2 * y) << 8 | 0x40;
  const std::string path =
      written(ramp, 32, {{"-pix_fmt", "yuva420p", "-quality", "95", ".webp"}})[0];
  // The two widen the colour planes differently.
  EXPECT_TRUE(same_picture(load_picture(path), decoded_by_ffmpeg(path, 48), 6));
}

TEST_F(Artwork, AnimatedWebpGivesItsFramesAndTheirTimes) {
  const Image strip = noise({20, 3 * 12}, 2);
  const Bytes file =
      read_file(written(strip, 12, {{"-c", "libwebp_anim", "-lossless", "1", ".webp"}})[0]);
  std::vector<double> delays;
  EXPECT_TRUE(same_picture(all_frames(file, &delays), strip));
  EXPECT_THAT(delays, testing::Each(testing::DoubleNear(1000.0 / 24, 1)));
  EXPECT_TRUE(same_picture(decode_picture(file, "x"), cropped(strip, {0, 0, 20, 12})));
  expect_every_cut_to_be_refused(file, 30, "damaged WebP");
}

TEST_F(Artwork, TiffIsReadAsFfmpegReadsIt) {
  std::vector<std::vector<std::string>> forms;
  for (const char* compression : {"raw", "packbits", "lzw", "deflate"})
    for (const char* pixels : {"rgb24", "rgba", "gray", "ya8", "pal8", "monob"})
      forms.push_back({"-pix_fmt", pixels, "-compression_algo", compression, ".tif"});
  forms.push_back({"-pix_fmt", "rgba64le", ".tif"});
  const std::vector<std::string> paths = written(clouded({37, 21}, 3), 21, forms);
  const std::vector<Image> theirs = decoded_by_ffmpeg(paths, std::vector(paths.size(), 37));
  for (std::size_t i = 0; i < paths.size(); ++i)
    EXPECT_TRUE(same_picture(load_picture(paths[i]), theirs[i], i + 1 == paths.size() ? 2 : 0))
        << forms[i][1];
  expect_every_cut_to_be_refused(read_file(paths[0]), 9, "cannot read this TIFF");
}

/// Uncompressed RGBA, with further tags of one short number each.
Bytes tiff_of(Size size, ByteView samples, std::map<int, int> tags) {
  tags.insert({{256, size.width},
               {257, size.height},
               {258, 8},
               {262, 2},
               {273, 8},
               {277, 4},
               {279, static_cast<int>(samples.size())},
               {338, 2}});
  Bytes file = joined({bytes_of("II*"), Bytes(1)});
  append_u32(file, 8 + samples.size());
  file = joined({file, samples});
  append_u16(file, tags.size());
  for (const auto& [tag, value] : tags)
    for (const int field : {tag | 3 << 16, 1, value})
      append_u32(file, field);
  return joined({file, Bytes(4)});
}

TEST_F(Artwork, TiffIsTurnedUprightAndItsAlphaMadeStraight) {
  const Bytes samples{100, 50, 0, 128, 0, 0, 255, 255};
  const Image turned = decode_picture(tiff_of({2, 1}, samples, {{274, 8}}), "x");
  EXPECT_EQ(turned.size(), (Size{1, 2}));
  EXPECT_THAT(turned.pixels(), testing::ElementsAre(0xff0000ff, 0x80643200));
  EXPECT_EQ(decode_picture(tiff_of({2, 1}, samples, {{338, 1}}), "x").at(0, 0), 0x80c76400);
}

TEST_F(Artwork, SizesPastTheLimitAreRefusedFromTheHeader) {
  const Bytes wide_webp = joined({bytes_of("RIFF"), Bytes{22, 0, 0, 0}, bytes_of("WEBPVP8X"),
                                  Bytes{10, 0, 0, 0, 2, 0, 0, 0, 0, 0x40, 0, 0, 0, 0}});
  for (const Bytes& file :
       {tiff_of({16385, 1}, Bytes(4), {}), psd_file({16385, 1}, 3, {{}, {}, {}}, false), wide_webp})
    EXPECT_THAT([&] { decode_picture(file, "x"); }, fails_with("past the limit"));
  EXPECT_THAT(
      [] {
        decode_picture(tiff_of({9000, 9000}, Bytes(4), {}), "x");
      },
      fails_with("cut short"));
}

TEST_F(Artwork, PsdIsReadPlainOrPackedInGreyOrColour) {
  for (const bool is_packed : {false, true}) {
    const Bytes color = psd_file({2, 1}, 3, {{1, 2}, {3, 4}, {5, 6}}, is_packed);
    EXPECT_THAT(decode_picture(color, "x").pixels(), testing::ElementsAre(0xff010305, 0xff020406));
    // Black at an alpha of 0x40 is stored as it looks on white.
    const Bytes grey = psd_file({2, 1}, 1, {{0xbf, 0x20}, {0x40, 0xff}}, is_packed);
    EXPECT_THAT(decode_picture(grey, "x").pixels(), testing::ElementsAre(0x40000000, 0xff202020));
    expect_every_cut_to_be_refused(color, 4, "cut short");
  }
}

TEST_F(Artwork, ApngIsPutTogetherAsFfmpegDoesIt) {
  const Image cover = noise({12, 9}, 9);
  std::vector<ApngFrame> frames{{clouded({12, 9}, 1)}};
  for (int i = 0; i < 12; ++i)
    frames.push_back({clouded({5, 4}, i), i % 7, i % 5, i % 3, i % 2 == 0, 1 + i});
  for (const Image* other_picture : {static_cast<const Image*>(nullptr), &cover}) {
    const Bytes file = apng_file({12, 9}, frames, other_picture);
    write_file(folder_ / "a.apng", file);
    std::vector<double> delays;
    const Image ours = flattened(all_frames(file, &delays), 0x336699);
    EXPECT_TRUE(
        same_picture(ours, flattened(decoded_by_ffmpeg(folder_ / "a.apng", 12), 0x336699), 3));
    EXPECT_DOUBLE_EQ(delays.at(2), 2000.0 / 60);
    EXPECT_THAT([&] { all_frames(ByteView(file).first(file.size() / 2)); },
                fails_with("damaged APNG"));
  }
  EXPECT_THAT(
      [&] {
        all_frames(apng_file({12, 9}, {frames[0], {cover, 1, 0}}));
      },
      fails_with("outside"));
}

TEST_F(Artwork, VideoGivesItsFramesAtItsOwnRateOrAnother) {
  const Image strip = clouded({16, 6 * 10}, 4);
  const Bytes file = read_file(written(strip, 10, {{"-c", "png", ".mov"}})[0]);
  std::vector<double> delays;
  EXPECT_TRUE(same_picture(all_frames(file, &delays), strip));
  EXPECT_THAT(delays, testing::Each(testing::DoubleEq(1000.0 / 24)));
  EXPECT_EQ(all_frames(file, nullptr, 12).height(), 3 * 10);
  EXPECT_THAT([&] { all_frames(ByteView(file).first(300)); },
              fails_with("ffmpeg cannot read this video"));
}

Bytes svg_of(std::string_view attributes, std::string_view body) {
  return joined({bytes_of(
      fmt::format("<svg xmlns='http://www.w3.org/2000/svg' {}>{}</svg>", attributes, body))});
}

TEST(Svg, IsDrawnAtTheSizeThatIsAskedForAndSoStaysSharp) {
  const Bytes file = svg_of("viewBox='0 0 4 2'",
                            "<rect x='1' width='1' height='1' fill='#ff8000'/>"
                            "<circle cx='3' cy='1' r='0.9' fill='blue' opacity='0.4'/>");
  const Image drawn = decode_picture(file, "x", identify(file), [](Size own) {
    EXPECT_EQ(own, (Size{4, 2}));
    return Size{400, 200};
  });
  EXPECT_TRUE(same_picture(cropped(drawn, {0, 0, 200, 200}),
                           pasted(Image({200, 200}, 0), Image({100, 100}, 0xffff8000), 100, 0)));
  EXPECT_NEAR(std::ranges::count(drawn.pixels(), 0x660000ffU), std::numbers::pi * 90 * 90, 400);
}

TEST(Svg, HasTheSizeThatABrowserGivesIt) {
  const auto size_of = [](const Bytes& file) { return decode_picture(file, "x").size(); };
  EXPECT_EQ(size_of(svg_of("width='1in' height='36pt'", "")), (Size{96, 48}));
  EXPECT_EQ(size_of(svg_of("width='100%' height='100%' viewBox='5 5 30 20'", "")), (Size{30, 20}));
  EXPECT_EQ(size_of(svg_of("", "<rect width='7' height='3'/>")), (Size{7, 3}));
  EXPECT_EQ(size_of(svg_of("viewBox='0 0 163840 10'", "")), (Size{16384, 1}));
  EXPECT_EQ(size_of(gzipped(joined({bytes_of("\xef\xbb\xbf<?xml version='1.0'?>\r\n<!-- é -->\r\n"),
                                    svg_of("width='3' height='2'", "")}))),
            (Size{3, 2}));
  EXPECT_THAT([] { decode_picture(svg_of("", "<g>"), "x"); }, fails_with("cannot draw this SVG"));
  EXPECT_THAT([] { decode_picture(svg_of("", ""), "x"); }, fails_with("it has no size"));
}

TEST(Svg, ShowsAnEmbeddedPictureButNoOtherFile) {
  const TempDir folder;
  write_file(folder / "red.png", encode_png(Image({2, 2}, 0xffff0000)));
  const auto corner_with = [&](const std::string& link, Pixel& corner) {
    write_file(folder / "a.svg",
               svg_of("width='2' height='2' xmlns:l='http://www.w3.org/1999/xlink'",
                      "<image width='2' height='2' l:href='" + link + "'/>"));
    return warnings_of([&] { corner = load_picture(folder / "a.svg").at(0, 0); });
  };
  Pixel corner = 0;
  EXPECT_EQ(corner_with("data:image/png;base64," + output_of({"base64", "-w0", folder / "red.png"}),
                        corner),
            "");
  EXPECT_EQ(corner, 0xffff0000);
  for (const std::string& link :
       {std::string("red.png"), folder / "red.png", "file://" + folder / "red.png"}) {
    EXPECT_THAT(corner_with(link, corner), testing::HasSubstr("embed it"));
    EXPECT_EQ(corner, 0U) << link;
  }
}

}  // namespace
}  // namespace triptych::test
