// Motorola's logo.bin: "MotoLogo", the table's end, then a row for each picture. A picture is
// "MotoRun", a big-endian size, and packets of blue, green and red that stay within a row.

#include <algorithm>

#include "base/limits.hpp"
#include "container/file_list.hpp"
#include "container/vendor_table.hpp"

namespace triptych::container {
namespace {

constexpr std::string_view kMotoRun{"MotoRun\0", 8};
constexpr std::size_t kMotoRunHeader = 12;
/// A packet starts with 16 bits: this flag for one pixel that repeats, and a count in the low 12.
constexpr std::size_t kMotoRepeats = 0x8000;
constexpr std::size_t kLongestMotoPacket = 0xfff;

std::size_t read_big_u16(ByteView bytes, std::size_t at) { return bytes[at] << 8 | bytes[at + 1]; }

void append_big_u16(Bytes& bytes, std::size_t value) {
  append_u16(bytes, __builtin_bswap16(static_cast<std::uint16_t>(value)));
}

Size moto_run_size(ByteView stored, std::string_view name) {
  return checked_picture_size(static_cast<std::int64_t>(read_big_u16(stored, 8)),
                              static_cast<std::int64_t>(read_big_u16(stored, 10)), name);
}

Image decode_moto_run(ByteView stored, std::string_view name) {
  const auto damaged = [name](std::string_view cause) {
    return Error("{}: damaged MotoRun picture ({}); copy the file again", name, cause);
  };
  const Size size = moto_run_size(stored, name);
  ByteView unread = stored.subspan(kMotoRunHeader);
  if (size.area() / (kMotoRepeats - 1) * 5 > unread.size())
    throw damaged("it is cut short");

  Image picture(size);
  for (std::span<Pixel> rest = picture.pixels(); !rest.empty();) {
    const std::size_t control = unread.size() >= 2 ? read_big_u16(unread, 0) : 1;
    const std::size_t count = control & ~kMotoRepeats;
    const std::size_t step = (control & kMotoRepeats) != 0 ? 0 : 3;
    const std::size_t length = 2 + (step == 0 ? 3 : 3 * count);
    if (length > unread.size())
      throw damaged("it is cut short");
    if (count > rest.size())
      throw damaged("it has too many pixels");
    for (std::size_t i = 0, at = 2; i < count; ++i, at += step)
      rest[i] = kOpaque | unread[at + 2] << 16 | read_u16(unread, at);
    rest = rest.subspan(count);
    unread = unread.subspan(length);
  }
  return picture;
}

void append_moto_row(Bytes& stored, std::span<const Pixel> row) {
  while (!row.empty()) {
    const std::span<const Pixel> most = row.first(std::min(row.size(), kLongestMotoPacket));
    const auto differs = [first = most[0]](Pixel pixel) { return pixel != first; };
    const std::size_t run = std::ranges::find_if(most, differs) - most.begin();
    const std::size_t count = run > 1 ? run : std::ranges::adjacent_find(most) - most.begin();
    append_big_u16(stored, run > 1 ? kMotoRepeats | count : count);
    for (const Pixel pixel : most.first(run > 1 ? 1 : count)) {
      append_u16(stored, static_cast<std::uint16_t>(pixel));
      stored.push_back(static_cast<std::uint8_t>(pixel >> 16));
    }
    row = row.subspan(count);
  }
}

class MotorolaLogo final : public FileList {
 public:
  MotorolaLogo(ByteView file, std::string_view name)
      : FileList(file, name, "Motorola logo.bin", {512, 0xff}) {
    if (file.size() < kRows)
      fail("it is cut short");
    const std::size_t end = read_u32(file, kTableEnd);
    if (end < kRows || (end - kRows) % kRow != 0)
      fail("its table has an impossible length");
    const ByteView rows = table(kRows, (end - kRows) / kRow, kRow);
    for (std::size_t at = 0; at < rows.size(); at += kRow)
      add_file(rows.subspan(at, kStart), read_u32(rows, at + kStart), read_u32(rows, at + kLength));
  }

  std::string_view id() const override { return "motorola-logo"; }

 private:
  static constexpr std::size_t kRow = 32;
  enum HeaderField : std::size_t { kTableEnd = 9, kRows = 13 };
  enum RowField : std::size_t { kStart = 24, kLength = 28 };

  void write_table(Rebuilt& result, const std::vector<File>& files) const override {
    for (std::size_t index = 0; index < files.size(); ++index) {
      if (files[index].size == 0)
        continue;
      write_u32(result.file, kRows + kRow * index + kStart, files[index].offset);
      write_u32(result.file, kRows + kRow * index + kLength, files[index].size);
    }
  }

  std::optional<Shape> shape_of(ByteView stored, std::string_view name) const override {
    if (!has_signature(stored, kMotoRun) || stored.size() < kMotoRunHeader)
      return std::nullopt;
    return Shape{moto_run_size(stored, name), "motorun"};
  }

  Image picture_in(ByteView stored, std::string_view name) const override {
    return decode_moto_run(stored, name);
  }

  Bytes stored_like(ByteView /*older*/, const Image& picture,
                    std::string_view /*name*/) const override {
    Bytes stored(kMotoRun.begin(), kMotoRun.end());
    append_big_u16(stored, picture.width());
    append_big_u16(stored, picture.height());
    for (int y = 0; y < picture.height(); ++y)
      append_moto_row(stored, picture.row(y));
    return stored;
  }
};

}  // namespace

std::unique_ptr<Partition> open_motorola(ByteView file, std::string_view name) {
  return std::make_unique<MotorolaLogo>(file, name);
}

}  // namespace triptych::container
