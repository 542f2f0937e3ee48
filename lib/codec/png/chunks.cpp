#include "codec/png/chunks.hpp"

#include <bootlogo/bootlogo.h>
#include <libdeflate.h>

#include <algorithm>

#include "codec/file_type.hpp"

namespace triptych {
namespace {

bool starts_data_chunk(ByteView file) { return has_signature(file, "IDAT", 4); }

bool is_ancillary(std::string_view type) {
  return type[0] >= 'a' && std::ranges::all_of(type, [](char letter) {
           return (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z';
         });
}

std::optional<PngHead> head_from(ByteView header) {
  const std::uint32_t width = read_big_u32(header, 0);
  const std::uint32_t height = read_big_u32(header, 4);
  if (width == 0 || height == 0 || width > BOOTLOGO_MAX_SIDE || height > BOOTLOGO_MAX_SIDE ||
      width * height > BOOTLOGO_MAX_PIXELS || read_u16(header, 10) != 0 || header[12] > 1)
    return std::nullopt;
  return PngHead{
      {static_cast<int>(width), static_cast<int>(height)}, header[8], header[9], header[12] == 1};
}

}  // namespace

std::optional<ByteView> take_png_chunk(ByteView& file) {
  constexpr std::size_t kFraming = kPngChunkStart + kPngCrcSize;
  if (file.size() < kFraming)
    return std::nullopt;
  const std::size_t length = read_big_u32(file, 0);
  if (length > file.size() - kFraming ||
      libdeflate_crc32(0, &file[4], 4 + length) != read_big_u32(file, kPngChunkStart + length))
    return std::nullopt;
  const ByteView body = file.subspan(kPngChunkStart, length);
  file = file.subspan(kFraming + length);
  return body;
}

std::optional<PngHead> read_png_head(ByteView file) {
  constexpr std::string_view kStart{"\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR", 16};
  if (!has_signature(file, kStart))
    return std::nullopt;
  file = file.subspan(8);
  const std::optional<ByteView> header = take_png_chunk(file);
  std::optional<PngHead> head = header ? head_from(*header) : std::nullopt;
  if (!head)
    return std::nullopt;

  while (!starts_data_chunk(file)) {
    const ByteView chunk = file;
    const std::optional<ByteView> body = take_png_chunk(file);
    if (!body)
      return std::nullopt;
    const std::string_view type = text_of(chunk.subspan(4, 4));
    if (type == "PLTE" || type == "tRNS") {
      ByteView& slot = type == "PLTE" ? head->palette : head->transparency;
      if (!slot.empty() || !head->transparency.empty() || body->empty())
        return std::nullopt;
      slot = *body;
    } else if (!is_ancillary(type)) {
      return std::nullopt;
    }
  }
  head->rest = file;
  return head;
}

std::vector<ByteView> png_data_of(const PngHead& head) {
  std::vector<ByteView> data;
  for (ByteView file = head.rest; starts_data_chunk(file);) {
    const std::optional<ByteView> body = take_png_chunk(file);
    if (!body)
      return {};
    data.push_back(*body);
  }
  return data;
}

}  // namespace triptych
