#include "animation/zip/archive.hpp"

#include <minizip/unzip.h>

#include <mutex>
#include <optional>

#include "animation/zip/zip_bytes.hpp"
#include "base/error.hpp"
#include "base/input.hpp"
#include "codec/deflate.hpp"

namespace triptych {
namespace {

struct ZipCloser {
  void operator()(unzFile zip) const { unzClose(zip); }
};
using Zip = std::unique_ptr<void, ZipCloser>;

struct Stream {
  ZipBytes bytes;
  std::uint64_t position = 0;
};

// minizip hands its "path" to the open hook untouched, so a stream can stand in for it.
Zip open_zip_on(Stream& stream) {
  zlib_filefunc64_def hooks{};
  hooks.zopen64_file = [](void*, const void* path, int) { return const_cast<void*>(path); };
  hooks.zread_file = [](void*, void* from, void* to, uLong count) -> uLong {
    auto& [bytes, position] = *static_cast<Stream*>(from);
    if (!bytes.read_at(position, {static_cast<std::uint8_t*>(to), count}))
      return 0;
    position += count;
    return count;
  };
  hooks.ztell64_file = [](void*, void* in) -> ZPOS64_T {
    return static_cast<Stream*>(in)->position;
  };
  hooks.zseek64_file = [](void*, void* in, ZPOS64_T offset, int origin) -> long {
    auto& [bytes, position] = *static_cast<Stream*>(in);
    if (origin != ZLIB_FILEFUNC_SEEK_CUR)
      position = origin == ZLIB_FILEFUNC_SEEK_END ? bytes.size() : 0;
    position += offset;
    return 0;
  };
  hooks.zclose_file = [](void*, void*) { return 0; };
  // This is asked after a short read. If it said no, minizip would take the missing bytes as zeros.
  hooks.zerror_file = [](void*, void*) { return 1; };
  return Zip(unzOpen2_64(&stream, &hooks));
}

Error unusable_zip(ZipBytes& bytes, const std::string& name) {
  if (bytes.size() == 0)
    return Error("{}: the file is empty; give a bootanimation.zip", name);
  Bytes start(std::min<std::uint64_t>(bytes.size(), 4));
  bytes.read_at(0, start);
  const std::string_view signature = text_of(start);
  if (signature == "PK\5\6")  // the end record
    return Error("{}: no desc.txt, as the zip is empty; add one, and the frames", name);
  return signature.starts_with("PK")
             ? Error("{}: the zip is cut short or damaged; copy it again", name)
             : Error("{}: not a zip file; give a bootanimation.zip", name);
}

void check_entry(const unz_file_info64& info, const std::string& zip, const std::string& entry) {
  constexpr unsigned kEncrypted = 1;
  if (info.uncompressed_size > kMaxZipEntryBytes)
    throw Error("{}: {} is past the limit of {} MiB for one entry; make it smaller", zip, entry,
                kMaxZipEntryBytes >> 20);
  if ((info.flag & kEncrypted) != 0)
    throw Error("{}: {} is encrypted; zip it again with no password", zip, entry);
  if (info.compression_method != 0 && info.compression_method != Z_DEFLATED)
    throw Error("{}: {} is compressed by method {}; zip it again with no compression (zip -0)", zip,
                entry, info.compression_method);
}

// minizip 1.1 overlooks an entry's 64-bit sizes, and leaves this mark in their place.
constexpr std::uint64_t kSeeExtraField = 0xffffffff;

std::uint64_t read_u64(ByteView bytes, std::size_t offset) {
  return read_u32(bytes, offset) | std::uint64_t{read_u32(bytes, offset + 4)} << 32;
}

// Replaces each marked field with the next number of the 64-bit record among `extra`.
void widen(ByteView extra, std::initializer_list<std::uint64_t*> fields) {
  while (extra.size() >= 4) {
    const bool is_wanted = read_u16(extra, 0) == 1;
    ByteView body = extra.subspan(4, std::min<std::size_t>(read_u16(extra, 2), extra.size() - 4));
    extra = extra.subspan(4 + body.size());
    for (std::uint64_t* field : fields) {
      if (is_wanted && *field == kSeeExtraField && body.size() >= 8) {
        *field = read_u64(body, 0);
        body = body.subspan(8);
      }
    }
  }
}

// A size that the entry's bytes cannot give is refused before any memory is taken for it.
bool is_plausible(const unz_file_info64& info) {
  return info.uncompressed_size <=
         info.compressed_size * (info.compression_method == 0 ? 1 : kBestDeflateRatio);
}

}  // namespace

class Archive::Reader {
 public:
  /// Where an entry is that minizip misreads.
  struct Wide {
    std::uint64_t offset;
    std::uint64_t packed_size;
  };
  struct Location {
    unz64_file_pos position;
    bool is_plausible;
    std::optional<Wide> wide;
  };

  Stream stream;
  Zip zip;
  std::vector<Location> locations;

  Reader(ZipBytes bytes, const std::string& name)
      : stream{std::move(bytes)}, zip(open_zip_on(stream)) {
    if (!zip)
      throw unusable_zip(stream.bytes, name);
  }

