#include "codec/deflate.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <memory>

#include "base/error.hpp"

namespace triptych {

Inflated inflated(ByteView stream, std::string_view name, std::size_t limit) {
  constexpr int kGzipOrZlib = MAX_WBITS + 32;
  z_stream state{};
  if (inflateInit2(&state, kGzipOrZlib) != Z_OK)
    throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_streamp)> owner(&state, inflateEnd);
  state.next_in = stream.data();
  state.avail_in = static_cast<uInt>(stream.size());

  Bytes data;
  Bytes chunk(std::size_t{64} << 10);
  for (int status = Z_OK; status != Z_STREAM_END;) {
    state.next_out = chunk.data();
    state.avail_out = static_cast<uInt>(chunk.size());
    status = inflate(&state, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END)
      throw Error("{}: damaged compressed data ({}); copy the file again", name,
                  state.msg != nullptr ? state.msg : "it is cut short");
    if (state.total_out > limit)
      throw Error("{}: unpacks to more than the limit of {} MiB; make the picture smaller", name,
                  limit >> 20);
    data.insert(data.end(), chunk.data(), state.next_out);
  }
  return {std::move(data), state.total_in};
}

Bytes deflated(ByteView data) {
  uLongf size = compressBound(data.size());
  Bytes stream(size);
  if (compress2(stream.data(), &size, data.data(), data.size(), Z_BEST_COMPRESSION) != Z_OK)
    throw std::bad_alloc();
  stream.resize(size);
  return stream;
}

}  // namespace triptych
