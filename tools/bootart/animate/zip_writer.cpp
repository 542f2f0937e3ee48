#include "bootart/animate/zip_writer.hpp"

#include <minizip/zip.h>

#include <algorithm>
#include <new>
#include <utility>

#include "base/error.hpp"

namespace triptych::bootart {
namespace {

constexpr std::size_t kMaxZipBytes = std::size_t{2000} << 20;
constexpr uLong kMadeOnUnix = 0x0314;
constexpr uLong kReadableFile = 0100644UL << 16;
constexpr uLong kUtf8Name = 1 << 11;

bool is_ascii(const std::string& text) {
  return std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; });
}

}  // namespace

ZipWriter::ZipWriter(std::string name) : name_(std::move(name)) { open(); }

ZipWriter::~ZipWriter() {
  if (zip_ != nullptr)
    zipClose(zip_, nullptr);
}

void ZipWriter::open() {
  zlib_filefunc64_def io{};
  io.opaque = &file_;
  io.zopen64_file = [](void* file, const void*, int) { return file; };
  io.zwrite_file = [](void*, void* stream, const void* data, uLong size) -> uLong {
    auto& file = *static_cast<MemoryFile*>(stream);
    try {
      file.bytes.resize(std::max<std::size_t>(file.bytes.size(), file.position + size));
    } catch (const std::bad_alloc&) {
      return 0;  // An exception must not cross minizip's C frames.
    }
    std::copy_n(static_cast<const std::uint8_t*>(data), size, file.bytes.data() + file.position);
    file.position += size;
    return size;
  };
  io.ztell64_file = [](void*, void* stream) -> ZPOS64_T {
    return static_cast<MemoryFile*>(stream)->position;
  };
  io.zseek64_file = [](void*, void* stream, ZPOS64_T offset, int origin) -> long {
    auto& file = *static_cast<MemoryFile*>(stream);
    if (origin != ZLIB_FILEFUNC_SEEK_SET)
      offset += origin == ZLIB_FILEFUNC_SEEK_END ? file.bytes.size() : file.position;
    file.position = offset;
    return 0;
  };
  io.zclose_file = [](void*, void*) { return 0; };
  io.zerror_file = [](void*, void*) { return 0; };
  zip_ = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &io);
  require(zip_ != nullptr ? ZIP_OK : ZIP_INTERNALERROR);
}

void ZipWriter::require(int status) const {
  if (status != ZIP_OK)
    throw Error("{}: out of memory while making the zip; use fewer or smaller frames", name_);
}

void ZipWriter::add(const std::string& entry, ByteView contents) {
  if (++entries_ > kMaxEntries)
    throw Error("{}: past the limit of {} files in a zip for Android; use fewer frames", name_,
                kMaxEntries);
  if (file_.bytes.size() + contents.size() > kMaxZipBytes)
    throw Error("{}: past the limit of {} MiB for a zip for Android; use fewer or smaller frames",
                name_, kMaxZipBytes >> 20);

  zip_fileinfo info{};
  info.tmz_date.tm_year = 2009;
  info.tmz_date.tm_mday = 1;
  info.external_fa = kReadableFile;
  require(zipOpenNewFileInZip4(zip_, entry.c_str(), &info, nullptr, 0, nullptr, 0, nullptr,
                               /*method=*/0, /*level=*/0, /*raw=*/0, 0, 0, 0, nullptr, 0,
                               kMadeOnUnix, is_ascii(entry) ? 0 : kUtf8Name));
  require(zipWriteInFileInZip(zip_, contents.data(), static_cast<unsigned>(contents.size())));
  require(zipCloseFileInZip(zip_));
}

Bytes ZipWriter::finish() {
  require(zipClose(std::exchange(zip_, nullptr), nullptr));
  return std::move(file_.bytes);
}

}  // namespace triptych::bootart
