#pragma once

// The one way in for a PNG. Three readers stand behind it, and all give the same pixels:
//
//   plain_reader     A whole file in memory, wanted as a whole picture: an animation's frame. It
//                    inflates in one call to libdeflate, several times faster than libpng.
//   streamed_reader  A long 8-bit RGB or RGBA file that is still being read, wanted by rows: a
//                    photograph in `rle565`. It inflates on a second thread. Host tools only.
//   libpng_reader    Whatever those two decline, and so every rare form and every damaged header.

#include <memory>
#include <string_view>

#include "codec/png/libpng_reader.hpp"
#include "codec/png/streamed_reader.hpp"

namespace triptych {

/// A PNG that is whole in memory, which must outlive the reader.
std::unique_ptr<RowReader> png_rows(ByteView file, std::string_view name);

/// A PNG that begins with `start`, which must outlive the reader, and goes on in `rest`.
inline std::unique_ptr<RowReader> long_png_rows(ByteView start, std::string_view name,
                                                UniqueFd rest) {
  if (std::unique_ptr<RowReader> streamed = streamed_png_reader(start, name, rest))
    return streamed;
  return png_reader(start, name, std::move(rest));
}

}  // namespace triptych
