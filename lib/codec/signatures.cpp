#include "codec/signatures.hpp"

#include <bootlogo/bootlogo.h>

#include <algorithm>

#include "codec/file_type.hpp"

namespace triptych {
namespace {

constexpr std::size_t kFirstSplashBmp = 16384;

std::optional<std::size_t> first_splash_header(ByteView file) {
  for (const std::size_t offset : {0, 1024, 4096}) {
    if (has_signature(file, kSplashSignature, offset))
      return offset;
  }
  return std::nullopt;
}

bool mentions(ByteView file, std::string_view word) {
  return text_of(file).substr(0, kSignatureBytes).find(word) != std::string_view::npos;
}

/// The first byte that is no space and no part of a byte-order mark, in UTF-8 or UTF-16.
char first_letter(ByteView file) {
  constexpr std::string_view kSkipped{" \t\r\n\0\xef\xbb\xbf\xfe\xff", 10};
  const std::string_view start = text_of(file).substr(0, 256);
  const std::size_t at = start.find_first_not_of(kSkipped);
  return at == std::string_view::npos ? '\0' : start[at];
}

/// A zip lists its names at its end.
bool zip_lists(ByteView file, std::string_view name) {
  return has_signature(file, "PK\3\4") &&
         mentions(file.last(std::min(file.size(), kSignatureBytes)), name);
}

bool is_transport_stream(ByteView file) {
  constexpr std::size_t kPacket = 188;
  const auto starts_packet = [file](std::size_t index) {
    return has_signature(file, "G", index * kPacket);
  };
  return starts_packet(0) && starts_packet(1) && starts_packet(2) && starts_packet(3) &&
         file[4] != 'G';
}

}  // namespace

std::optional<std::size_t> first_splash_picture(ByteView file) {
  if (const std::optional<std::size_t> header = first_splash_header(file))
    return header;
  return signature::has_splash_bmp(file) ? std::optional(kFirstSplashBmp) : std::nullopt;
}

namespace signature {

bool is_animated_webp(ByteView file) {
  constexpr std::size_t kFlags = 20;
  return has_signature(file, "WEBPVP8X", 8) && file.size() > kFlags && (file[kFlags] & 2) != 0;
}

bool is_icon(ByteView file) {
  // The first picture follows the directory.
  return has_at<0, "\0\0\1\0">(file) && file.size() >= 22 &&
         read_u32(file, 18) == 6U + 16U * read_u16(file, 4);
}

bool is_jpeg_xl(ByteView file) {
  // A bare stream starts as a run of 2,815 pixels would, but its bytes add up to no logo.
  return has_at<0, "\0\0\0\x0cJXL ">(file) ||
         (has_at<0, "\xff\x0a">(file) && !has_at<2, "\xff\x0a">(file) &&
          bootlogo_rle565_pixels(file.data(), file.size()) > BOOTLOGO_MAX_PIXELS / 8);
}

bool is_pnm(ByteView file) {
  return has_at<0, "P1", "P2", "P3", "P4", "P5", "P6">(file) &&
         has_at<2, " ", "\t", "\r", "\n", "#">(file);
}

bool is_tga(ByteView file) {
  constexpr std::size_t kHeaderSize = 18;
  if (file.size() < kHeaderSize)
    return false;
  const auto is_color_depth = [](int bits) {
    return bits == 15 || bits == 16 || bits == 24 || bits == 32;
  };
  const int type = file[2] & ~8;
  const int colors = read_u16(file, 5);
  const bool has_sound_palette = type == 1 ? file[1] == 1 && colors > 0 && is_color_depth(file[7])
                                           : file[1] == 0 && colors == 0;
  return type >= 1 && type <= 3 && has_sound_palette && read_u16(file, 3) == 0 &&
         (file[16] == 8 || is_color_depth(file[16])) && read_u16(file, 12) > 0 &&
         read_u16(file, 14) > 0;
}

bool is_video(ByteView file) {
  return has_at<4, "ftyp", "moov", "mdat", "wide">(file) || has_at<8, "AVI LIST">(file) ||
         has_at<0, "\x1a\x45\xdf\xa3", "OggS", "FLV\1", "YUV4MPEG2", "\x30\x26\xb2\x75\x8e\x66",
                "\0\0\1\xba">(file) ||
         is_transport_stream(file);
}

bool is_lottie(ByteView file) {
  return first_letter(file) == '{' && mentions(file, "\"fr\"") && mentions(file, "\"op\"");
}

bool is_plymouth_theme(ByteView file) {
  return (first_letter(file) == '[' || first_letter(file) == '#') &&
         mentions(file, "[Plymouth Theme]");
}

bool is_svg(ByteView file) {
  return first_letter(file) == '<' && !mentions(file, "<html") &&
         (mentions(file, "<svg") || mentions(file, ":svg ") || mentions(file, {"<\0s\0v\0g", 7}));
}

bool is_text(ByteView file) {
  const auto is_printable = [](std::uint8_t byte) {
    return (byte >= ' ' && byte <= '~') || byte == '\t' || byte == '\n' || byte == '\r';
  };
  return file.size() > 4 && std::ranges::all_of(file, is_printable);
}

bool is_flashable_zip(ByteView file) { return zip_lists(file, "META-INF/com/google/android/"); }

bool is_video_zip(ByteView file) { return zip_lists(file, "videodesc.txt"); }

bool has_splash_bmp(ByteView file) {
  constexpr std::size_t kHeaderSizeField = kFirstSplashBmp + 14;
  if (!has_signature(file, "BM", kFirstSplashBmp) || file.size() < kHeaderSizeField + 4)
    return false;
  const std::uint32_t header_size = read_u32(file, kHeaderSizeField);
  return header_size >= 12 && header_size <= 124 && header_size % 4 == 0;
}

bool has_splash_header(ByteView file) { return first_splash_header(file).has_value(); }

bool is_oneplus_logo(ByteView file) {
  // Qualcomm's signature, with the size 24 bytes further on.
  const ByteView header = file.subspan(first_splash_header(file).value_or(file.size()));
  return header.size() >= 40 && read_u32(header, 8) == 0 && read_u32(header, 12) == 0 &&
         read_u32(header, 32) != 0 && read_u32(header, 36) != 0;
}

}  // namespace signature
}  // namespace triptych
