#include "container/qualcomm/picture.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "codec/bmp_writer.hpp"
#include "codec/core_image.hpp"
#include "codec/file_type.hpp"
#include "container/partition.hpp"

namespace triptych::container {
namespace {

constexpr std::size_t kWidthField = 8;
constexpr std::size_t kHeightField = 12;
constexpr std::size_t kTypeField = 16;
constexpr std::size_t kBlocksField = 20;
constexpr std::size_t kFieldsEnd = 24;
constexpr std::uint8_t kRepeats = 0x80;
constexpr std::size_t kLongestPacket = 128;

bootlogo_image opened_by_core(ByteView data, std::string_view name) {
  bootlogo_image image{};
  check_opened(bootlogo_open(&image, data.data(), data.size(), 0, 0), name);
  return image;
}

/// Where the packets end. The core has checked them.
std::size_t end_of_packets(ByteView data, Size size) {
  std::size_t at = kSplashBlock;
  for (std::size_t pixels = 0; pixels < size.area();) {
    const std::size_t count = (data[at] & ~kRepeats) + 1;
    pixels += count;
    at += 1 + 3 * ((data[at] & kRepeats) != 0 ? 1 : count);
  }
  return at;
}

/// A BMP's own word on its length is often wrong. It ends at the least that the core can open.
std::size_t end_of_bmp(ByteView data) {
  const auto is_enough = [&](std::size_t length) {
    bootlogo_image image{};
    return bootlogo_open_bmp(&image, data.data(), length) == BOOTLOGO_OK;
  };
  std::size_t enough = data.size();
  for (std::size_t too_few = 0; enough - too_few > 1;) {
    const std::size_t middle = too_few + (enough - too_few) / 2;
    (is_enough(middle) ? enough : too_few) = middle;
  }
  // The last row's padding, or an end mark, is not needed, but belongs to the picture.
  constexpr std::size_t kLongestTail = 8;
  for (std::size_t end = enough; end <= std::min(enough + kLongestTail, data.size()); ++end) {
    if (end == read_u32(data, 2) || starts_splash_picture(data.subspan(end)))
      return end;
  }
  return enough;
}

void append_bgr(Bytes& bytes, std::span<const Pixel> pixels) {
  for (const Pixel pixel : pixels) {
    append_u16(bytes, static_cast<std::uint16_t>(pixel));
    bytes.push_back(static_cast<std::uint8_t>(pixel >> 16));
  }
}

void append_packets(Bytes& bytes, std::span<const Pixel> row) {
  while (!row.empty()) {
    const std::span<const Pixel> most = row.first(std::min(row.size(), kLongestPacket));
    const auto repeat = std::ranges::adjacent_find(most);
    const bool is_run = repeat == most.begin();
    const std::size_t count =
        (is_run ? std::ranges::find_if(most, [&](Pixel p) { return p != most[0]; }) : repeat) -
        most.begin();
    bytes.push_back(static_cast<std::uint8_t>((is_run ? kRepeats : 0) | (count - 1)));
    append_bgr(bytes, row.first(is_run ? 1 : count));
    row = row.subspan(count);
  }
}

}  // namespace

bool starts_splash_picture(ByteView data) {
  return has_signature(data, kSplashSignature) || file_type(data) == FileType::kBmp;
}

SplashPicture read_splash_picture(ByteView data, std::string_view name) {
  const bool has_header = has_signature(data, kSplashSignature);
  if (has_header && data.size() >= kFieldsEnd)
    checked_picture_size(read_u32(data, kWidthField), read_u32(data, kHeightField), name);
  const bootlogo_image image = opened_by_core(data, name);
  const Size size{static_cast<int>(image.width), static_cast<int>(image.height)};
  if (!has_header)
    return {SplashCoding::kBmp, size, data.first(end_of_bmp(data))};
  if (read_u32(data, kTypeField) == 0)
    return {SplashCoding::kRaw, size, data.first(kSplashBlock + size.area() * 3)};
  return {SplashCoding::kRle, size, data.first(end_of_packets(data, size))};
}

Image decode_splash_picture(const SplashPicture& picture, std::string_view name) {
  return render(opened_by_core(picture.bytes, name));
}

Bytes encode_splash_picture(const Image& picture, const SplashPicture& older) {
  if (older.coding == SplashCoding::kBmp)
    return encode_bmp(picture);

  Bytes payload;
  for (int y = 0; y < picture.height(); ++y)
    (older.coding == SplashCoding::kRle ? append_packets : append_bgr)(payload, picture.row(y));

  const bool counts_blocks =
      older.coding == SplashCoding::kRle || read_u32(older.bytes, kBlocksField) != 0;
  Bytes bytes(older.bytes.begin(), older.bytes.begin() + kWidthField);
  append_u32(bytes, picture.width());
  append_u32(bytes, picture.height());
  append_u32(bytes, read_u32(older.bytes, kTypeField));
  append_u32(bytes, counts_blocks ? rounded_up(payload.size(), kSplashBlock) / kSplashBlock : 0);
  bytes.insert(bytes.end(), older.bytes.begin() + kFieldsEnd, older.bytes.begin() + kSplashBlock);
  bytes.insert(bytes.end(), payload.begin(), payload.end());
  return bytes;
}

}  // namespace triptych::container
