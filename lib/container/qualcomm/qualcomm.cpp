// A bootloader has each picture's offset built in, so no picture ever moves.

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "codec/file_type.hpp"
#include "container/qualcomm/picture.hpp"
#include "container/vendor_table.hpp"
#include "pixels/transform.hpp"

namespace triptych::container {
namespace {

/// Android Verified Boot ends a signed partition with a footer.
bool has_avb_footer(ByteView file) {
  constexpr std::size_t kFooterSize = 64;
  return file.size() >= kFooterSize && has_signature(file.last(kFooterSize), "AVBf");
}

std::string_view format_name(SplashCoding coding) {
  if (coding == SplashCoding::kBmp)
    return "bmp";
  return coding == SplashCoding::kRle ? "rle" : "raw";
}

class QualcommSplash final : public Partition {
 public:
  QualcommSplash(ByteView file, std::string_view name) : file_(file), name_(name) {
    for (std::size_t at = first_splash_picture(file).value_or(0); at < file.size();) {
      if (!starts_splash_picture(file.subspan(at))) {
        at = rounded_up(at + 1, kSplashBlock);
        continue;
      }
      if (pictures_.size() == kMaxEntries)
        throw Error("{}: past the limit of {} pictures", name, kMaxEntries);
      at += add_picture(at);
    }
  }

  std::string_view id() const override { return "qualcomm-splash"; }
  std::size_t entry_count() const override { return pictures_.size(); }

  Entry inspect(std::size_t index, std::optional<Size> /*screen*/) override {
    const SplashPicture& picture = pictures_[index];
    return {Shape{picture.size, std::string(format_name(picture.coding))}, {}};
  }

  Image decode(std::size_t index, const Shape& /*shape*/) override {
    return decode_splash_picture(pictures_[index], entry_name(name_, index));
  }

  bool replace(std::size_t index, const Shape& shape, Image picture,
               std::string_view name) override {
    const SplashPicture& older = pictures_[index];
    if (shape.format != format_name(older.coding))
      throw Error("{}: the manifest says '{}', but the bootloader expects '{}'; change it back",
                  name, shape.format, format_name(older.coding));
    picture = flattened(std::move(picture), 0);
    if (picture == decode(index, shape))
      return false;

    Bytes bytes = encode_splash_picture(picture, older);
    check_room(index, bytes.size(), name);
    if (picture.width() > older.size.width || picture.height() > older.size.height)
      warnings_.push_back(larger_picture_warning(name, picture.size(), older.size));
    replaced_[index] = std::move(bytes);
    return true;
  }

  Rebuilt rebuild() const override {
    Rebuilt result{Bytes(file_.begin(), file_.end()), warnings_};
    const std::size_t unit = file_.size() % kSplashBlock == 0 ? kSplashBlock : 1;
    for (const auto& [index, bytes] : replaced_) {
      const std::size_t offset = offset_of(index);
      result.file.resize(std::max(result.file.size(), rounded_up(offset + bytes.size(), unit)));
      std::fill_n(&result.file[offset], pictures_[index].bytes.size(), 0);
      std::ranges::copy(bytes, &result.file[offset]);
    }
    if (has_avb_footer(file_))
      result.warnings.emplace_back(
          "its Verified Boot signature no longer holds; a locked device may refuse it");
    return result;
  }

 private:
  /// Returns how far to move on.
  std::size_t add_picture(std::size_t offset) {
    try {
      pictures_.push_back(
          read_splash_picture(file_.subspan(offset), entry_name(name_, pictures_.size())));
      return pictures_.back().bytes.size();
    } catch (const Error&) {
      // What an older picture left in a gap may look like the start of a BMP.
      if (pictures_.empty() || has_signature(file_, kSplashSignature, offset) ||
          pictures_.front().coding == SplashCoding::kBmp)
        throw;
      return 1;
    }
  }

  std::size_t offset_of(std::size_t index) const {
    return pictures_[index].bytes.data() - file_.data();
  }

  void check_room(std::size_t index, std::size_t needed, std::string_view name) {
    const std::size_t start = offset_of(index);
    const std::size_t used = pictures_[index].bytes.size();
    const bool is_last = index + 1 == pictures_.size();
    const std::size_t room = (is_last ? file_.size() : offset_of(index + 1)) - start;
    if (needed > room && !is_last)
      throw Error(
          "{}: takes {} bytes, but the next picture, which cannot move, starts after {}; use {}",
          name, needed, room,
          pictures_[index].coding == SplashCoding::kRle ? "a plainer or smaller picture"
                                                        : "a smaller picture");
    if (needed > used &&
        !std::ranges::all_of(file_.subspan(start + used, std::min(needed, room) - used), is_filler))
      warnings_.push_back(fmt::format(
          "{} covers unknown data that followed the old picture; the device may need that", name));
  }

  ByteView file_;
  std::string name_;
  std::vector<SplashPicture> pictures_;
  std::map<std::size_t, Bytes> replaced_;
  std::vector<std::string> warnings_;
};

}  // namespace

std::unique_ptr<Partition> open_qualcomm(ByteView file, std::string_view name) {
  return std::make_unique<QualcommSplash>(file, name);
}

}  // namespace triptych::container
