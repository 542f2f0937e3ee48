// Amlogic's resource image, version 2: a header, a row for each file, then the files.

#include <algorithm>

#include "codec/deflate.hpp"
#include "container/file_list.hpp"
#include "container/vendor_table.hpp"

namespace triptych::container {
namespace {

class AmlogicResources final : public FileList {
 public:
  AmlogicResources(ByteView file, std::string_view name)
      : FileList(file, name, "Amlogic logo.img", {alignment_of(file), 0}) {
    if (file.size() < kRow || read_u32(file, kImageSize) > file.size())
      fail("it is cut short");
    if (read_u32(file, kVersion) != 2)
      throw Error(
          "{}: is an Amlogic logo.img of version {}, and only version 2 is read; keep it as it is, "
          "and use Amlogic's own packer",
          name, read_u32(file, kVersion));
    const ByteView rows = table(kRow, read_u32(file, kCount), kRow);
    if (read_u32(file, kImageSize) < kRow + rows.size())
      fail("its size is less than its table's");
    for (std::size_t at = 0; at < rows.size(); at += kRow) {
      if (!has_signature(rows, "\x56\x19\x05\x27", at))
        fail(fmt::format("entry {} lacks its mark", at / kRow));
      add_file(rows.subspan(at + kName, kRow - kName), read_u32(rows, at + kStart),
               read_u32(rows, at + kLength));
    }
  }

  std::string_view id() const override { return "amlogic-logo"; }

  std::vector<std::string> wrong_checksums() const override {
    if (read_u32(original(), kCrc) == crc_of(original()))
      return {};
    return {"the image's CRC"};
  }

 private:
  static constexpr std::size_t kRow = 64;
  enum HeaderField : std::size_t {
    kCrc = 0,
    kVersion = 4,
    kImageSize = 16,
    kCount = 20,
    kAlignment = 24
  };
  enum RowField : std::size_t { kLength = 8, kStart = 12, kDataSum = 24, kName = 32 };

  static std::size_t alignment_of(ByteView file) {
    const std::uint32_t stated = file.size() >= kRow ? read_u32(file, kAlignment) : 0;
    return stated > 0 && stated <= 65536 ? stated : 16;
  }

  /// CRC-32 of all that follows it, without the last inversion.
  static std::uint32_t crc_of(ByteView image) {
    return ~crc32_of(image.first(read_u32(image, kImageSize)).subspan(kVersion));
  }

  /// The sum of 32-bit words.
  static std::uint32_t sum_of(ByteView data) {
    std::uint32_t sum = 0;
    for (std::size_t at = 0; at < data.size(); ++at)
      sum += std::uint32_t{data[at]} << at % 4 * 8;
    return sum;
  }

  /// Most packers leave a row's own checksum at 0. One that is set is made again in the same way.
  void renew_sum(Rebuilt& result, std::size_t index, const File& file) const {
    const std::size_t field = kRow * (index + 1) + kDataSum;
    const std::uint32_t stated = read_u32(original(), field);
    if (stated == 0)
      return;
    const ByteView before = contents(original(), files()[index]);
    const ByteView now = contents(result.file, file);
    if (stated == sum_of(before))
      write_u32(result.file, field, sum_of(now));
    else if (stated == crc32_of(before))
      write_u32(result.file, field, crc32_of(now));
    else
      result.warnings.push_back(
          fmt::format("{} has a checksum of an unknown kind, which no longer holds", file.name));
  }

  void write_table(Rebuilt& result, const std::vector<File>& files) const override {
    std::size_t end = 0;
    for (std::size_t index = 0; index < files.size(); ++index) {
      const File& file = files[index];
      if (file.size == 0)
        continue;
      write_u32(result.file, kRow * (index + 1) + kLength, file.size);
      write_u32(result.file, kRow * (index + 1) + kStart, file.offset);
      if (file.is_changed)
        renew_sum(result, index, file);
      end = std::max(end, rounded_up(file.end(), alignment_of(original())));
    }
    // A dump of the whole partition goes on past the image.
    const std::size_t before = read_u32(original(), kImageSize);
    write_u32(result.file, kImageSize, std::min(std::max(before, end), result.file.size()));
    write_u32(result.file, kCrc, crc_of(result.file));
  }
};

}  // namespace

std::unique_ptr<Partition> open_amlogic(ByteView file, std::string_view name) {
  return std::make_unique<AmlogicResources>(file, name);
}

}  // namespace triptych::container
