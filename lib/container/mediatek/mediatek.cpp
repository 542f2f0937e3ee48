#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "codec/deflate.hpp"
#include "codec/file_type.hpp"
#include "container/mediatek/pixels.hpp"
#include "container/mediatek/sizes.hpp"
#include "container/vendor_table.hpp"

namespace triptych::container {
namespace {

constexpr std::string_view kSectionSignature = "\x88\x16\x88\x58";
constexpr std::size_t kSectionSizeField = 4;
constexpr std::size_t kSectionNameField = 8;
constexpr std::size_t kSectionHeaderSize = 512;
constexpr std::size_t kSectionAlignment = 16;
/// The count and the payload's size come before the offsets.
constexpr std::size_t kTableStart = 8;

void append_bytes(Bytes& bytes, ByteView more) {
  bytes.insert(bytes.end(), more.begin(), more.end());
}

class MediatekLogo final : public Partition {
 public:
  MediatekLogo(ByteView file, std::string_view name) : file_(file), name_(name) {
    if (file.size() < kSectionHeaderSize + kTableStart ||
        read_u32(file, kSectionSizeField) > file.size() - kSectionHeaderSize)
      fail("it is cut short");
    payload_ = file.subspan(kSectionHeaderSize, read_u32(file, kSectionSizeField));
    const std::size_t count = read_u32(file, kSectionHeaderSize);
    if (count > kMaxEntries)
      throw Error("{}: {} pictures are past the limit of {}", name, count, kMaxEntries);
    if (count == 0 || kTableStart + 4 * count > payload_.size())
      fail("its table of pictures is missing");

    for (std::size_t index = 0; index < count; ++index) {
      const std::size_t start = read_u32(payload_, kTableStart + 4 * index);
      const std::size_t end =
          index + 1 < count ? read_u32(payload_, kTableStart + 4 * (index + 1)) : payload_.size();
      if (start < kTableStart + 4 * count || start > end || end > payload_.size())
        fail(fmt::format("picture {} has an impossible offset", index));
      streams_.push_back(payload_.subspan(start, end - start));
    }
  }

  std::string_view id() const override { return "mediatek-logo"; }
  std::size_t entry_count() const override { return streams_.size(); }

  Entry inspect(std::size_t index, std::optional<Size> screen) override {
    if (!sizes_)
      sizes_.emplace(streams_.size(), screen,
                     [this](std::size_t entry) { return pixels_of(entry); });
    return sizes_->entry(index);
  }

  Image decode(std::size_t index, const Shape& shape) override {
    return decode_raw(pixels_of(index), shape, entry_name(name_, index));
  }

  bool replace(std::size_t index, const Shape& shape, Image picture,
               std::string_view name) override {
    const Image older = decode(index, shape);
    if (picture.size() != shape.size)
      throw Error("{}: is {}x{}, but the bootloader expects {}x{}; resize it, or give --fit", name,
                  picture.width(), picture.height(), shape.size.width, shape.size.height);
    if (picture == older)
      return false;
    const Bytes pixels = encode_raw(std::move(picture), shape, pixels_of(index));
    if (std::ranges::equal(pixels, pixels_of(index)))
      return false;
    replaced_[index] = deflated(pixels);
    return true;
  }

  Rebuilt rebuild() const override {
    const Bytes payload = new_payload();
    Rebuilt result;
    append_bytes(result.file, file_.first(kSectionSizeField));
    append_u32(result.file, payload.size());
    append_bytes(result.file, file_.first(kSectionHeaderSize).subspan(kSectionNameField));
    append_bytes(result.file, payload);
    if (append_trailer(result.file))
      result.warnings.emplace_back(
          "its signature no longer holds; a device that checks it may refuse to boot");
    return result;
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw Error("{}: damaged MediaTek logo.bin ({}); copy it again", name_, cause);
  }

  /// The result lasts until a call for another entry.
  ByteView pixels_of(std::size_t index) {
    if (index != inflated_index_) {
      const ByteView stream = streams_[index];
      inflated_ = stream.empty() ? Bytes() : inflated(stream, entry_name(name_, index)).data;
      inflated_index_ = index;
    }
    return inflated_;
  }

  Bytes new_payload() const {
    const std::size_t table_end = kTableStart + 4 * streams_.size();
    Bytes offsets;
    Bytes body(payload_.data() + table_end, streams_.front().data());
    for (std::size_t index = 0; index < streams_.size(); ++index) {
      append_u32(offsets, table_end + body.size());
      const auto replacement = replaced_.find(index);
      append_bytes(body, replacement != replaced_.end() ? replacement->second : streams_[index]);
    }
    if (table_end + body.size() > UINT32_MAX)
      throw Error("{}: the new pictures take more than the format's 4 GiB", name_);
    Bytes payload;
    append_u32(payload, streams_.size());
    append_u32(payload, table_end + body.size());
    append_bytes(payload, offsets);
    append_bytes(payload, body);
    return payload;
  }

  /// Certificates are sections that follow the payload. Whatever else there is, such as the rest of
  /// a partition, keeps its offset while there is room. Returns whether any of it is a signature.
  bool append_trailer(Bytes& result) const {
    const std::size_t payload_end = kSectionHeaderSize + payload_.size();
    const std::size_t first_section = rounded_up(payload_end, kSectionAlignment);
    std::size_t end = payload_end;
    for (std::size_t at = first_section;
         at + kSectionHeaderSize <= file_.size() && has_signature(file_, kSectionSignature, at);
         at = rounded_up(end, kSectionAlignment)) {
      end = std::min<std::uint64_t>(
          std::uint64_t{at} + kSectionHeaderSize + read_u32(file_, at + kSectionSizeField),
          file_.size());
    }
    const bool has_sections = end > payload_end;
    if (has_sections) {
      end = std::min(rounded_up(end, kSectionAlignment), file_.size());
      result.resize(rounded_up(result.size(), kSectionAlignment));
      append_bytes(result, file_.first(end).subspan(first_section));
    }

    const ByteView rest = file_.subspan(end);
    const ByteView data(std::ranges::find_if_not(rest, is_filler), rest.end());
    if (rest.size() > data.size())
      result.resize(std::max(result.size(), file_.size() - data.size()), rest.front());
    append_bytes(result, data);
    return has_sections || !data.empty();
  }

  ByteView file_;
  std::string name_;
  ByteView payload_;
  std::vector<ByteView> streams_;
  std::optional<MediatekSizes> sizes_;
  std::map<std::size_t, Bytes> replaced_;
  std::optional<std::size_t> inflated_index_;
  Bytes inflated_;
};

}  // namespace

std::unique_ptr<Partition> open_mediatek(ByteView file, std::string_view name) {
  return std::make_unique<MediatekLogo>(file, name);
}

}  // namespace triptych::container
