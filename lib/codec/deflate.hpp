#pragma once

#include <cstddef>
#include <string_view>

#include "base/bytes.hpp"

namespace triptych {

/// A picture at the pixel limit, at 4 bytes a pixel, with room for its headers.
inline constexpr std::size_t kMaxInflatedBytes = std::size_t{513} << 20;

/// No deflate stream unpacks to more than this many times its size.
inline constexpr std::size_t kBestDeflateRatio = 1032;

struct Inflated {
  Bytes data;
  std::size_t stream_size = 0;  ///< How many bytes the stream took. What follows it is ignored.
};

/// Unpacks one gzip or zlib stream.
Inflated inflated(ByteView stream, std::string_view name, std::size_t limit = kMaxInflatedBytes);

/// Whether a bare deflate stream unpacks to exactly as many bytes as `data` has room for.
bool inflate_exactly(ByteView stream, std::span<std::uint8_t> data);

std::uint32_t crc32_of(ByteView data);

enum class Wrapper { kZlib, kGzip };

/// A stream as small as zlib can make it.
Bytes deflated(ByteView data, Wrapper wrapper = Wrapper::kZlib);

}  // namespace triptych
