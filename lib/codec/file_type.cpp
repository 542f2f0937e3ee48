#include "codec/file_type.hpp"

#include <algorithm>
#include <array>

namespace triptych {
namespace {

using namespace std::string_view_literals;

struct ForeignSignature {
  std::size_t offset;
  std::string_view bytes;
  std::string_view description;
};

constexpr auto kForeignSignatures = std::to_array<ForeignSignature>({
    {8, "WEBP", "a WebP picture"},
    {4, "ftypavi", "an AVIF picture"},
    {4, "ftyphei", "a HEIF picture"},
    {4, "ftyp", "a video or a HEIF picture"},
    {0, "II*\0\x08\0"sv, "a TIFF picture"},
    {0, "MM\0*"sv, "a TIFF picture"},
    {0, "gimp xcf", "a GIMP project"},
    {0, "<svg", "an SVG drawing"},
    {0, "<?xml", "an SVG drawing or other XML"},
    {0, "%PDF-", "a PDF document"},
    {0, "PK\x03\x04", "a zip archive"},
    {0, "ANDROID!", "an Android boot image"},
    {0, "\x88\x16\x88\x58", "a MediaTek partition image"},
    {0, "CM-SPLASH!!", "a CM-SPLASH container"},
});

bool is_bmp(ByteView start) {
  constexpr std::size_t kHeaderSizeOffset = 14;
  if (!has_signature(start, "BM") || start.size() < kHeaderSizeOffset + 4)
    return false;
  const std::uint32_t header_size = read_u32(start, kHeaderSizeOffset);
  return header_size >= 12 && header_size <= 124 && header_size % 4 == 0;
}

bool is_pnm(ByteView start) {
  return start.size() >= 3 && start[0] == 'P' && start[1] >= '1' && start[1] <= '6' &&
         " \t\r\n#"sv.find(static_cast<char>(start[2])) != std::string_view::npos;
}

bool is_text(ByteView start) {
  const auto is_printable = [](std::uint8_t byte) {
    return (byte >= ' ' && byte <= '~') || byte == '\t' || byte == '\n' || byte == '\r';
  };
  return start.size() > 4 && std::ranges::all_of(start, is_printable);
}

}  // namespace

bool has_signature(ByteView file, std::string_view signature, std::size_t offset) {
  return offset <= file.size() && text_of(file.subspan(offset)).starts_with(signature);
}

FileType file_type(ByteView start) {
  if (has_signature(start, "\x89PNG"))
    return FileType::kPng;
  if (has_signature(start, "\xff\xd8\xff"))
    return FileType::kJpeg;
  if (has_signature(start, "GIF87a") || has_signature(start, "GIF89a"))
    return FileType::kGif;
  if (has_signature(start, "8BPS"))
    return FileType::kPsd;
  if (has_signature(start, "\x1f\x8b\x08"))
    return FileType::kGzip;
  if (is_bmp(start))
    return FileType::kBmp;
  return is_pnm(start) ? FileType::kPnm : FileType::kUnknown;
}

std::string_view foreign_format(ByteView start) {
  for (const ForeignSignature& signature : kForeignSignatures) {
    if (has_signature(start, signature.bytes, signature.offset))
      return signature.description;
  }
  return is_text(start) ? "text" : "";
}

std::optional<std::size_t> first_splash_picture(ByteView file) {
  for (const std::size_t offset : {0, 1024, 4096}) {
    if (has_signature(file, kSplashSignature, offset))
      return offset;
  }
  constexpr std::size_t kFirstBmp = 16384;
  if (file.size() > kFirstBmp && file_type(file) == FileType::kUnknown &&
      foreign_format(file).empty() && is_bmp(file.subspan(kFirstBmp)))
    return kFirstBmp;
  return std::nullopt;
}

}  // namespace triptych
