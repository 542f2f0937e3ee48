#pragma once

// The one table of formats: how each kind of file is known, named and read. To add a format, put
// its reader in artwork/, declare it here, and give it a row. Partitions that can be unpacked have
// their own table, in lib/container.
//
// The table exists only while compiling. file_type.cpp keeps each row's `format`, and picture.cpp
// its `host`, so the device's program links none of the host's readers.

#include <algorithm>
#include <array>

#include "codec/file_type.hpp"
#include "codec/movie.hpp"
#include "codec/picture.hpp"
#include "codec/png/reader.hpp"
#include "codec/signatures.hpp"

namespace triptych {

/// How the host tools read a format. For a still picture they take the first of `drawing`,
/// `picture`, `Format::rows` and `movie` that there is.
struct HostReaders {
  Image (*picture)(ByteView file, std::string_view name) = nullptr;
  Image (*drawing)(ByteView file, std::string_view name, const DrawnSize& size) = nullptr;
  /// Gives nothing for a file that turns out to be a still.
  std::unique_ptr<Movie> (*movie)(ByteView file, std::string_view name, Rate rate) = nullptr;
};

struct FormatRow {
  Format format;
  HostReaders host;
};

std::unique_ptr<RowReader> jpeg_reader(ByteView file, std::string_view name);
std::unique_ptr<RowReader> webp_reader(ByteView file, std::string_view name);

Image decode_bmp(ByteView file, std::string_view name);
Image decode_pnm(ByteView file, std::string_view name);
Image decode_psd(ByteView file, std::string_view name);
Image decode_tga(ByteView file, std::string_view name);
Image decode_tiff(ByteView file, std::string_view name);
Image decode_upright_jpeg(ByteView file, std::string_view name);
Image draw_svg(ByteView file, std::string_view name, const DrawnSize& size);

std::unique_ptr<Movie> open_apng(ByteView file, std::string_view name, Rate rate);
std::unique_ptr<Movie> open_gif(ByteView file, std::string_view name, Rate rate);
std::unique_ptr<Movie> open_video(ByteView file, std::string_view name, Rate rate);
std::unique_ptr<Movie> open_webp_animation(ByteView file, std::string_view name, Rate rate);

/// The first row that matches counts, so the weak signatures come last.
consteval auto format_table() {
  using enum FileType;
  using namespace signature;
  constexpr std::string_view kConvert = "convert it with 'rle565 encode' or 'bootart build'";
  constexpr std::string_view kAnimate = "make a bootanimation.zip of it with 'bootart animate'";
  constexpr std::string_view kUnpack = "take its pictures out with 'bootart unpack'";
  constexpr std::string_view kFfmpeg = "convert it with 'ffmpeg -i FILE out.png'";
  constexpr std::string_view kLeave =
      "Triptych does not read this layout, so keep the file as it is and use a tool made for it";

  return std::to_array<FormatRow>({
      // What the device decodes.
      {{kPng, "a PNG picture", has_at<0, "\x89PNG">, "", png_rows}, {.movie = open_apng}},
      {{kJpeg, "a JPEG picture", has_at<0, "\xff\xd8\xff">, "", jpeg_reader},
       {decode_upright_jpeg}},
      {{kArtwork, "an animated WebP", is_animated_webp, kAnimate}, {.movie = open_webp_animation}},
      {{kWebp, "a WebP picture", has_at<8, "WEBP">, kConvert, webp_reader}},
      {{kBmp, "a BMP picture", has_at<0, "BM">}, {decode_bmp}},
      {{kGzip, "compressed with gzip", has_at<0, "\x1f\x8b\x08">}},
      {{kZip, "a Motorola boot animation made of videos", is_video_zip,
        "unzip it, and give its videos to 'bootart animate'"}},
      {{kZip, "a flashable zip for a phone's recovery", is_flashable_zip,
        "unzip it, and give the logo or the bootanimation.zip that it installs"}},
      {{kZip, "a zip archive", has_at<0, "PK\3\4", "PK\5\6">}},
      {{kForeign, "a OnePlus logo partition", is_oneplus_logo, kLeave}},
      {{kSplash, "a Qualcomm splash.img", has_splash_header, kUnpack}},

      // Artwork.
      {{kGif, "a GIF picture", has_at<0, "GIF87a", "GIF89a">, kConvert}, {.movie = open_gif}},
      {{kArtwork, "a Photoshop picture", has_at<0, "8BPS">, kConvert}, {decode_psd}},
      {{kArtwork, "a TIFF picture", has_at<0, "II*\0", "MM\0*", "II+\0\x08\0", "MM\0+">, kConvert},
       {decode_tiff}},
      {{kArtwork, "a PNM picture", is_pnm, kConvert}, {decode_pnm}},
      {{kArtwork, "an SVG drawing", is_svg, kConvert}, {.drawing = draw_svg}},
      {{kForeign, "an AVIF picture", has_at<4, "ftypavi">,
        "convert it with 'avifdec FILE out.png'"}},
      {{kForeign, "a HEIF picture", has_at<4, "ftyphei", "ftyphev", "ftypmif1", "ftypmsf1">,
        "convert it with 'heif-convert FILE out.png'"}},
      {{kArtwork, "a video", is_video, kAnimate}, {.movie = open_video}},

      // Artwork that another program must convert.
      {{kForeign, "a JPEG XL picture", is_jpeg_xl, "convert it with 'djxl FILE out.png'"}},
      {{kForeign, "a JPEG 2000 picture", has_at<0, "\0\0\0\x0cjP  ", "\xff\x4f\xff\x51">, kFfmpeg}},
      {{kForeign, "a QOI picture", has_at<0, "qoif">, kFfmpeg}},
      {{kForeign, "an OpenEXR picture", has_at<0, "v/1\x01">, kFfmpeg}},
      {{kForeign, "a DDS texture", has_at<0, "DDS |">, kFfmpeg}},
      {{kForeign, "a PAM picture", has_at<0, "P7\nWIDTH", "P7\nHEIGHT", "P7\n#">, kFfmpeg}},
      {{kForeign, "an XPM picture", has_at<0, "/* XPM */">, kFfmpeg}},
      {{kForeign, "a Windows icon", is_icon, kFfmpeg}},
      {{kForeign, "a GIMP project", has_at<0, "gimp xcf">,
        "export it from GIMP, or convert it with 'convert FILE -background none -flatten "
        "out.png'"}},
      {{kForeign, "a PDF or Illustrator document", has_at<0, "%PDF-">,
        "convert it with 'pdftocairo -svg -l 1 FILE out.svg'"}},
      {{kForeign, "an EPS drawing", has_at<0, "%!PS", "\xc5\xd0\xd3\xc6">,
        "convert it with 'gs -dEPSCrop -r600 -sDEVICE=pngalpha -o out.png FILE'"}},
      {{kForeign, "a Lottie animation", is_lottie,
        "export it as a video, or convert it with 'lottie_convert.py FILE out.gif'"}},
      {{kForeign, "a Plymouth theme's description", is_plymouth_theme,
        "give its folder to 'bootart animate'"}},

      // Partitions that get flashed, and that a picture in their place would wreck.
      {{kForeign, "a MediaTek partition image", has_at<0, "\x88\x16\x88\x58">,
        "if it is a logo.bin, take its pictures out with 'bootart unpack'"}},
      {{kForeign, "a Xiaomi logo.img", has_at<0x4000, "LOGO!!!!">, kLeave}},
      {{kForeign, "an OPPO splash image", has_at<0x4000, "SPLASH LOGO!">, kLeave}},
      {{kSplash, "a Qualcomm splash.img", has_splash_bmp, kUnpack}},
      {{kForeign, "an OPPO or realme splash image (DDPH)", has_at<0, "DDPH">, kLeave}},
      {{kForeign, "a CM-SPLASH container", has_at<0, "CM-SPLASH!!">, kLeave}},
      {{kForeign, "an LG raw_resources image", has_at<0, "BOOT_IMAGE_RLE">, kLeave}},
      {{kForeign, "an Android boot image", has_at<0, "ANDROID!">, kLeave}},
      {{kForeign, "an Android sparse image", has_at<0, "\x3a\xff\x26\xed">,
        "expand it with 'simg2img FILE out.img'"}},

      {{kArtwork, "a TGA picture", is_tga, kConvert}, {decode_tga}},
      {{kForeign, "text", is_text}},
  });
}

}  // namespace triptych
