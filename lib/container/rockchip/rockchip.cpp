// Rockchip's resource image: a block of header, a block of table for each file, then the files. The
// device tree is one of them.

#include <sha1.h>
#include <sha2.h>

#include <algorithm>

#include "container/file_list.hpp"
#include "container/vendor_table.hpp"

namespace triptych::container {
namespace {

class RockchipResources final : public FileList {
 public:
  RockchipResources(ByteView file, std::string_view name)
      : FileList(file, name, "Rockchip resource.img", {kBlock, 0}) {
    if (file.size() < kBlock)
      fail("it is cut short");
    if (file[kTableBlock] == 0 || file[kBlocksInARow] == 0)
      fail("its table has no place");
    table_start_ = file[kTableBlock] * kBlock;
    row_size_ = file[kBlocksInARow] * kBlock;
    const ByteView rows = table(table_start_, read_u32(file, kCount), row_size_);
    for (std::size_t at = 0; at < rows.size(); at += row_size_) {
      if (!has_signature(rows, "ENTR", at))
        fail(fmt::format("entry {} lacks its mark", at / row_size_));
      add_file(rows.subspan(at + kName, kHash - kName),
               std::uint64_t{read_u32(rows, at + kFirstBlock)} * kBlock,
               read_u32(rows, at + kLength));
    }
  }

  std::string_view id() const override { return "rockchip-resource"; }

  std::vector<std::string> wrong_checksums() const override {
    std::vector<std::string> wrong;
    for (std::size_t index = 0; index < files().size(); ++index) {
      const Bytes hash = hash_for(index, contents(original(), files()[index]));
      if (!std::ranges::equal(hash, original().subspan(row(index) + kHash, hash.size())))
        wrong.push_back("the hash of " + files()[index].name);
    }
    return wrong;
  }

 private:
  static constexpr std::size_t kBlock = 512;
  enum HeaderField : std::size_t { kTableBlock = 9, kBlocksInARow = 10, kCount = 12 };
  enum RowField : std::size_t {
    kName = 4,
    kHash = 224,
    kHashSize = 256,
    kFirstBlock = 260,
    kLength = 264
  };

  std::size_t row(std::size_t index) const { return table_start_ + index * row_size_; }

  /// Of the kind that this row has. Older images have none.
  Bytes hash_for(std::size_t index, ByteView data) const {
    const std::uint32_t size = read_u32(original(), row(index) + kHashSize);
    if (size != SHA1_DIGEST_LENGTH && size != SHA256_DIGEST_LENGTH)
      return {};
    Bytes hash(size);
    if (size == SHA1_DIGEST_LENGTH) {
      SHA1_CTX state;
      SHA1Init(&state);
      SHA1Update(&state, data.data(), data.size());
      SHA1Final(hash.data(), &state);
    } else {
      SHA2_CTX state;
      SHA256Init(&state);
      SHA256Update(&state, data.data(), data.size());
      SHA256Final(hash.data(), &state);
    }
    return hash;
  }

  void write_table(Rebuilt& result, const std::vector<File>& files) const override {
    for (std::size_t index = 0; index < files.size(); ++index) {
      const File& file = files[index];
      if (file.size == 0)
        continue;
      write_u32(result.file, row(index) + kFirstBlock, file.offset / kBlock);
      write_u32(result.file, row(index) + kLength, file.size);
      if (file.is_changed)
        std::ranges::copy(hash_for(index, contents(result.file, file)),
                          &result.file[row(index) + kHash]);
    }
  }

  std::size_t table_start_ = 0;
  std::size_t row_size_ = 0;
};

}  // namespace

std::unique_ptr<Partition> open_rockchip(ByteView file, std::string_view name) {
  return std::make_unique<RockchipResources>(file, name);
}

}  // namespace triptych::container
