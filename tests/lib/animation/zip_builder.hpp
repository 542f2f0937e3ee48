#pragma once

// Writes zips for the tests, the fuzzers and the benchmark, with no help from minizip.

#include <libdeflate.h>

#include <algorithm>
#include <string_view>

#include "base/bytes.hpp"

namespace triptych::test {

class ZipBuilder {
 public:
  enum Method : std::uint16_t { kStored = 0, kDeflated = 8, kBzip2 = 12 };
  static constexpr std::uint16_t kEncrypted = 1;

  /// Only `kDeflated` changes the bytes. Other methods, and flags, are merely claimed.
  ZipBuilder& add(std::string_view name, ByteView contents, Method method = kStored,
                  std::uint16_t flags = 0) {
    const Bytes packed = method == kDeflated ? deflated(contents) : Bytes();
    const ByteView stored = method == kDeflated ? packed : contents;
    Bytes fields;
    append<2>(fields, {20, flags, method, 0, 0x21});
    append<4>(fields, {libdeflate_crc32(0, contents.data(), contents.size()), stored.size(),
                       contents.size()});
    append<2>(fields, {name.size(), 0});

    append(list_, {bytes_of("PK\1\2\x14\3"), fields});
    append<2>(list_, {0, 0, 0, 0, 0});
    append<4>(list_, {body_.size()});
    append(list_, {bytes_of(name)});
    append(body_, {bytes_of("PK\3\4"), fields, bytes_of(name), stored});
    ++count_;
    return *this;
  }

  ZipBuilder& add_text(std::string_view name, std::string_view text, Method method = kStored) {
    return add(name, bytes_of(text), method);
  }

  /// Some writers leave out the 64-bit records that over 65,535 entries call for.
  Bytes bytes(bool may_use_zip64 = true) const {
    constexpr std::uint64_t kMostIn16Bits = 0xffff;
    Bytes zip;
    append(zip, {body_, list_});
    if (count_ > kMostIn16Bits && may_use_zip64) {
      append(zip, {bytes_of("PK\6\6")});
      append<4>(zip, {44, 0, 45 << 16 | 45, 0, 0});
      append<8>(zip, {count_, count_, list_.size(), body_.size()});
      append(zip, {bytes_of("PK\6\7")});
      append<4>(zip, {0, body_.size() + list_.size(), 0, 1});
    }
    const std::uint64_t count = std::min(count_, kMostIn16Bits);
    append(zip, {bytes_of("PK\5\6")});
    append<2>(zip, {0, 0, count, count});
    append<4>(zip, {list_.size(), body_.size()});
    append<2>(zip, {0});
    return zip;
  }

 private:
  template <int kBytes>
  static void append(Bytes& out, std::initializer_list<std::uint64_t> numbers) {
    for (const std::uint64_t number : numbers) {
      for (int i = 0; i < kBytes; ++i)
        out.push_back(static_cast<std::uint8_t>(number >> 8 * i));
    }
  }

  static void append(Bytes& out, std::initializer_list<ByteView> pieces) {
    for (const ByteView piece : pieces)
      out.insert(out.end(), piece.data(), piece.data() + piece.size());
  }

  static Bytes deflated(ByteView contents) {
    libdeflate_compressor* compressor = libdeflate_alloc_compressor(1);
    Bytes packed(1024 + contents.size() / 256);
    std::size_t size = 0;
    while ((size = libdeflate_deflate_compress(compressor, contents.data(), contents.size(),
                                               packed.data(), packed.size())) == 0)
      packed.resize(packed.size() * 4);
    libdeflate_free_compressor(compressor);
    packed.resize(size);
    return packed;
  }

  Bytes body_;
  Bytes list_;
  std::uint64_t count_ = 0;
};

}  // namespace triptych::test
