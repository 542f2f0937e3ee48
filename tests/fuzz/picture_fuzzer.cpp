// libraries: triptych_codec_tools triptych_still sample_files

// Artwork and still logos: the table of formats, our PNG short cuts beside libpng, APNG, PSD, PNM,
// EXIF, the code around libjpeg, libwebp, libtiff, librsvg, giflib and stb_image, and the inference
// of a size. Video is left out: ffmpeg parses it, in a process of its own.

#include <cstdlib>

#include "base/error.hpp"
#include "base/input.hpp"
#include "base/temp_dir.hpp"
#include "codec/file_type.hpp"
#include "codec/frame_decoder.hpp"
#include "codec/picture.hpp"
#include "codec/png/chunks.hpp"
#include "codec/png/libpng_reader.hpp"
#include "codec/png/plain_reader.hpp"
#include "codec/png/streamed_reader.hpp"
#include "codec/signatures.hpp"
#include "fuzz/fuzz.hpp"
#include "lib/codec/sample_files.hpp"
#include "pixels/visibility.hpp"
#include "still/still_logo.hpp"
#include "support/pictures.hpp"
#include "support/run.hpp"

namespace triptych::fuzz {
namespace {

/// Larger pictures only slow the search.
constexpr std::size_t kMostPixels = 1 << 16;

void unless_refused(const auto& work) {
  try {
    work();
  } catch (const Error&) {
    // A refusal is a right answer.
  }
}

/// No mutation would get past a chunk's CRC.
Bytes with_right_crcs(ByteView png) {
  Bytes file(png.begin(), png.end());
  for (std::size_t at = 8; at + 12 <= png.size();) {
    const std::size_t length = read_big_u32(png, at);
    if (length > png.size() - at - 12)
      break;
    const Bytes chunk =
        test::png_chunk(text_of(png.subspan(at + 4, 4)), png.subspan(at + 8, length));
    std::ranges::copy(chunk, &file[at]);
    at += chunk.size();
  }
  return file;
}

/// For the formats in which a short file can make a large picture.
std::size_t claimed_pixels(ByteView file) {
  const FileType type = file_type(file);
  if (type == FileType::kPng || type == FileType::kJpeg || type == FileType::kWebp)
    return frame_size(file, "x").area();
  if (signature::is_animated_webp(file) && file.size() >= 32)
    return std::size_t{(read_u32(file, 24) & 0xffffff) + 1} * ((read_u32(file, 27) & 0xffffff) + 1);
  if (type == FileType::kGif && file.size() >= 10)
    return std::size_t{read_u16(file, 6)} * read_u16(file, 8);
  bootlogo_image bmp{};
  return bootlogo_open_bmp(&bmp, file.data(), file.size()) == 0 ? bmp.width * bmp.height : 0;
}

void compare_with_libpng(ByteView file) {
  Image ours;
  Image theirs;
  const bool is_plain = decode_plain_png(file, ours);
  UniqueFd nothing_more;
  std::optional<Image> streamed;
  unless_refused([&] {
    if (const auto reader = streamed_png_reader(file, "x", nothing_more)) {
      reader->read_all(theirs);
      streamed = theirs;
    }
  });
  png_reader(file, "x")->read_all(theirs);
  if ((is_plain && ours != theirs) || (streamed && streamed != theirs))
    std::abort();
}

void play(ByteView file) {
  const std::unique_ptr<Movie> movie = open_movie(file, "x", identify(file));
  while (movie && movie->next()) {
    if (movie->delay_ms() <= 0)
      std::abort();
  }
}

void decode(ByteView file) {
  const Image picture = decode_picture(file, "x", identify(file), [](Size own) {
    return fitted(own, {32, 32}, Fit::kContain).size();
  });
  if (picture.size().area() <= kMostPixels)
    warn_if_hidden(picture, 0, "x");
}

/// Our tests have no encoder of their own for these.
Bytes from_ffmpeg(std::vector<std::string> options) {
  const TempDir folder;
  options.insert(options.begin(),
                 {"ffmpeg", "-v", "error", "-f", "lavfi", "-i", "testsrc2=16x12:2:1"});
  options.push_back(folder / "seed");
  test::output_of(options);
  return read_file(folder / "seed");
}

void draw_as_logo(ByteView file) {
  const Image screen({24, 16});
  const LogoHints hints = file.size() % 8 < 4 ? LogoHints{} : LogoHints{.screen = screen.size()};
  const StillLogo logo(Bytes(file.begin(), file.end()), "x", hints);
  if (logo.size().area() <= kMostPixels)
    logo.draw(screen.surface());
}

void check(ByteView file) {
  const FileType type = file_type(file);
  if (type == FileType::kGzip || signature::is_video(file) || claimed_pixels(file) > kMostPixels)
    return;
  unless_refused([&] { play(file); });
  if (type == FileType::kPng) {
    compare_with_libpng(file);
  } else if (type != FileType::kGif) {
    unless_refused([&] { decode(file); });
    draw_as_logo(file);
  }
}

}  // namespace

std::vector<Bytes> seeds() {
  using namespace test;
  const Image logo = sample_logo({24, 16});
  std::vector<Bytes> files{
      with_orientation(jpeg_file(logo), 6, false),
      with_orientation(jpeg_file(logo, JpegForm::kProgressive), 2, true),
      jpeg_file(Image({8, 8}), JpegForm::kCmyk),
      joined({bytes_of("P3\r\n# two\r\n2 1\r\n15\r\n15 0 5  1 2 3")}),
      joined({bytes_of("P5 2 1 999\n\1\2\3\4")}),
      rle_file(logo),
      raw_565(logo),
      raw_32(logo),
      apng_file({6, 4}, {{noise({6, 4}, 1)},
                         {Image({2, 2}, 0x80ff0000), 1, 1, 2, true},
                         {Image({3, 1}), 2, 3, 1}}),
      psd_file({2, 2}, 3, std::vector(4, Bytes{0, 90, 200, 255}), true),
      from_ffmpeg({"-frames", "1", "-f", "webp"}),
      from_ffmpeg({"-lossless", "1", "-f", "webp"}),
      from_ffmpeg({"-frames", "1", "-pix_fmt", "rgba", "-c", "tiff", "-f", "image2"}),
      joined({bytes_of("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 5'><circle "
                       "r='4'/><image href='a'/></svg>")})};
  for (const auto black_file : {black_bmp, black_gif, black_tga, black_psd, black_pbm})
    files.push_back(black_file({9, 3}));
  for (const PngForm form : std::initializer_list<PngForm>{
           {0, 2}, {2, 8}, {3, 4, true}, {3, 8}, {4, 16}, {6, 8}, {6, 8, true}})
    files.push_back(random_png({27, 5}, form, 1));
  return files;
}

}  // namespace triptych::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace triptych;
  const ByteView file(data, size);
  fuzz::unless_refused([&] {
    if (file_type(file) == FileType::kPng)
      fuzz::check(fuzz::with_right_crcs(file));
    else
      fuzz::check(file);
  });
  return 0;
}
