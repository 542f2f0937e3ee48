#include "codec/jpeg/exif.hpp"

#include <algorithm>
#include <array>

#include "codec/format_table.hpp"
#include "pixels/transform.hpp"

namespace triptych {
namespace {

/// The TIFF structure inside the EXIF segment, or nothing.
ByteView exif_data(ByteView jpeg) {
  constexpr std::string_view kLabel{"Exif\0\0", 6};
  constexpr int kApp1 = 0xe1;
  constexpr int kStartOfScan = 0xda;
  for (std::size_t at = 2; at + 4 <= jpeg.size() && jpeg[at] == 0xff;) {
    const int marker = jpeg[at + 1];
    const std::size_t end = at + 2 + (jpeg[at + 2] << 8 | jpeg[at + 3]);
    if (marker == 0xff) {
      ++at;
      continue;
    }
    if (marker == kStartOfScan || end > jpeg.size())
      break;
    if (marker == kApp1 && has_signature(jpeg.first(end), kLabel, at + 4))
      return jpeg.first(end).subspan(at + 4 + kLabel.size());
    at = end;
  }
  return {};
}

}  // namespace

Orientation orientation_numbered(std::uint32_t value) {
  constexpr auto kByValue = std::to_array<Orientation>({{false, 0},
                                                        {true, 0},
                                                        {false, 180},
                                                        {true, 180},
                                                        {true, 270},
                                                        {false, 90},
                                                        {true, 90},
                                                        {false, 270}});

  return value >= 1 && value <= kByValue.size() ? kByValue[value - 1] : Orientation{};
}

Image upright(Image picture, Orientation orientation) {
  if (orientation.is_mirrored)
    picture = mirrored(std::move(picture));
  return rotated(std::move(picture), orientation.degrees);
}

Orientation exif_orientation(ByteView jpeg) {
  constexpr std::uint32_t kOrientationTag = 0x0112;
  constexpr std::size_t kEntrySize = 12;
  const ByteView tiff = exif_data(jpeg);
  const bool is_big_endian = has_signature(tiff, "MM");
  const auto number = [&](std::uint64_t offset, std::size_t size) {
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < size && offset + size <= tiff.size(); ++i)
      value = value << 8 | tiff[offset + (is_big_endian ? i : size - 1 - i)];
    return value;
  };
  const std::uint64_t directory = number(4, 4);
  for (std::uint32_t i = 0; i < number(directory, 2); ++i) {
    const std::uint64_t entry = directory + 2 + i * kEntrySize;
    if (number(entry, 2) == kOrientationTag)
      return orientation_numbered(number(entry + 8, 2));
  }
  return {};
}

Image decode_upright_jpeg(ByteView file, std::string_view name) {
  Image picture;
  jpeg_reader(file, name)->read_all(picture);
  return upright(std::move(picture), exif_orientation(file));
}

}  // namespace triptych
