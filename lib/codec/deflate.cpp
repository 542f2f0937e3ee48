#include "codec/deflate.hpp"

#define ZLIB_CONST
#include <libdeflate.h>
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

bool inflate_exactly(ByteView stream, std::span<std::uint8_t> data) {
  const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> inflater(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  return inflater &&
         libdeflate_deflate_decompress(inflater.get(), stream.data(), stream.size(), data.data(),
                                       data.size(), nullptr) == LIBDEFLATE_SUCCESS;
}

std::uint32_t crc32_of(ByteView data) { return libdeflate_crc32(0, data.data(), data.size()); }

Bytes deflated(ByteView data, Wrapper wrapper) {
  constexpr int kUsualMemory = 8;
  z_stream state{};
  if (deflateInit2(&state, Z_BEST_COMPRESSION, Z_DEFLATED,
                   MAX_WBITS + (wrapper == Wrapper::kGzip ? 16 : 0), kUsualMemory,
                   Z_DEFAULT_STRATEGY) != Z_OK)
    throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_streamp)> owner(&state, deflateEnd);
  Bytes stream(deflateBound(&state, data.size()));
  state.next_in = data.data();
  state.avail_in = static_cast<uInt>(data.size());
  state.next_out = stream.data();
  state.avail_out = static_cast<uInt>(stream.size());
  if (deflate(&state, Z_FINISH) != Z_STREAM_END)
    throw std::bad_alloc();
  stream.resize(state.total_out);
  return stream;
}

}  // namespace triptych