  bool read(std::size_t index, const Entry& entry, Bytes& contents) {
    if (!locations[index].is_plausible)
      return false;
    contents.resize(entry.size);

    const std::lock_guard lock(mutex_);
    if (const auto& wide = locations[index].wide)
      return read_wide(*wide, entry, contents);
    if (unzGoToFilePos64(zip.get(), &locations[index].position) != UNZ_OK ||
        unzOpenCurrentFile(zip.get()) != UNZ_OK)
      return false;
    const int size = static_cast<int>(entry.size);
    const bool is_whole = size == 0 || unzReadCurrentFile(zip.get(), contents.data(), size) == size;
    return unzCloseCurrentFile(zip.get()) == UNZ_OK && is_whole;  // closing checks the CRC
  }

  /// Mends the sizes in `info`, of the entry at `position`, and says where its data is.
  Wide locate_wide(const unz64_file_pos& position, unz_file_info64& info) {
    constexpr std::size_t kRecordSize = 46;
    constexpr std::size_t kOffsetField = 42;
    Bytes record(kRecordSize + info.size_filename + info.size_file_extra);
    read_at(position.pos_in_zip_directory, record);
    std::uint64_t size = info.uncompressed_size;
    std::uint64_t packed_size = info.compressed_size;
    std::uint64_t offset = read_u32(record, kOffsetField);
    widen(ByteView(record).last(info.size_file_extra), {&size, &packed_size, &offset});
    info.uncompressed_size = size;
    info.compressed_size = packed_size;
    return {offset, packed_size};
  }

 private:
  bool read_at(std::uint64_t offset, Bytes& bytes) { return stream.bytes.read_at(offset, bytes); }

  bool read_wide(const Wide& where, const Entry& entry, Bytes& contents) {
    Bytes header(30);
    if (!read_at(where.offset, header) || !text_of(header).starts_with("PK\3\4"))
      return false;
    Bytes packed(entry.is_stored ? 0 : where.packed_size);
    if (!read_at(where.offset + header.size() + read_u16(header, 26) + read_u16(header, 28),
                 entry.is_stored ? contents : packed))
      return false;
    return (entry.is_stored || inflate_exactly(packed, contents)) &&
           crc32_of(contents) == entry.crc;
  }

  std::mutex mutex_;
};

Archive::Archive(const std::string& path)
    : name_(input_name(path)), reader_(std::make_unique<Reader>(ZipBytes(path, name_), name_)) {
  list_entries();
}

Archive::Archive(Bytes zip, std::string name)
    : name_(std::move(name)), reader_(std::make_unique<Reader>(ZipBytes(std::move(zip)), name_)) {
  list_entries();
}

Archive::~Archive() = default;

void Archive::list_entries() {
  constexpr std::size_t kLongestName = 0xffff;
  unzFile zip = reader_->zip.get();
  unz_global_info64 totals{};
  unzGetGlobalInfo64(zip, &totals);
  const auto check_count = [this](std::uint64_t count) {
    if (count > kMaxZipEntries)
      throw Error("{}: past the limit of {} entries in a zip; use fewer frames", name_,
                  kMaxZipEntries);
  };
  check_count(totals.number_entry);
  entries_.reserve(totals.number_entry);
  reader_->locations.reserve(totals.number_entry);

  std::uint64_t unclaimed = reader_->stream.bytes.size();
  const auto buffer = std::make_unique_for_overwrite<char[]>(kLongestName + 1);
  for (int status = unzGoToFirstFile(zip); status == UNZ_OK; status = unzGoToNextFile(zip)) {
    unz_file_info64 info{};
    unz64_file_pos position{};
    if (unzGetCurrentFileInfo64(zip, &info, buffer.get(), kLongestName + 1, nullptr, 0, nullptr,
                                0) != UNZ_OK ||
        unzGetFilePos64(zip, &position) != UNZ_OK)
      break;
    std::string entry(buffer.get(), info.size_filename);
    std::optional<Reader::Wide> wide;
    if (info.uncompressed_size == kSeeExtraField || info.compressed_size == kSeeExtraField)
      wide = reader_->locate_wide(position, info);
    check_entry(info, name_, entry);
    check_count(entries_.size() + 1);
    // Entries that share their bytes would let a small file ask for hours of inflating.
    if (info.compressed_size > unclaimed)
      throw unusable_zip(reader_->stream.bytes, name_);
    unclaimed -= info.compressed_size;
    entries_.push_back({std::move(entry), static_cast<std::size_t>(info.uncompressed_size),
                        info.compression_method == 0, static_cast<std::uint32_t>(info.crc)});
    reader_->locations.push_back({position, is_plausible(info), wide});
  }
  // There may be more: without the 64-bit records, the count stops at 65,535.
  if (entries_.size() < totals.number_entry)
    throw unusable_zip(reader_->stream.bytes, name_);
}

Bytes Archive::read(std::size_t index) const {
  Bytes contents;
  read(index, contents);
  return contents;
}

void Archive::read(std::size_t index, Bytes& contents) const {
  const Entry& entry = entries_.at(index);
  if (!reader_->read(index, entry, contents))
    throw Error("{}: {} is damaged inside the zip; copy it again", name_, entry.name);
}

}  // namespace triptych
