// Unisoc (Spreadtrum): "GZ", a count, each length from byte 24, then gzipped BMPs with no gaps.

#include "container/file_list.hpp"
#include "container/vendor_table.hpp"

namespace triptych::container {
namespace {

class UnisocLogo final : public FileList {
 public:
  UnisocLogo(ByteView file, std::string_view name) : FileList(file, name, "Unisoc logo.bin", {}) {
    const ByteView lengths = table(kLengths, read_u16(file, 2), 4);
    std::uint64_t offset = kLengths + lengths.size();
    for (std::size_t at = 0; at < lengths.size(); at += 4) {
      add_file({}, offset, read_u32(lengths, at));
      offset += read_u32(lengths, at);
    }
  }

  std::string_view id() const override { return "unisoc-logo"; }

 private:
  static constexpr std::size_t kLengths = 24;

  void write_table(Rebuilt& result, const std::vector<File>& files) const override {
    for (std::size_t index = 0; index < files.size(); ++index)
      write_u32(result.file, kLengths + 4 * index, files[index].size);
  }
};

}  // namespace

std::unique_ptr<Partition> open_unisoc(ByteView file, std::string_view name) {
  return std::make_unique<UnisocLogo>(file, name);
}

}  // namespace triptych::container
